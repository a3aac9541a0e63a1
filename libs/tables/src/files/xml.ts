import { SaxesParser } from 'saxes';
import { asBuffer } from './bytes';
import { FileError, megabytes, messageOf } from './file-error';
import { decodeText, isEncoding, wideEncodingOf } from './text';

export const XML_LIMITS = { bytes: 64 * 2 ** 20, depth: 100, elements: 2_000_000 };

export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  children: XmlElement[];
  /** The element's own text and CDATA, untrimmed. */
  text: string;
}

export interface XmlHandlers {
  open?(name: string, attributes: Record<string, string>): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** A streaming parser that knows only XML's five built-in entities, so nothing is fetched or expanded. */
export function xmlParser(handlers: XmlHandlers, maxDepth = XML_LIMITS.depth) {
  const parser = new SaxesParser();
  let depth = 0;
  parser.on('error', (error) => {
    throw new FileError('file-unreadable', `The XML is not well formed, at line ${messageOf(error)}`);
  });
  parser.on('doctype', (doctype) => {
    if (doctype.includes('<!ENTITY')) throw new FileError('file-unreadable', 'XML that declares entities is refused.');
  });
  parser.on('opentag', (tag) => {
    if (++depth > maxDepth) throw new FileError('file-too-large', `The XML is nested deeper than ${maxDepth} levels.`);
    handlers.open?.(tag.name, tag.attributes);
  });
  parser.on('closetag', (tag) => {
    depth--;
    handlers.close?.(tag.name);
  });
  parser.on('text', (text) => handlers.text?.(text));
  parser.on('cdata', (text) => handlers.text?.(text));
  return parser;
}

function decodeXml(bytes: Buffer): string {
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
  // Editors save in another encoding and leave a declaration of UTF-8 or UTF-16 standing.
  const trusted = declared && !/^utf/i.test(declared) && isEncoding(declared) && !wideEncodingOf(bytes);
  return decodeText(bytes, trusted ? declared : undefined);
}

/** Reads a whole document and returns its root. */
export function parseXml(source: Uint8Array | string, given: Partial<typeof XML_LIMITS> = {}): XmlElement {
  const limits = { ...XML_LIMITS, ...given };
  if (source.length > limits.bytes) {
    throw new FileError('file-too-large', `The XML is larger than ${megabytes(limits.bytes)}.`);
  }
  const document: XmlElement = { name: '', attributes: {}, children: [], text: '' };
  const path = [document];
  let count = 0;
  const handlers: XmlHandlers = {
    open(name, attributes) {
      if (++count > limits.elements) {
        throw new FileError('file-too-large', `The XML has more than ${limits.elements} elements.`);
      }
      const element = { name, attributes, children: [], text: '' };
      path.at(-1)!.children.push(element);
      path.push(element);
    },
    text: (text) => void (path.at(-1)!.text += text),
    close: () => void path.pop(),
  };
  const text = typeof source === 'string' ? source : decodeXml(asBuffer(source));
  xmlParser(handlers, limits.depth).write(text.trimStart()).close();
  return document.children[0]!;
}

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\r': '&#13;' };

export const escapeXml = (text: string) => text.replace(/[&<>"\r]/g, (character) => ESCAPES[character]!);
