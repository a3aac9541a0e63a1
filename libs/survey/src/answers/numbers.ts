export type NumberReading = { value: number } | { ambiguous: [number, number] } | undefined;

const separators = new Map<string, string>();

function decimalSeparator(language: string): string {
  let separator = separators.get(language);
  if (!separator) {
    try {
      separator = (1.5).toLocaleString(language, { numberingSystem: 'latn' }).includes(',') ? ',' : '.';
    } catch {
      separator = '.';
    }
    separators.set(language, separator);
  }
  return separator;
}

/** Writes a number so that `readNumber` gives it back in the same language. */
export function writeNumber(value: number, language: string): string {
  const short = String(value);
  const plain = short.includes('e')
    ? value.toLocaleString('en', { useGrouping: false, maximumFractionDigits: 20 })
    : short;
  return plain.replace('.', decimalSeparator(language));
}

const DIGIT = /\p{Nd}/u;

/** Unicode keeps each script's digits in a run from zero to nine, so a digit's value is its place in the run. */
export function toLatinDigits(text: string): string {
  return text.replace(/(?![0-9])\p{Nd}/gu, (digit) => {
    let steps = 0;
    while (DIGIT.test(String.fromCodePoint(digit.codePointAt(0)! - steps - 1))) steps++;
    return String(steps % 10);
  });
}

const LONGEST = 60;
// In threes, or the Indian way in twos with a last three.
const GROUPED = /^[1-9]\d{0,2}(?:([ .,])\d{3}(?:\1\d{3})*|([ .,])(?:\d{2}\2)+\d{3})$/;

/**
 * Reads a number as people type it: decimal comma or point, grouped thousands, any script's digits.
 * "1,234" is a decimal where the comma is the decimal sign; elsewhere it is ambiguous, unless only a whole number fits.
 */
export function readNumber(typed: string, language: string, integer = false): NumberReading {
  if (typed.length > LONGEST) return undefined;
  const text = toLatinDigits(typed)
    .replace(/[\u200e\u200f\u061c]/g, '')
    .replace(/[\s'’٬]/g, ' ')
    .replace(/[−–－]/g, '-')
    .replace(/[，،]/g, ',')
    .replace(/．/g, '.')
    .replace(/٫/g, decimalSeparator(language))
    .trim();
  const [, sign, digits] = /^([+-]?) ?([\d., ]+)$/.exec(text) ?? [];
  if (!digits) return undefined;
  const signed = (unsigned: string) => Number(sign + unsigned) + 0 || 0;
  const withoutMarks = (part: string) => part.replace(/\D/g, '');
  const asWhole = /^\d+$/.test(digits) || GROUPED.test(digits) ? signed(withoutMarks(digits)) : undefined;

  const [, whole = '', mark = '', fraction = ''] = /^(.*)([.,])(\d*)$/.exec(digits) ?? [];
  const isDecimal =
    mark && (whole || fraction) && !whole.includes(mark) && (/^\d*$/.test(whole) || GROUPED.test(whole));
  const asDecimal = isDecimal ? signed(`${withoutMarks(whole)}.${fraction}`) : undefined;

  let value = asWhole ?? asDecimal;
  if (asWhole !== undefined && asDecimal !== undefined) {
    const isOwnMark = mark === decimalSeparator(language);
    if (isOwnMark && !(integer && Number.isInteger(asDecimal))) value = asDecimal;
    else if (isOwnMark || !integer) return { ambiguous: [asWhole, asDecimal] };
  }
  return value === undefined || Math.abs(value) > Number.MAX_SAFE_INTEGER ? undefined : { value };
}
