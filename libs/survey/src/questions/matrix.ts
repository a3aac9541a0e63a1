import type { CellGroup } from '../format/matrix';
import type { Constraint, Field, FieldChoice } from './field';
import { matrixFaults } from './matrix-faults';
import { columnsOfGroup, gridOf, type GridCell, type Matrix } from './matrix-grid';
import { numberedItems, type QuestionType } from './question-type';
import { smallInputField } from './shared-fields';

const joinLabels = (...labels: (string | undefined)[]) => labels.filter(Boolean).join(' – ');

function groupField(matrix: Matrix, group: CellGroup, { row, variable }: GridCell): Field {
  const messages = { ...matrix.messages, ...group.messages };
  const field = { code: variable!, messages, choices: [], group: [matrix.code, group.code].filter(Boolean).join('_') };
  const required = matrix.required || group.required;
  const title = group.heading || group.name;
  if (group.type === 'intersection') return { ...field, kind: 'single', role: 'answer', label: title, required };
  const ofRow = { ...field, item: row.code, label: joinLabels(row.label, title) };
  // A ranking may have fewer places than rows, so its constraint decides what is required.
  if (group.type === 'ranking') return { ...ofRow, kind: 'single', role: 'rank' };
  if (group.type === 'rating') return { ...ofRow, kind: 'single', role: 'matrixRow', required };
  return { ...ofRow, kind: 'multiple', role: 'matrixRow' };
}

/** Columns whose codes are numbers are worth those numbers; otherwise a column is worth its place. */
function scaleValues(matrix: Matrix, group: CellGroup): Map<string, number | undefined> {
  const codes = columnsOfGroup(matrix, group).map(({ code }) => code);
  const isNumber = (code: string) => /^-?\d+$/.test(code);
  const byCode = group.type === 'rating' && codes.filter(isNumber).length >= Math.max(2, codes.length - 2);
  const valueOf = (code: string, index: number) => (!byCode ? index + 1 : isNumber(code) ? Number(code) : undefined);
  return new Map(codes.map((code, index) => [code, code === 'na' ? undefined : valueOf(code, index)]));
}

function fields(matrix: Matrix): Field[] {
  const found = new Map<string, Field>();
  const scales = new Map(matrix.groups.map((group) => [group, scaleValues(matrix, group)]));
  for (const place of gridOf(matrix).flat()) {
    const { row, column, group, cell, variable, choice } = place;
    if (!variable) continue;
    if (group && choice) {
      const field = found.get(variable) ?? groupField(matrix, group, place);
      const option: FieldChoice = { code: choice, label: column.label };
      if (group.type === 'intersection') option.label = joinLabels(row.label, column.label);
      else if (group.type !== 'checkboxes') option.value = scales.get(group)!.get(column.code);
      field.choices?.push(option);
      found.set(variable, field);
    } else if (cell && 'required' in cell) {
      const required = cell.required || (cell.type !== 'checkbox' && (matrix.required || group?.required));
      const label = cell.name || joinLabels(row.label, column.label);
      found.set(variable, { ...smallInputField(variable, 'matrixCell', cell), required, label, item: row.code });
    }
  }
  return [...found.values()];
}

function constraints(matrix: Matrix): Constraint[] {
  const places = gridOf(matrix).flat();
  return matrix.groups.flatMap((group): Constraint[] => {
    if (group.type !== 'ranking' && group.type !== 'checkboxes') return [];
    const shared = {
      variables: [...new Set(places.filter((place) => place.group === group && place.choice).map((p) => p.variable!))],
      required: matrix.required || group.required,
      messages: { ...matrix.messages, ...group.messages },
    };
    if (group.type === 'ranking') return [{ type: 'distinct', ...shared }];
    return [{ type: 'count', ...shared, min: group.minSelected, max: group.maxSelected }];
  });
}

export const matrix: QuestionType<Matrix> = {
  starter: {
    rows: numberedItems('r', 'Row', 3),
    columns: numberedItems('', 'Column', 5),
    groups: [{ type: 'rating', required: false, messages: {} }],
  },
  fields,
  constraints,
  faults: matrixFaults,
};
