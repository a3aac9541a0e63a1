import type { Parsed } from './table';
import { quoted } from './words';

export type DateOrder = 'dmy' | 'mdy';

const YEAR_FIRST = /^(\d{4})(?:[-/.年] ?(\d{1,2})[-/.月] ?(\d{1,2})[.日]?|(\d\d)(\d\d))$/;
const YEAR_LAST = /^(\d{1,2})([-/.]) ?(\d{1,2})\2 ?(\d{4}|\d{2})$/;
const DAY_THEN_NAME = /^(\d{1,2})(?:st|nd|rd|th|er|\.)?[ -]?(?:de |of )?(\p{L}+)\.?,?[ -]?(?:de )?(\d{4}|\d{2})$/u;
const NAME_THEN_DAY = /^(\p{L}+)\.? (\d{1,2})(?:st|nd|rd|th)?,? (\d{4})$/u;
const SERIAL_DAY = /^\d{5}([.,]\d+)?$/;
const TIME =
  /(?:t|,? +)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?([ap]m)? ?(?:z|utc|gmt)?(?:([+-])(\d\d?):?(\d\d)?)?$/;

let monthNames: Map<string, number> | undefined;

function monthNamed(name: string): number {
  monthNames ??= new Map([
    ['sept', 9],
    ...['tr', 'pl', 'sv', 'da', 'nb', 'nl', 'pt', 'it', 'es', 'fr', 'de', 'en'].flatMap((language) =>
      (['long', 'short'] as const).flatMap((month) => {
        const format = new Intl.DateTimeFormat(language, { month, timeZone: 'UTC' });
        const nameOf = (index: number) => format.format(Date.UTC(2000, index)).toLowerCase().replace('.', '');
        return Array.from({ length: 12 }, (_, index) => [nameOf(index), index + 1] as const);
      }),
    ),
  ]);
  return monthNames.get(name) ?? NaN;
}

function splitTime(cell: string) {
  const text = cell.length > 60 ? '' : cell.normalize('NFKC').trim().toLowerCase();
  const time = TIME.exec(text);
  return { day: text.slice(0, time?.index).replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /, ''), time };
}

/** The order of the dates that can be read in one way only, if they agree. */
export function detectDateOrder(cells: string[]): DateOrder | undefined {
  const dates = cells.filter((cell) => /^\d\d?[-/.]/.test(cell)).map((cell) => YEAR_LAST.exec(splitTime(cell).day));
  const pastTwelve = (group: number) => dates.some((date) => date && Number(date[group]) > 12);
  return pastTwelve(1) === pastTwelve(3) ? undefined : pastTwelve(1) ? 'dmy' : 'mdy';
}

function partsOf(day: string, order?: DateOrder): number[] | 'ambiguous' {
  // Two-digit years turn at 1930, as in spreadsheets.
  const year = (digits = '') => Number(digits) + (digits.length > 2 ? 0 : Number(digits) < 30 ? 2000 : 1900);
  let match;
  if ((match = YEAR_FIRST.exec(day))) return [match[1], match[2] ?? match[4], match[3] ?? match[5]].map(Number);
  if ((match = DAY_THEN_NAME.exec(day))) return [year(match[3]), monthNamed(match[2]!), Number(match[1])];
  if ((match = NAME_THEN_DAY.exec(day))) return [year(match[3]), monthNamed(match[1]!), Number(match[2])];
  if (!(match = YEAR_LAST.exec(day))) return [];
  const [first, second] = [Number(match[1]), Number(match[3])];
  const evident = first > 12 || first === second ? 'dmy' : second > 12 ? 'mdy' : match[2] === '.' ? 'dmy' : undefined;
  const chosen = order ?? evident;
  if (!chosen) return 'ambiguous';
  return chosen === 'dmy' ? [year(match[4]), second, first] : [year(match[4]), first, second];
}

export function parseDate(cell: string, order?: DateOrder): Parsed<string> {
  const parts = partsOf(splitTime(cell).day, order);
  if (parts === 'ambiguous') {
    return { problem: `${quoted(cell)} could have the day or the month first. State the order, or write YYYY-MM-DD.` };
  }
  const [year = NaN, month = NaN, day = NaN] = parts;
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  if (exists) return { value: date.toISOString().slice(0, 10) };
  const advice = SERIAL_DAY.test(cell) ? " If it is a spreadsheet's day number, format the column as dates." : '';
  return { problem: `${quoted(cell)} is not a date.${advice}` };
}

export function parseInstant(cell: string, order?: DateOrder): Parsed<Date> {
  const day = parseDate(cell, order);
  if (day.problem !== undefined) return day;
  const [, hours = '0', minutes = '00', seconds = '00', fraction = '', half, sign, offset = '', offsetMinutes = '00'] =
    splitTime(cell).time ?? [];
  const hour = half ? (Number(hours) % 12) + (half === 'pm' ? 12 : 0) : Number(hours);
  const time = `${String(hour).padStart(2, '0')}:${minutes}:${seconds}.${fraction.padEnd(3, '0').slice(0, 3)}`;
  const value = new Date(`${day.value}T${time}${sign ? `${sign}${offset.padStart(2, '0')}:${offsetMinutes}` : 'Z'}`);
  return Number.isNaN(value.getTime()) ? { problem: `${quoted(cell)} is not a date and time.` } : { value };
}
