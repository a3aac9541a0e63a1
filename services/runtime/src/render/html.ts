/** Markup that is safe to send. Anything else that goes into a page is text, and is escaped. */
export class Html {
  constructor(readonly markup: string) {}
}

export type Child = Html | string | number | false | null | undefined | Child[];
export type Attributes = Record<string, string | number | boolean | undefined>;

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

const SPECIAL = /[&<>"']/;

export const escapeHtml = (text: string) =>
  SPECIAL.test(text) ? text.replace(/[&<>"']/g, (character) => ESCAPES[character]!) : text;

export const raw = (markup: string) => new Html(markup);

export function markupOf(child: Child): string {
  if (child instanceof Html) return child.markup;
  if (typeof child === 'string') return escapeHtml(child);
  if (!Array.isArray(child)) return typeof child === 'number' ? String(child) : '';
  let markup = '';
  for (const part of child) markup += markupOf(part);
  return markup;
}

const VOID_TAGS = new Set(['input', 'img', 'meta', 'link', 'br']);

/** An element. `true` writes an attribute without a value, and `false` or undefined leaves it out. */
export function tag(name: string, attributes: Attributes, ...children: Child[]): Html {
  let markup = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value === true) markup += ` ${key}`;
    else if (value !== false && value !== undefined) markup += ` ${key}="${escapeHtml(String(value))}"`;
  }
  return new Html(VOID_TAGS.has(name) ? `${markup}>` : `${markup}>${markupOf(children)}</${name}>`);
}

export const div = (className: string, ...children: Child[]) => tag('div', { class: className }, children);
export const span = (className: string, ...children: Child[]) => tag('span', { class: className }, children);

/** Data for the page's script. It is never run, and no text in it can close its element. */
export const dataBlock = (className: string, json: string) =>
  raw(`<script type="application/json" class="${className}">${json.replaceAll('<', '\\u003c')}</script>`);

export const styleBlock = (css: string) => raw(`<style>${css.replaceAll('<', '\\3c ')}</style>`);
