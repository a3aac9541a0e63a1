import { pace } from '@canvass/platform';
import { dictionaryOf, type Column } from '../copy/column';
import type { Categories } from './categories';
import type { Part, Selection } from './selection';
import { addTo, emptyBase, histogram, type Base } from './tally';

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

function addPart(table: Crosstab, { segment, rows, weights }: Part, down: Axis, across: Axis): void {
  const [left, top] = [segment.columns.get(down.column), segment.columns.get(across.column)];
  if (!left || !top) return;
  const leftPlaces = dictionaryOf(left).map((value) => (value === undefined ? [] : down.categories.placesOf(value)));
  const topPlaces = dictionaryOf(top).map((value) => (value === undefined ? [] : across.categories.placesOf(value)));
  function add(ys: number[], xs: number[], n: number, weight: number, squares: number) {
    if (!ys.length || !xs.length) return;
    addTo(table.total, n, weight, squares);
    for (const x of xs) addTo(table.columns[x]!, n, weight, squares);
    for (const y of ys) {
      addTo(table.rows[y]!, n, weight, squares);
      for (const x of xs) table.counts[y]![x]! += weight;
    }
  }

  const width = topPlaces.length;
  if (leftPlaces.length * width > rows.length) {
    return rows.forEach((row) => {
      const weight = weights?.[row] ?? 1;
      add(leftPlaces[left.codes[row]!]!, topPlaces[top.codes[row]!]!, 1, weight, weight * weight);
    });
  }
  // With fewer pairs of values than rows, it is quicker to count the pairs first.
  const { counts, sums, squares } = histogram(
    { segment, rows, weights },
    pairsOf(left, top, width),
    leftPlaces.length * width,
  );
  counts.forEach(
    (n, pair) =>
      n && add(leftPlaces[Math.floor(pair / width)]!, topPlaces[pair % width]!, n, sums[pair]!, squares[pair]!),
  );
}

function pairsOf({ codes: left }: Column, { codes: top }: Column, width: number): Uint16Array {
  const pairs = new Uint16Array(left.length);
  for (let row = 0; row < pairs.length; row++) pairs[row] = left[row]! * width + top[row]!;
  return pairs;
}

export async function crosstab(selection: Selection, down: Axis, across: Axis): Promise<Crosstab> {
  const table: Crosstab = {
    counts: down.categories.items.map(() => across.categories.items.map(() => 0)),
    rows: down.categories.items.map(emptyBase),
    columns: across.categories.items.map(emptyBase),
    total: emptyBase(),
  };
  for (const part of selection) {
    await pace();
    addPart(table, part, down, across);
  }
  return table;
}
