import { escapeXml, FileError, type XmlElement } from '@canvass/tables';
import iconv from 'iconv-lite';

export const XML_ENCODINGS = [
  'UTF-8',
  'UTF-16',
  'ISO-8859-1',
  'ISO-8859-2',
  'ISO-8859-15',
  'windows-1250',
  'windows-1251',
  'windows-1252',
  'KOI8-R',
  'Shift_JIS',
  'EUC-KR',
  'GB18030',
  'Big5',
] as const;
export type XmlEncoding = (typeof XML_ENCODINGS)[number];

const PLAIN_NAME = /^(?!xml)[A-Za-z][\w-]*$/i;
// eslint-disable-next-line no-control-regex -- XML has no way to write these, not even as references
const UNWRITABLE = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\p{Surrogate}]/u;

const asJson = (text: string) =>
  JSON.stringify(text).replace(/[\ufffe\uffff]/g, (odd) => `\\u${odd.charCodeAt(0).toString(16)}`);

function element(key: string, value: unknown, indent: string): string {
  const name = PLAIN_NAME.test(key) ? key : 'entry';
  const start = name === key ? name : `${name} key="${escapeXml(asJson(key).slice(1, -1))}"`;
  const wrap = (type: string, content: string) =>
    `${indent}<${start}${type && ` type="${type}"`}>${content}</${name}>\n`;
  if (typeof value === 'string')
    return UNWRITABLE.test(value) ? wrap('json', escapeXml(asJson(value))) : wrap('', escapeXml(value));
  if (typeof value !== 'object' || value === null) return wrap(value === null ? 'null' : typeof value, String(value));

  const itemName = /^[a-z]+s$/i.test(key) ? key.slice(0, -1) : 'item';
  const entries = Object.entries(value).filter(([, inner]) => inner !== undefined);
  const children = entries.map(([innerKey, inner]) =>
    element(Array.isArray(value) ? itemName : innerKey, inner, `${indent}  `),
  );
  if (!children.length) return wrap(Array.isArray(value) ? 'list' : 'object', '');
  return wrap(Array.isArray(value) ? 'list' : '', `\n${children.join('')}${indent}`);
}

/** Writes any JSON value as XML. A character that the encoding lacks becomes a reference, so nothing is lost. */
export function writeXml(root: string, value: object, encoding: XmlEncoding): Buffer {
  const written = new Map<string, string>();
  const fits = (character: string) => iconv.decode(iconv.encode(character, encoding), encoding) === character;
  const text = element(root, value, '').replace(/[^\n -~]/gu, (character) => {
    if (!written.has(character)) written.set(character, fits(character) ? character : `&#${character.codePointAt(0)};`);
    return written.get(character)!;
  });
  return iconv.encode(`<?xml version="1.0" encoding="${encoding}"?>\n${text}`, encoding);
}

function parsed(json: string, { name }: XmlElement): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw new FileError(
      'file-unreadable',
      `The element <${name}> holds "${json.slice(0, 40)}", which does not fit its type.`,
    );
  }
}

/** The value that `writeXml` wrote. */
export function valueOfXml(node: XmlElement): unknown {
  const { type } = node.attributes;
  if (type === 'list') return node.children.map(valueOfXml);
  if (type && type !== 'object') return parsed(node.text, node);
  if (!type && !node.children.length) return node.text;
  const keyOf = (child: XmlElement) =>
    child.attributes.key === undefined ? child.name : parsed(`"${child.attributes.key}"`, child);
  return Object.fromEntries(node.children.map((child) => [keyOf(child), valueOfXml(child)]));
}
