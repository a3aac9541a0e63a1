import { groupSchema, type CellGroup } from '../format/matrix';
import type { Matrix } from '../questions/matrix-grid';
import { codesOf, edited } from './copy';
import { resizeMatrix } from './matrix';

export const MATRIX_PRESETS = ['rating', 'ranking', 'intersection', 'checkboxes', 'dualScale', 'custom'] as const;
export type MatrixPreset = (typeof MATRIX_PRESETS)[number];

const LEAST_DUAL_COLUMNS = 4;

/** Gives a copy with the preset's groups in place of the matrix's own groups and cells. Rows and columns stay. */
export function applyPreset(matrix: Matrix, preset: MatrixPreset): Matrix {
  const least = preset === 'dualScale' ? LEAST_DUAL_COLUMNS : 1;
  const sized = resizeMatrix(matrix, matrix.rows.length, Math.max(matrix.columns.length, least));
  return edited(sized, (copy) => {
    copy.cells = [];
    copy.groups = preset === 'dualScale' ? dualScale(codesOf(copy.columns)) : [groupSchema.parse({ type: preset })];
  });
}

function dualScale(columns: string[]): CellGroup[] {
  const half = Math.ceil(columns.length / 2);
  return [
    groupSchema.parse({ type: 'rating', code: 'a', heading: 'Rating', columns: columns.slice(0, half) }),
    groupSchema.parse({ type: 'rating', code: 'b', heading: 'Importance', columns: columns.slice(half) }),
  ];
}
