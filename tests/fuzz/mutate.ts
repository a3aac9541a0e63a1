import type { Random } from '@canvass/survey';

export const pick = <T>(items: readonly T[], random: Random) => items[Math.floor(random() * items.length)]!;

export const ODD_TEXTS = [
  ...['', ' ', '0', '-1', '-0', '0.1', '1e999', '1e-320', '99999999999999999999', '1,5', 'NaN', '٣', '2024-02-30'],
  ...['__proto__', 'constructor', 'toString', '$where', 'a.b', '${', '${a}', '$&', '{0}', '<<#', '<<#a#>>', '{a}'],
  ...['\0', '\r\n', '\t', '\ud800', '\uffff', '\ufeff', '😀', '"', "'", '\\', ',', ';', '(', ')', '[', '&', '&#0;'],
  ...['<', '<b>', '</', '<!--', '<![CDATA[', ']]>', '<img src="/files/x">', '<table><tr></tr></table>', 'sep=;'],
  ...['(', '<b>', '<', '9', ' ', 'a@', '!', '${'].map((text) => text.repeat(5_000)),
];
const ODD_VALUES = [...ODD_TEXTS, null, true, false, 0, 1, -1, 0.5, 1e-300, 1e9, 1e308, -1e308, [], {}, [[]], [null]];

/** One to three changes: mostly one, so that much of the input stays valid and the parser gets far. */
const some = (random: Random) => Array.from({ length: 1 + Math.floor(random() ** 2 * 3) });

export function mutateBytes(original: Uint8Array, random: Random): Buffer {
  return some(random).reduce<Buffer>((bytes) => {
    const from = Math.floor(random() * bytes.length);
    const to = from + Math.floor(random() ** 3 * 200);
    const [head, middle, tail] = [bytes.subarray(0, from), bytes.subarray(from, to), bytes.subarray(to)];
    const overwritten = [head, Buffer.of(pick([0, 1, 127, 255, random() * 256], random)), bytes.subarray(from + 1)];
    const replaced = [head, Buffer.from(pick(ODD_TEXTS, random)), tail];
    const changes = [[head], [head, tail], [head, middle, middle, tail], overwritten, overwritten, replaced, replaced];
    return Buffer.concat(pick(changes, random));
  }, Buffer.from(original));
}

export const mutateText = (text: string, random: Random) => String(mutateBytes(Buffer.from(text), random));

/** Replaces the content of an element, or the value of an attribute, so that the XML stays well-formed. */
export function mutateXml(xml: string, random: Random): string {
  return some(random).reduce<string>((text) => {
    const places = [...text.matchAll(/(?<=>)[^<>]+(?=<\/)|(?<==")[^"<]*(?=")|(?<=CDATA\[)[^\]]*(?=\]\]>)/g)];
    const { 0: old, index } = pick(places, random);
    const odd = pick([pick(ODD_TEXTS, random), mutateText(old, random), '1048577', 'XFD1', '1e9'], random);
    const value =
      random() < 0.4 ? pick(places, random)[0] : odd.replace(/[<&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
    return text.slice(0, index) + value + text.slice(index + old.length);
  }, xml);
}

type Place = [owner: Record<string, unknown>, key: string];

const placesIn = (value: unknown): Place[] =>
  typeof value === 'object' && value
    ? Object.entries(value).flatMap(([key, inner]) => [[value, key] as Place, ...placesIn(inner)])
    : [];

/** Removes values, and replaces them with odd ones or with others from the same document. */
export function mutateJson<T>(original: T, random: Random): T {
  const root = { value: structuredClone(original) };
  for (let left = some(random).length; left > 0; left--) {
    const places = placesIn(root);
    const [owner, key] = pick(places, random);
    const old = owner[key];
    const alike = places.map(([other, name]) => other[name]).filter((value) => typeof value === typeof old);
    const odd = ODD_VALUES.filter((value) => typeof value === typeof old || random() < 0.05);
    if (owner !== root && random() < 0.15) void (Array.isArray(owner) ? owner.splice(+key, 1) : delete owner[key]);
    else if (typeof old === 'string' && random() < 0.2) owner[key] = mutateText(old, random);
    else owner[key] = structuredClone(pick(random() < 0.4 ? alike : odd, random));
  }
  return root.value;
}
