import { invalidField, Problem } from '@canvass/platform';
import { hasCrossTables, hasFrequencies, type Drill, type ReportDefinition, type ReportFilter } from '@canvass/reports';
import { LANGUAGE_VARIABLE } from '@canvass/survey';
import {
  allOf,
  everything,
  inStates,
  meeting,
  narrow,
  not,
  sizeOf,
  startedWithin,
  withValue,
  type Matcher,
  type Selection,
  type StateName,
} from '../analysis/selection';
import { weigh, type WeightingSummary } from '../analysis/weighting';
import type { Study } from '../study/study';
import { variablesIn } from './element-sections';
import { problemsOf } from './problems';
import type { ReportScope } from './scope';

function filterMatcher(study: Study, { effect, from, to, languages, condition }: ReportFilter): Matcher {
  const parts = [meeting(study, condition ?? { all: [] })];
  if (from || to) parts.push(startedWithin(from ? Date.parse(from) : undefined, to ? Date.parse(to) : undefined));
  if (languages.length) parts.push(meeting(study, { variable: LANGUAGE_VARIABLE, op: 'anyOf', values: languages }));
  return effect === 'include' ? allOf(parts) : not(allOf(parts));
}

/** The responses that a report is about, weighted. A broken filter is refused: ignoring it would report on others. */
export async function populationOf(
  study: Study,
  definition: ReportDefinition,
): Promise<{ selection: Selection; summary?: WeightingSummary }> {
  const { settings, filters, weighting } = definition;
  const errors = problemsOf(study, definition).filter(({ path }) => !path.startsWith('elements'));
  if (errors[0]) throw new Problem('unprocessable', errors[0].message, { code: 'report-broken', errors });
  const states: StateName[] = ['complete'];
  if (settings.includeIncomplete) states.push('incomplete');
  if (settings.includeScreenedOut) states.push('screened-out', 'quota-full');
  const matchers = [inStates(states), ...filters.map((filter) => filterMatcher(study, filter))];
  const selection = await narrow(everything(study), allOf(matchers));
  return weighting ? weigh(study, selection, weighting) : { selection };
}

/** Only what the report tabulates can be drilled into, so a viewer learns nothing of the other questions. */
async function resolveDrill({ study, definition, presenter }: ReportScope, drill: Drill) {
  const colon = drill.indexOf(':');
  const variable = presenter.variable(drill.slice(0, colon));
  const isShown = definition.elements.some((element) => {
    const crosses = hasCrossTables(element);
    if (!crosses && !hasFrequencies(element)) return false;
    const codes = [...variablesIn(study, element).map(({ code }) => code), ...(crosses ? element.by : [])];
    return variable && variable.kind !== 'text' && codes.includes(variable.code);
  });
  const categories = definition.settings.drilldown && isShown ? await presenter.categoriesOf(variable!) : undefined;
  const place = categories?.items.findIndex(({ code }) => code === drill.slice(colon + 1)) ?? -1;
  if (!variable || !categories || place < 0) throw invalidField('drill', `This report has no drill-down "${drill}".`);
  return {
    drill,
    text: `${variable.label}: ${categories.items[place]!.label}`,
    matcher: withValue(variable.column, (value) => value !== undefined && categories.placesOf(value).includes(place)),
  };
}

/**
 * Applies the view's drill-downs. The result is too small to share if it is below the minimum, and also if it leaves
 * out fewer than that from a wider view, since those few could be found by subtraction.
 */
export async function drillDown(scope: ReportScope) {
  const drills = [];
  for (const drill of new Set(scope.view.drills)) drills.push(await resolveDrill(scope, drill));
  const matchers = drills.map(({ matcher }) => matcher);
  const selection = matchers.length ? await narrow(scope.selection, allOf(matchers)) : scope.selection;
  let isTooSmall = sizeOf(selection) < scope.minimum;
  for (const matcher of scope.minimum ? matchers : []) {
    const wider = await narrow(scope.selection, allOf(matchers.filter((other) => other !== matcher)));
    const leftOut = sizeOf(wider) - sizeOf(selection);
    isTooSmall ||= leftOut > 0 && leftOut < scope.minimum;
  }
  return { selection, isTooSmall, drills: drills.map(({ drill, text }) => ({ drill, text })) };
}
