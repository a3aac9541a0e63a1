import type { Column } from './column';
import { savNames, truncateBytes } from './sav-names';

export const SYSTEM_MISSING = -Number.MAX_VALUE;
export const COMPRESSION_BIAS = 100;
const MAX_TEXT_BYTES = 32_767;

export interface SavVariable extends Column {
  /** In bytes; 0 for a number. */
  width: number;
  /** A text past 255 bytes is stored as several variables, which readers join again. */
  segments: { shortName: string; width: number }[];
}

/** The number of 8-byte slots that a segment takes in each case. */
export const slotsOf = (width: number) => Math.max(1, Math.ceil(width / 8));

export function savVariables(columns: Column[]): SavVariable[] {
  const names = savNames(columns.map((column) => column.name));
  return columns.map((column, index) => {
    const labelled = (column.valueLabels ?? []).map(({ value }) => Buffer.byteLength(String(value)));
    const isText = (column.type ?? 'text') === 'text';
    const width = isText ? Math.min(MAX_TEXT_BYTES, Math.max(1, column.width ?? 255, ...labelled)) : 0;
    const count = width > 255 ? Math.ceil(width / 252) : 1;
    const stem = `V${index.toString(36).toUpperCase().padStart(4, '0')}`;
    const segments = Array.from({ length: count }, (_, segment) => ({
      shortName: segment ? stem + (segment - 1).toString(36).toUpperCase() : stem,
      width: segment < count - 1 ? 255 : width - segment * 252,
    }));
    return { ...column, name: names[index]!, width, segments };
  });
}

const integers = (...values: number[]) => Buffer.from(Int32Array.from(values).buffer);
const doubles = (...values: number[]) => Buffer.from(Float64Array.from(values).buffer);
const counted = (bytes: Buffer) => Buffer.concat([integers(bytes.length), bytes]);
const extension = (subtype: number, size: number, data: Buffer) =>
  data.length ? [integers(7, subtype, size, data.length / size), data] : [];

function padded(text: string, length: number): Buffer {
  const buffer = Buffer.alloc(length, ' ');
  buffer.write(text);
  return buffer;
}

function fileHeader(slots: number, cases: number, now: Date): Buffer[] {
  const [, day, month, year, time] = now.toUTCString().split(' ');
  return [
    padded('$FL2@(#) SPSS DATA FILE Canvass', 64),
    integers(2, slots, 1, 0, cases),
    doubles(COMPRESSION_BIAS),
    padded(`${day} ${month} ${year!.slice(2)}${time}`, 9 + 8 + 64 + 3),
  ];
}

function displayFormat({ type, decimals = 0 }: SavVariable, width: number): number {
  const [A, F, DATETIME, SDATE] = [1, 5, 22, 39];
  if (width) return (A << 16) | (width << 8);
  if (type === 'date') return (SDATE << 16) | (10 << 8);
  if (type === 'instant') return (DATETIME << 16) | (20 << 8);
  return (F << 16) | ((decimals + 10) << 8) | decimals;
}

function variableRecords(variable: SavVariable): Buffer[] {
  return variable.segments.flatMap(({ shortName, width }, segment) => {
    const label = segment ? '' : truncateBytes(variable.label ?? '', 255);
    const length = Buffer.byteLength(label);
    const format = displayFormat(variable, width);
    const continuation = Buffer.concat([integers(2, -1, 0, 0, 0, 0), padded('', 8)]);
    return [
      integers(2, width, label ? 1 : 0, 0, format, format),
      padded(shortName, 8),
      ...(label ? [integers(length), padded(label, Math.ceil(length / 4) * 4)] : []),
      ...Array<Buffer>(slotsOf(width) - 1).fill(continuation),
    ];
  });
}

function shortValueLabels({ valueLabels, width }: SavVariable, slot: number): Buffer[] {
  if (!valueLabels?.length || width > 8) return [];
  const labels = valueLabels.flatMap(({ value, label }) => {
    const text = truncateBytes(label, 120);
    const length = Buffer.byteLength(text);
    const key = width ? padded(String(value), 8) : doubles(Number(value));
    return [key, Buffer.of(length), padded(text, slotsOf(length + 1) * 8 - 1)];
  });
  return [integers(3, valueLabels.length), ...labels, integers(4, 1, slot)];
}

function longValueLabels({ name, valueLabels, width }: SavVariable): Buffer[] {
  if (!valueLabels?.length || width <= 8) return [];
  const labels = valueLabels.flatMap(({ value, label }) => [
    counted(padded(String(value), width)),
    counted(Buffer.from(truncateBytes(label, 120))),
  ]);
  return [counted(Buffer.from(name)), integers(width, valueLabels.length), ...labels];
}

function displayParameters({ segments, width, measure }: SavVariable): Buffer[] {
  const level = { nominal: 1, ordinal: 2, scale: 3 }[measure ?? (width ? 'nominal' : 'scale')];
  return segments.map(() => integers(level, 12, width ? 0 : 1));
}

/** Everything before the cases, in the system file format that the GNU PSPP developers' guide describes. */
export function savDictionary(variables: SavVariable[], cases: number): Buffer {
  let slots = 0;
  const valueLabels = variables.flatMap((variable) => {
    const first = slots + 1;
    for (const segment of variable.segments) slots += slotsOf(segment.width);
    return shortValueLabels(variable, first);
  });
  const longNames = variables.map(({ segments, name }) => `${segments[0]!.shortName}=${name}`);
  const longTexts = variables
    .filter(({ width }) => width > 255)
    .map((v) => `${v.segments[0]!.shortName}=${v.width}\0\t`);
  const UTF8_CODE_PAGE = 65_001;
  return Buffer.concat([
    ...fileHeader(slots, cases, new Date()),
    ...variables.flatMap(variableRecords),
    ...valueLabels,
    ...extension(3, 4, integers(20, 0, 0, -1, 1, 1, 2, UTF8_CODE_PAGE)),
    ...extension(4, 8, doubles(SYSTEM_MISSING, Number.MAX_VALUE, -1.7976931348623155e308)),
    ...extension(11, 4, Buffer.concat(variables.flatMap(displayParameters))),
    ...extension(13, 1, Buffer.from(longNames.join('\t'))),
    ...extension(14, 1, Buffer.from(longTexts.join(''))),
    ...extension(20, 1, Buffer.from('UTF-8')),
    ...extension(21, 1, Buffer.concat(variables.flatMap(longValueLabels))),
    integers(999, 0),
  ]);
}
