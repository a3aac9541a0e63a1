import { toLatinDigits } from './numbers';

/**
 * Reads a calendar date as "YYYY-MM-DD", with no time zone involved. Year first always works. With the year last,
 * dots mean day first; with other separators the date is read only if it cannot be taken two ways.
 */
export function readDate(typed: string): string | undefined {
  const [, a = '', mark, b = '', c = ''] =
    /^(\d{1,4})([-./]) ?(\d{1,2})\2 ?(\d{1,4})$/.exec(toLatinDigits(typed)) ?? [];
  if (a.length === 4) return calendarDate(a, b, c);
  if (c.length !== 4) return undefined;
  const [dayFirst, monthFirst] = [calendarDate(c, b, a), calendarDate(c, a, b)];
  if (mark === '.' || !monthFirst || dayFirst === monthFirst) return dayFirst;
  return dayFirst ? undefined : monthFirst;
}

export function calendarDate(year: string, month: string, day: string): string | undefined {
  const iso = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  const time = Date.parse(`${iso}T00:00:00Z`);
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(iso) ? iso : undefined;
}
