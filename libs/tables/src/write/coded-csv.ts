import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import type { Cell, CodedBatch } from './column';

/** A column's distinct cells as UTF-8, end to end. Cell `n` lies from `starts[n]` to `starts[n + 1]`. */
interface EncodedCells {
  bytes: Buffer;
  starts: Uint32Array;
}

function encodeCells(texts: string[]): EncodedCells {
  const joined = texts.join('');
  const bytes = Buffer.from(joined);
  const isAscii = bytes.length === joined.length;
  const starts = new Uint32Array(texts.length + 1);
  texts.forEach((text, at) => (starts[at + 1] = starts[at]! + (isAscii ? text.length : Buffer.byteLength(text))));
  return { bytes, starts };
}

/** Adds one column to every row. `ends` holds where each row has come to, and is moved on. */
function copyColumn(
  output: Buffer,
  ends: Uint32Array,
  rows: CodedBatch['rows'],
  codes: ArrayLike<number>,
  cells: EncodedCells,
) {
  const { bytes, starts } = cells;
  for (let at = 0; at < rows.length; at++) {
    const code = codes[rows[at]!]!;
    let to = ends[at]!;
    for (let from = starts[code]!, end = starts[code + 1]!; from < end; from++) output[to++] = bytes[from]!;
    ends[at] = to;
  }
}

function addLengths(
  lengths: Uint32Array,
  rows: CodedBatch['rows'],
  codes: ArrayLike<number>,
  { starts }: EncodedCells,
) {
  for (let at = 0; at < rows.length; at++) {
    const code = codes[rows[at]!]!;
    lengths[at + 1]! += starts[code + 1]! - starts[code]!;
  }
}

/** Writes coded batches by copying bytes: each distinct cell is formatted once, with the delimiter that follows it. */
export function codedCsvWriter(format: (cell: Cell, column: number) => string) {
  const known = new WeakMap<CodedBatch['columns'], EncodedCells[]>();
  return async ({ columns, rows }: CodedBatch): Promise<Buffer> => {
    const encoded = known.get(columns) ?? [];
    known.set(columns, encoded);
    for (let index = encoded.length; index < columns.length; index++) {
      const { cells } = columns[index]!;
      if (cells.length > 1000) await yieldToEventLoop();
      encoded.push(encodeCells(cells.map((cell) => format(cell, index))));
    }
    const ends = new Uint32Array(rows.length + 1);
    columns.forEach(({ codes }, index) => addLengths(ends, rows, codes, encoded[index]!));
    for (let at = 0; at < rows.length; at++) ends[at + 1]! += ends[at]!;
    const output = Buffer.allocUnsafe(ends[rows.length]!);
    columns.forEach(({ codes }, index) => copyColumn(output, ends, rows, codes, encoded[index]!));
    return output;
  };
}
