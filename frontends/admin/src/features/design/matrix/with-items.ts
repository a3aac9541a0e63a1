import { codesOf, edited, removeColumn, removeRow, type Item, type Matrix } from '@canvass/survey';

/** Gives a copy with these rows or columns. A new one joins the groups of the one before it. */
export function withItems(matrix: Matrix, axis: 'rows' | 'columns', items: Item[]): Matrix {
  const [before, after] = [new Set(codesOf(matrix[axis])), new Set(codesOf(items))];
  const removed = matrix[axis].filter(({ code }) => !after.has(code));
  let changed = edited(matrix, (copy) => {
    for (const [index, { code }] of items.entries()) {
      if (before.has(code)) continue;
      const neighbour = (items[index - 1] ?? matrix[axis][0])?.code ?? '';
      for (const group of copy.groups) if (group[axis]?.includes(neighbour)) group[axis].push(code);
    }
    copy[axis] = [...items, ...removed];
  });
  for (let left = removed.length; left > 0; left--)
    changed = (axis === 'rows' ? removeRow : removeColumn)(changed, items.length);
  return changed;
}
