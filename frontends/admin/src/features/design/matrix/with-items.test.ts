import { applyPreset, newCell, newQuestion, resizeMatrix, setCell, toSurvey } from '@canvass/survey';
import { expect, test } from 'vitest';
import { withItems } from './with-items';

const blank = resizeMatrix(newQuestion('matrix', toSurvey({ name: 'S' })), 2, 4);

test('a new column joins the scale of the column before it', () => {
  const matrix = applyPreset(blank, 'dualScale');
  const changed = withItems(matrix, 'columns', matrix.columns.toSpliced(2, 0, { code: 'x', label: 'X' }));
  expect(changed.groups.map(({ columns }) => columns.includes('x'))).toEqual([true, false]);
});

test('a removed row takes its cells along', () => {
  const [first, second] = blank.rows;
  const matrix = setCell(applyPreset(blank, 'custom'), newCell('text', first.code, blank.columns[0].code));
  expect(withItems(matrix, 'rows', [second])).toMatchObject({ rows: [second], cells: [] });
});
