import type { Value } from '@canvass/survey';

/** A column's distinct values. Place 0 is "not answered". */
export type Dictionary = (Value | undefined)[];

/**
 * One variable's values in one segment: for each row, a place in the dictionary. Every kind of variable is held this
 * way, so a test or a label is worked out once for each distinct value, and a scan touches a byte or two a row.
 */
export interface Column {
  codes: Uint8Array | Uint16Array;
  /** The dictionary as JSON, off the heap: a million comments cost their bytes and no garbage collection. */
  json: Uint8Array;
}

const KEPT_DICTIONARY_BYTES = 4096;
const smallDictionaries = new WeakMap<Column, Dictionary>();

export function dictionaryOf(column: Column): Dictionary {
  let dictionary = smallDictionaries.get(column);
  if (dictionary) return dictionary;
  dictionary = JSON.parse(new TextDecoder().decode(column.json)) as Dictionary;
  dictionary[0] = undefined;
  if (column.json.length <= KEPT_DICTIONARY_BYTES) smallDictionaries.set(column, dictionary);
  return dictionary;
}

/** For each row, 1 if it has a value. */
export function presenceIn(column: Column | undefined, size: number): Uint8Array {
  const present = new Uint8Array(size);
  for (let row = 0; column && row < size; row++) present[row] = Math.min(column.codes[row]!, 1);
  return present;
}

/** Equal for equal values. A choice code has no line break. */
export const keyOf = (value: Value) => (Array.isArray(value) ? `\n${value.join('\n')}` : value);

/** Nothing, when no row has a value. */
export function encodeColumn(size: number, valueAt: (row: number) => Value | undefined): Column | undefined {
  const codes = new Uint16Array(size);
  const places = new Map<string | number, number>();
  const dictionary: Dictionary = [undefined];
  for (let row = 0; row < size; row++) {
    const value = valueAt(row);
    if (value === undefined || value === '') continue;
    const key = keyOf(value);
    let place = places.get(key);
    if (!place) places.set(key, (place = dictionary.push(value) - 1));
    codes[row] = place;
  }
  if (!places.size) return undefined;
  return {
    codes: places.size < 256 ? new Uint8Array(codes) : codes,
    json: new TextEncoder().encode(JSON.stringify(dictionary)),
  };
}
