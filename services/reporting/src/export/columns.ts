import type { HeadingKey, RawDataSettings, ValueSettings } from '@canvass/reports';
import { INVITEE_PREFIX, PARAMETER_PREFIX, type Value } from '@canvass/survey';
import type { Cell, CodedColumn, Column } from '@canvass/tables';
import { isNumberCode } from '../analysis/categories';
import { everyRow, STATE_NAMES, STATES, type Part } from '../analysis/selection';
import { dictionaryOf } from '../copy/column';
import { attributeColumn, META } from '../copy/segment';
import type { Study, StudyVariable } from '../study/study';
import { distinct, headingMaker, headingWord } from './headings';

export interface ExportColumn extends Column {
  /** The column's cells in one segment. */
  open(part: Part): CodedColumn;
}

export interface ExportPlan {
  settings: RawDataSettings;
  variables: StudyVariable[];
  values?: Record<string, ValueSettings>;
  isWeighted?: boolean;
  /** Saved URL parameters, even without the other attributes. */
  withParameters?: boolean;
}

/** Each distinct value is turned into a cell once. */
const converting =
  (name: string, convert: (value: Value) => Cell = String): ExportColumn['open'] =>
  ({ segment }) => {
    const column = segment.columns.get(name);
    if (!column) return { cells: [null], codes: new Uint8Array(segment.size) };
    const cells = dictionaryOf(column).map((value) => (value === undefined ? null : convert(value)));
    return { cells, codes: column.codes };
  };

/** For numbers that a segment holds row by row. */
const byRow = (numbers: ArrayLike<number>, convert: (value: number) => Cell): CodedColumn => {
  const cells: Cell[] = [];
  for (let row = 0; row < numbers.length; row++) cells.push(convert(numbers[row]!));
  return { cells, codes: everyRow(numbers.length) };
};

function singleChoice(variable: StudyVariable, { settings, values }: ExportPlan): Omit<ExportColumn, 'name'> {
  const { choices, column } = variable;
  const measure = choices.some(({ value }) => value !== undefined) ? 'ordinal' : 'nominal';
  const codes = choices.map(({ code }) => values?.[variable.code]?.choices[code]?.code || code);
  const areNumbers = codes.every(isNumberCode);
  const written = choices.map(({ label }, place) => {
    if (settings.values === 'labels') return label;
    return areNumbers ? Number(codes[place]) : settings.values === 'numbers' ? place + 1 : codes[place]!;
  });
  const byCode = new Map(choices.map(({ code }, place) => [code, written[place]!]));
  return {
    type: typeof written[0] === 'number' ? 'number' : 'text',
    measure,
    valueLabels:
      settings.values === 'labels' ? [] : choices.map(({ label }, place) => ({ value: written[place]!, label })),
    open: converting(column, (value) => byCode.get(String(value)) ?? String(value)),
  };
}

const SELECTED = [
  { value: 0, label: 'Not selected' },
  { value: 1, label: 'Selected' },
];

function variableColumns(
  variable: StudyVariable,
  plan: ExportPlan,
  heading: ReturnType<typeof headingMaker>,
): ExportColumn[] {
  const { kind, column, label } = variable;
  const named = { name: heading(variable), label };
  if (kind === 'single') return [{ ...named, ...singleChoice(variable, plan) }];
  if (kind === 'number') return [{ ...named, type: 'number', open: converting(column, Number) }];
  if (kind === 'date') return [{ ...named, type: 'date', open: converting(column, (day) => new Date(String(day))) }];
  if (kind === 'text') return [{ ...named, open: converting(column) }];
  return variable.choices.map((choice, place) => ({
    name: heading(variable, place),
    label: `${label} – ${choice.label}`,
    type: 'number',
    measure: 'nominal',
    valueLabels: SELECTED,
    open: converting(column, (value) => Number([value].flat().includes(choice.code))),
  }));
}

function leadingColumns(study: Study, { settings, isWeighted, withParameters }: ExportPlan): ExportColumn[] {
  const named = (key: HeadingKey, label: string) => ({ name: headingWord(settings, key), label });
  const instants = (key: 'startedAt' | 'completedAt'): Omit<ExportColumn, 'name'> => ({
    type: 'instant',
    open: ({ segment }) => byRow(segment[key], (time) => (time ? new Date(time) : null)),
  });
  const invitee = (field: string) => converting(attributeColumn(INVITEE_PREFIX + field));
  const statusNames = new Map<number | undefined, string>(STATE_NAMES.map((name) => [STATES[name], name]));
  const isWanted = (code: string) =>
    settings.includeAttributes || (withParameters && code.startsWith(PARAMETER_PREFIX));

  const columns: ExportColumn[] = [
    { ...named('responseId', 'Response id'), open: converting(META.id) },
    { ...named('startedAt', 'Started (UTC)'), ...instants('startedAt') },
    { ...named('completedAt', 'Completed (UTC)'), ...instants('completedAt') },
    { ...named('language', 'Language'), open: converting(META.language) },
  ];
  for (const { code, column } of study.context) {
    if (column !== META.language && isWanted(code)) columns.push({ name: code, label: code, open: converting(column) });
  }
  if (settings.includeInvitees && !study.isAnonymous) {
    columns.push({ ...named('inviteeId', 'Invitee id'), open: invitee('id') });
    columns.push({ ...named('inviteeEmail', 'Invitee email'), open: invitee('email') });
    columns.push({ ...named('inviteeName', 'Invitee name'), open: invitee('name') });
  }
  if (settings.includeStatus) {
    columns.push({
      ...named('status', 'Status'),
      open: ({ segment }) => byRow(segment.states, (state) => statusNames.get(state)!),
    });
  }
  if (isWeighted)
    columns.push({ ...named('weight', 'Weight'), type: 'number', open: ({ weights }) => byRow(weights!, Number) });
  return columns;
}

export function exportColumns(study: Study, plan: ExportPlan): ExportColumn[] {
  const heading = headingMaker(study.design, plan.settings);
  const answers = plan.variables.flatMap((variable) => variableColumns(variable, plan, heading));
  return distinct([...leadingColumns(study, plan), ...answers]);
}
