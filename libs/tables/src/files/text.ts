import { isAscii, isUtf8 } from 'node:buffer';
import chardet from 'chardet';
import iconv from 'iconv-lite';
import { asBuffer } from './bytes';
import { FileError } from './file-error';

export const isEncoding = (name: string): boolean => !/^(base64|hex|binary)$/i.test(name) && iconv.encodingExists(name);

/** UTF-16 or UTF-32, by the byte-order mark or by the zero bytes that Latin letters leave. */
export function wideEncodingOf(head: Buffer): string | undefined {
  const mark = head.toString('hex', 0, 4);
  if (mark === 'fffe0000') return 'utf-32le';
  if (mark === '0000feff') return 'utf-32be';
  if (mark.startsWith('fffe')) return 'utf-16le';
  if (mark.startsWith('feff')) return 'utf-16be';
  const sample = head.subarray(0, 512);
  const zeros = (parity: number) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(1) > sample.length / 4 && zeros(0) === 0) return 'utf-16le';
  if (zeros(0) > sample.length / 4 && zeros(1) === 0) return 'utf-16be';
  return undefined;
}

function looksLikeUtf8(bytes: Buffer): boolean {
  if (isUtf8(bytes)) return true;
  // A chunk may end inside a character, and one damaged row should not garble all the others.
  const text = new TextDecoder().decode(bytes, { stream: true });
  const damaged = text.match(/\ufffd/g)?.length ?? 0;
  return (text.match(/[\u0080-\ufffc]/g)?.length ?? 0) > damaged * 2;
}

const LATIN_PAGES = ['windows-1252', 'windows-1250', 'windows-1254', 'macintosh', 'cp850'];
const ALPHABETS = [
  'àâæçéèêëîïôœùûü',
  'äöüßé',
  'åæøäöéü',
  'áéíñóúüãõçâêôàèìò',
  'áðéíóúýþæö',
  'ąćęłńóśźż',
  'áäčďéěíľňóôřšťúůýž',
  'áéíóöőúüű',
  'ăâîşţ',
  'čćđšž',
  'çğıİöşüâ',
];
const PUNCTUATION = '\u00a0€£°§«»“”„‘’–—…¿¡©®';

/** The share of accented words that one language could have spelled. */
function plausibility(text: string): number {
  const words = (text.match(/[A-Za-z\u0080-\uffff]+/g) ?? []).filter((word) => /[^A-Za-z]/.test(word)).slice(0, 500);
  const fits = (word: string, alphabet: string) =>
    !/\p{Ll}\p{Lu}(?<![A-Z])|\p{L}[€£°§«“„‘…¿¡©®]\p{L}/u.test(word) &&
    [...word.replace(/[A-Za-z]/g, '')].every((c) => (alphabet + alphabet.toUpperCase() + PUNCTUATION).includes(c));
  return words.filter((word) => ALPHABETS.some((alphabet) => fits(word, alphabet))).length / words.length;
}

/** Statistical detectors misjudge a few accented names among ASCII, so Latin text is judged by its spelling. */
function legacyEncodingOf(bytes: Buffer): string {
  const runs = bytes.toString('latin1').match(/[\x80-\xff][\x40-\xff ]*/g) ?? [];
  const dense = runs.filter((run) => /[\x80-\xff]{3}/.test(run));
  const guesses = chardet.analyse(bytes).map((guess) => guess.name.toLowerCase());
  if (dense.length > runs.length / 2) {
    const foreign = chardet
      .analyse(Buffer.from(dense.join(' '), 'latin1'))
      .find(({ name }) => !/^(utf|ascii|iso-8859-[129]$|windows-125[0247])/i.test(name) && isEncoding(name));
    return foreign && foreign.confidence > 10 ? foreign.name.toLowerCase() : 'windows-1251';
  }
  const scores = LATIN_PAGES.map((page) => plausibility(iconv.decode(bytes, page)));
  const best = LATIN_PAGES.filter((_, index) => scores[index] === Math.max(...scores));
  // Only letters that Western text hardly has let the detector overrule the commonest code page.
  const rare = /[\xf0\xfd\xfe\xdd\xde\xec\xf5\xfb\xf9]/.test(runs.join(''));
  const likeliest = guesses[0]?.replace('iso-8859-9', 'windows-1254').replace('iso-8859-2', 'windows-1250');
  return (rare && best.find((page) => page === likeliest)) || best[0] || 'windows-1252';
}

function encodingOf(bytes: Buffer): string {
  const wide = wideEncodingOf(bytes);
  if (wide) return wide;
  return bytes.toString('hex', 0, 3) === 'efbbbf' || looksLikeUtf8(bytes)
    ? 'utf-8'
    : legacyEncodingOf(bytes.subarray(0, 2 ** 20));
}

function checked(encoding: string): string {
  if (!isEncoding(encoding)) throw new FileError('file-unreadable', `The encoding "${encoding}" is not known.`);
  return encoding;
}

/** Decodes a whole file, in the given encoding or the one that it appears to have. */
export function decodeText(bytes: Uint8Array, encoding?: string): string {
  const buffer = asBuffer(bytes);
  return iconv.decode(buffer, encoding ? checked(encoding) : encodingOf(buffer));
}

/** Decodes a stream. The encoding stays open for as long as the text is plain ASCII. */
export class StreamDecoder {
  encoding = 'utf-8';
  #decoder?: ReturnType<typeof iconv.getDecoder>;

  constructor(encoding?: string) {
    if (encoding) this.#choose(checked(encoding));
  }

  async *decode(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
    let undecided: Buffer | undefined;
    for await (const next of chunks) {
      const chunk: Buffer = undecided ? Buffer.concat([undecided, next]) : next;
      undecided = undefined;
      if (this.#decoder) yield this.#decoder.write(chunk);
      else if (isAscii(chunk) && !wideEncodingOf(chunk)) yield chunk.toString('latin1');
      // The only evidence may be half a character at the very end.
      else if (isAscii(chunk.subarray(0, -3)) && !wideEncodingOf(chunk)) undecided = chunk;
      else yield this.#choose(encodingOf(chunk)).write(chunk);
    }
    if (undecided) yield this.#choose(encodingOf(undecided)).write(undecided);
    yield this.#decoder?.end() ?? '';
  }

  #choose(encoding: string) {
    this.encoding = encoding;
    return (this.#decoder = iconv.getDecoder(encoding));
  }
}
