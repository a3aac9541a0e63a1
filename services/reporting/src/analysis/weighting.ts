import { invalidField, pace, Problem } from '@canvass/platform';
import type { Weighting } from '@canvass/reports';
import { rake, RakingError } from '@canvass/stats';
import { dictionaryOf } from '../copy/column';
import type { Study } from '../study/study';
import { hasChoices } from './categories';
import { meeting, narrow, sizeOf, type Selection } from './selection';

const MOST_CELLS = 20_000;

export interface WeightingSummary {
  variables: string[];
  /** Responses that lack a weighting variable. */
  leftOut: number;
  effectiveN: number;
  designEffect: number | null;
  minWeight: number | null;
  maxWeight: number | null;
}

const unweightable = (message: string) =>
  new Problem('unprocessable', message, { code: 'weighting-failed', errors: [{ path: 'weighting', message }] });

function marginsOf(study: Study, { targets }: Weighting) {
  return Object.entries(targets).map(([code, shares]) => {
    const path = `weighting.targets.${code}`;
    const variable = study.variable(code);
    if (!variable) throw invalidField(path, `The survey has no variable "${code}".`);
    if (variable.kind === 'multiple') throw invalidField(path, 'A multiple choice cannot be weighted by.');
    const labels = new Map(variable.choices.map((choice) => [choice.code, choice.label]));
    const stranger = hasChoices(variable) && Object.keys(shares).find((choice) => !labels.has(choice));
    if (stranger) throw invalidField(`${path}.${stranger}`, `"${code}" has no choice "${stranger}".`);
    return {
      name: code,
      column: variable.column,
      places: new Map(Object.keys(shares).map((choice, place) => [choice, place])),
      targets: Object.entries(shares).map(([choice, share]) => ({ name: labels.get(choice) ?? choice, share })),
      categories: [] as number[],
    };
  });
}

/** Sorts responses into cells that agree on every margin, and fills in each margin's category of each cell. */
async function sortIntoCells(selection: Selection, margins: ReturnType<typeof marginsOf>) {
  const cellByKey = new Map<number, number>();
  const counts: number[] = [];
  const cellsOfParts: Uint16Array[] = [];
  for (const { segment, rows } of selection) {
    await pace();
    const readers = margins.map(({ column: name, places, targets }) => {
      const column = segment.columns.get(name)!;
      const values = dictionaryOf(column);
      return {
        codes: column.codes,
        values,
        places: values.map((value) => places.get(String(value)) ?? -1),
        size: targets.length,
      };
    });
    const cellOfRow = (row: number) => {
      let key = 0;
      for (const { codes, places, size } of readers)
        key = places[codes[row]!]! < 0 ? NaN : key * size + places[codes[row]!]!;
      let cell = cellByKey.get(key);
      if (cell !== undefined) return cell;
      readers.forEach(({ codes, places, values }, index) => {
        const [margin, place] = [margins[index]!, places[codes[row]!]!];
        if (place < 0)
          throw unweightable(`Responses have "${values[codes[row]!]}" for ${margin.name}. Give it a target too.`);
        margin.categories.push(place);
      });
      cellByKey.set(key, (cell = counts.push(0) - 1));
      if (cell >= MOST_CELLS) throw unweightable(`The weighting has over ${MOST_CELLS} cells. Use fewer variables.`);
      return cell;
    };
    const cells = rows.map(cellOfRow);
    cells.forEach((cell) => counts[cell]!++);
    cellsOfParts.push(cells);
  }
  return { counts, cellsOfParts };
}

/** Rakes the selection to the targets. Responses that lack a weighting variable are left out. */
export async function weigh(study: Study, all: Selection, weighting: Weighting) {
  const margins = marginsOf(study, weighting);
  if (margins.reduce((cells, { targets }) => cells * targets.length, 1) > Number.MAX_SAFE_INTEGER) {
    throw unweightable('The weighting has too many combinations of choices. Use fewer variables.');
  }
  const variables = margins.map(({ name }) => name);
  const usable = await narrow(
    all,
    meeting(study, { all: variables.map((variable) => ({ variable, op: 'answered' })) }),
  );
  const leftOut = sizeOf(all) - sizeOf(usable);
  const summary: WeightingSummary = {
    variables,
    leftOut,
    effectiveN: 0,
    designEffect: null,
    minWeight: null,
    maxWeight: null,
  };
  if (!usable.length) return { selection: usable, summary };

  const { counts, cellsOfParts } = await sortIntoCells(usable, margins);
  try {
    const { weights: byCell, ...precision } = rake(counts, margins);
    const selection = usable.map(({ segment, rows }, index) => {
      const [weights, cells] = [new Float64Array(segment.size), cellsOfParts[index]!];
      for (let at = 0; at < rows.length; at++) weights[rows[at]!] = byCell[cells[at]!]!;
      return { segment, rows, weights };
    });
    return {
      selection,
      summary: { ...summary, ...precision, minWeight: Math.min(...byCell), maxWeight: Math.max(...byCell) },
    };
  } catch (error) {
    throw error instanceof RakingError ? unweightable(error.message) : error;
  }
}
