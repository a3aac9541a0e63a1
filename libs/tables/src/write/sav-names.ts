const RESERVED = /^(all|and|by|eq|ge|gt|le|lt|ne|not|or|to|with)$/i;
const MAX_NAME_BYTES = 64;

/** The longest start of a text that fits the bytes, cut between characters. */
export function truncateBytes(text: string, bytes: number): string {
  if (text.length * 3 <= bytes) return text;
  return text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(bytes)).read);
}

/** Names that SPSS accepts: a letter first, 64 bytes at most, no reserved word, and distinct whatever their case. */
export function savNames(names: string[]): string[] {
  const taken = new Set<string>();
  return names.map((wanted) => {
    const plain = wanted.replace(/[^\p{L}\p{Nd}_]+/gu, '_');
    const base = /^\p{L}/u.test(plain) && !RESERVED.test(plain) ? plain : `v${plain}`;
    let name = truncateBytes(base, MAX_NAME_BYTES).replace(/_+$/, '');
    for (let copy = 2; taken.has(name.toUpperCase()) || RESERVED.test(name); copy++) {
      name = `${truncateBytes(base, MAX_NAME_BYTES - 6)}_${copy}`;
    }
    taken.add(name.toUpperCase());
    return name;
  });
}
