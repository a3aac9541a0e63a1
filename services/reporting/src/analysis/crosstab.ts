import { dictionaryOf } from '../copy/column';
import { pace } from '../pace';
import type { Categories } from './categories';
import type { Selection } from './selection';
import { addTo, emptyBase, type Base } from './tally';

export interface Axis {
  column: string;
  categories: Categories;
}

/** Of those who answered both. A multiple choice counts once in each of its categories, and once in a base. */
export interface Crosstab {
  counts: number[][];
  rows: Base[];
  columns: Base[];
  total: Base;
}

export async function crosstab(selection: Selection, down: Axis, across: Axis): Promise<Crosstab> {
  const table: Crosstab = {
    counts: down.categories.items.map(() => across.categories.items.map(() => 0)),
    rows: down.categories.items.map(emptyBase),
    columns: across.categories.items.map(emptyBase),
    total: emptyBase(),
  };
  for (const { segment, rows, weights } of selection) {
    await pace();
    const [left, top] = [segment.columns.get(down.column), segment.columns.get(across.column)];
    if (!left || !top) continue;
    const leftPlaces = dictionaryOf(left).map((value) => (value === undefined ? [] : down.categories.placesOf(value)));
    const topPlaces = dictionaryOf(top).map((value) => (value === undefined ? [] : across.categories.placesOf(value)));
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at]!;
      const [ys, xs] = [leftPlaces[left.codes[row]!]!, topPlaces[top.codes[row]!]!];
      if (!ys.length || !xs.length) continue;
      const weight = weights ? weights[row]! : 1;
      addTo(table.total, 1, weight, weight * weight);
      for (const x of xs) addTo(table.columns[x]!, 1, weight, weight * weight);
      for (const y of ys) {
        addTo(table.rows[y]!, 1, weight, weight * weight);
        for (const x of xs) table.counts[y]![x]! += weight;
      }
    }
  }
  return table;
}
