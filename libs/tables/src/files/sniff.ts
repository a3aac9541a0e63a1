import { asBuffer } from './bytes';
import { decodeText, wideEncodingOf } from './text';

export type FileKind = 'zip' | 'xml' | 'html' | 'json' | 'text' | 'binary';

const SIGNATURES: [start: string, description: string][] = [
  ['%PDF-', 'a PDF document'],
  ['\x89PNG', 'a PNG image'],
  ['\xff\xd8\xff', 'a JPEG image'],
  ['GIF87a', 'a GIF image'],
  ['GIF89a', 'a GIF image'],
  ['\xd0\xcf\x11\xe0', 'an Office file in the old format (.xls, .doc) or one with a password'],
  ['\x1f\x8b', 'a gzip archive'],
  ['7z\xbc\xaf', 'a 7-Zip archive'],
  ['Rar!\x1a', 'a RAR archive'],
  ['$FL2', 'an SPSS data file'],
  ['$FL3', 'an SPSS data file'],
  ['SQLite format', 'an SQLite database'],
  ['{\\rtf', 'an RTF document'],
  ['\x7fELF', 'a program'],
];

/** Tells a file's kind by its content, as names and media types are often wrong. */
export function sniff(bytes: Uint8Array): { kind: FileKind; description: string } {
  const head = asBuffer(bytes).subarray(0, 2048);
  const start = head.toString('latin1');
  if (start.startsWith('PK\x03\x04') || start.startsWith('PK\x05\x06')) {
    return { kind: 'zip', description: 'a ZIP archive' };
  }
  const known = SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (known) return { kind: 'binary', description: known[1] };
  const controls = head.filter((byte) => byte < 8 || (byte > 13 && byte < 26)).length;
  if (!wideEncodingOf(head) && controls > 1 + head.length / 100)
    return { kind: 'binary', description: 'a binary file' };

  const text = decodeText(head).trimStart();
  if (/^<(!doctype html|html|table|body|head)[\s>]/i.test(text)) return { kind: 'html', description: 'a web page' };
  if (/^<(\?xml|!--|!doctype|[a-z][\w:-]*(>\s*<|\s+[\w:-]+=))/i.test(text)) {
    return { kind: 'xml', description: 'an XML document' };
  }
  if (/^(\[\s*)*\{\s*["}]|^\[\s*[["\]]/.test(text)) return { kind: 'json', description: 'a JSON document' };
  return { kind: 'text', description: 'a text file' };
}
