import { invalidField } from '@canvass/platform';
import { LIMITS } from '@canvass/survey';
import { decodeText, sniff } from '@canvass/tables';

export const FILE_KINDS = ['image', 'css', 'template', 'other'] as const;
export type FileKind = (typeof FILE_KINDS)[number];

export const MOST_FILE_BYTES = 25 * 2 ** 20;
const MOST_PIXELS = 50_000_000;
// SVG is left out because it can carry script.
const IMAGE_STARTS = { png: /^\x89PNG/, jpeg: /^\xff\xd8\xff/, gif: /^GIF8[79]a/, webp: /^RIFF.{4}WEBP/s };

const wrongKind = (message: string) => invalidField('file', message, 'unsupported-type');

async function inspectImage(content: Buffer) {
  const start = content.toString('latin1', 0, 16);
  const format = Object.entries(IMAGE_STARTS).find(([, pattern]) => pattern.test(start))?.[0];
  if (!format) throw wrongKind(`An image must be a PNG, JPEG, GIF or WebP. This is ${sniff(content).description}.`);
  const { default: sharp } = await import('sharp');
  try {
    await sharp(content, { limitInputPixels: MOST_PIXELS, failOn: 'truncated' }).resize(16).toBuffer();
  } catch {
    throw invalidField(
      'file',
      `The image is damaged, or has more than ${MOST_PIXELS / 1e6} million pixels.`,
      'invalid-file',
    );
  }
  return { content, mediaType: `image/${format}` };
}

function inspectText(kind: 'css' | 'template', bytes: Buffer) {
  const found = sniff(bytes);
  const expected = kind === 'css' ? ['text'] : ['text', 'html', 'xml'];
  if (!expected.includes(found.kind)) {
    throw wrongKind(`This is ${found.description}, not ${kind === 'css' ? 'a style sheet' : 'an HTML template'}.`);
  }
  const text = decodeText(bytes);
  if (text.length > LIMITS.styleLength)
    throw invalidField('file', `The limit is ${LIMITS.styleLength} characters.`, 'too-large');
  if (kind === 'template' && !/<survey\s*\/?>/i.test(text)) {
    throw invalidField('file', 'A template must hold the tag <survey>, which marks the place of the survey.');
  }
  return { content: Buffer.from(text), mediaType: kind === 'css' ? 'text/css' : 'text/html' };
}

/** Judges a file by its content, never by its name. Text is stored as UTF-8. */
export async function inspect(kind: FileKind, content: Buffer): Promise<{ content: Buffer; mediaType: string }> {
  if (!content.length) throw invalidField('file', 'The file is empty.');
  if (kind === 'other') return { content, mediaType: 'application/octet-stream' };
  return kind === 'image' ? inspectImage(content) : inspectText(kind, content);
}
