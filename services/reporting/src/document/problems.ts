import { hasCrossTables, type ReportDefinition, type ReportElement, type ReportProblem } from '@canvass/reports';
import { conditionFault } from '../analysis/condition-faults';
import type { Study } from '../study/study';

function elementFault(study: Study, element: ReportElement): string | undefined {
  const { questions, by } = element;
  const known = new Set(study.design.variables.map(({ question }) => question));
  const gone = questions?.find((code) => !known.has(code));
  if (gone) return `The survey has no question "${gone}". Edit the element and choose its questions again.`;
  if (!hasCrossTables(element)) return undefined;
  if (!by.length) return 'A cross tabulation needs a variable for its columns. Edit the element and choose one.';
  const missing = by.find((code) => !study.variable(code));
  return missing && `The survey has no variable "${missing}". Edit the element and choose other columns.`;
}

function weightingFault(study: Study, { weighting }: ReportDefinition): string | undefined {
  const tests = Object.entries(weighting?.targets ?? {}).map(([variable, shares]) => ({
    variable,
    op: 'anyOf' as const,
    values: Object.keys(shares),
  }));
  const fault = conditionFault(study, { all: tests });
  return fault && `${fault} Edit the weighting and set its targets again.`;
}

/** What in a report no longer fits its survey, each with the way to mend it. */
export function problemsOf(study: Study, definition: ReportDefinition): ReportProblem[] {
  const filterFaults = definition.filters.map(({ name, condition }, index) => {
    const fault = condition && conditionFault(study, condition);
    return [
      `filters.${index}`,
      fault && `${fault} Edit the filter "${name}" and replace that test, or delete the filter.`,
    ];
  });
  return [
    ...definition.elements.map((element, index) => [`elements.${index}`, elementFault(study, element)]),
    ...filterFaults,
    ['weighting', weightingFault(study, definition)],
  ].flatMap(([path, message]) => (path && message ? [{ path, message }] : []));
}
