import type { Block, Chart, Drill, ReportDefinition, ReportElement } from '@canvass/reports';
import type { VariableChoice } from '@canvass/survey';
import type { Selection } from '../analysis/selection';
import type { Study, StudyVariable } from '../study/study';
import type { Presenter } from './presenter';
import type { Wording } from './wording';

/** Who is looking, and at what. */
export interface View {
  drills: Drill[];
  /** An HTML or PDF file, in which small groups are hidden. */
  isShared?: boolean;
  withResponseIds?: boolean;
  /** The one list of texts that is being paged or searched. */
  list?: { variable: string; page: number; search: string };
  /** Overrides the elements' page size, for output that cannot be paged. */
  textsPerPage?: number;
}

/** What every block of a report is calculated from. */
export interface ReportScope {
  study: Study;
  definition: ReportDefinition;
  view: View;
  wording: Wording;
  presenter: Presenter;
  selection: Selection;
  /** Results that rest on fewer responses are hidden. */
  minimum: number;
}

export interface Scope extends ReportScope {
  element: ReportElement;
}

export const MOST_DRILLS = 5;

export function drillTo({ definition, view }: Scope, variable: StudyVariable, code: string): Drill | undefined {
  const drill = `${variable.code}:${code}`;
  const isOpen = definition.settings.drilldown && view.drills.length < MOST_DRILLS && !view.drills.includes(drill);
  return isOpen && variable.question ? drill : undefined;
}

export const note = (text: string, isWarning?: boolean): Block => ({ type: 'note', text, isWarning });

/** What stands in for a result that rests on no responses, or on too few. */
export function withheld({ wording, minimum }: ReportScope, n: number): Block[] | undefined {
  if (n < minimum) return [note(wording.say('hidden', { count: minimum }))];
  return n ? undefined : [note(wording.labels.noData)];
}

/** Weighted counts are fractions; plain ones are whole. */
export const countText = ({ wording, definition, element }: Scope, count: number) =>
  wording.fixed(count, definition.weighting ? element.precision : 0);

/** Means and other statistics get one decimal more than percentages. */
export const statisticText = ({ wording, element }: Scope, value: number | null | undefined) =>
  wording.fixed(value, element.precision + 1);

type ChartData = Pick<Chart, 'description' | 'categories' | 'series' | 'unit' | 'scaleSteps'>;

/** The element's charts of this data. `formOf` settles what each chosen type becomes. */
export function chartsOf(
  { element }: Scope,
  formOf: (type: ReportElement['charts'][number]) => Chart['form'],
  dataFor: (form: Chart['form']) => ChartData | ChartData[],
): Chart[] {
  const common = { type: 'chart', precision: element.precision, attributes: element.chart } as const;
  const forms = [...new Set(element.charts.map(formOf))];
  return forms.flatMap((form) => [dataFor(form)].flat().map((data) => ({ ...common, form, ...data })));
}

/** A series of counts, as percentages of their bases if the element says so. */
export function seriesOf(
  { element }: Scope,
  name: string,
  counts: number[],
  bases: number[],
  drills?: (Drill | undefined)[],
) {
  const values = element.chart.percent
    ? counts.map((count, at) => (bases[at] ? (count / bases[at]) * 100 : 0))
    : counts;
  return { name, values, counts, drills };
}

/** The length of the scale that these choices begin with, if any. */
export function scaleStepsOf(choices: VariableChoice[]): number {
  const steps = choices.filter(({ value }) => value !== undefined).length;
  return steps > 1 && choices.slice(0, steps).every(({ value }) => value !== undefined) ? steps : 0;
}

export const unitOf = ({ element }: Scope) => (element.chart.percent ? ('percent' as const) : ('count' as const));
