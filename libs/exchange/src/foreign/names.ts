import { codeSchema, LIMITS, PIPE_TAG, plainText, redirectSchema } from '@canvass/survey';

/** Hands out valid codes that stay close to the wanted ones and are never the same twice. */
export function codeMaker(prefix: string, mustStartWithLetter = false): (wanted: string) => string {
  const copies = new Map<string, number>();
  return (wanted) => {
    const plain = wanted
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .replace(/[^\w-]+/g, '_')
      .replace(/^_+|_+$/g, '')
      .slice(0, 40);
    const base = (mustStartWithLetter ? codeSchema.safeParse(plain).success : plain) ? plain : prefix + plain;
    let code = base;
    while (copies.has(code)) {
      copies.set(base, copies.get(base)! + 1);
      code = `${base}-${copies.get(base)}`;
    }
    copies.set(code, 1);
    return code;
  };
}

const LANGUAGES = new Map(
  Object.entries({
    'zh-s': 'zh-Hans',
    'zh-t': 'zh-Hant',
    zhcn: 'zh-Hans',
    no: 'nb',
    tgl: 'tl',
    'de-informal': 'de-informal',
  }),
);

/** "PT-BR" and "ZH-S" as language tags. Nothing for a name that is none. */
export function languageTag(name: string): string | undefined {
  const lower = name.trim().toLowerCase().replaceAll('_', '-');
  if (!/^[a-z]{2,3}(-[a-z\d]{1,8})*$/.test(lower) || lower.length > 20) return LANGUAGES.get(lower);
  const [base, ...parts] = lower.split('-');
  const cased = (part: string) =>
    part.length === 2 ? part.toUpperCase() : part.length === 4 ? part[0]!.toUpperCase() + part.slice(1) : part;
  return LANGUAGES.get(lower) ?? [base, ...parts.filter((part) => part.length > 1).map(cased)].join('-');
}

const SCRIPT = /<(script|style)\b[^]*?(<\/\1>|$)/gi;

export const hasScript = (html: string) => /<script\b/i.test(html);

export const richText = (html: string) => html.replace(SCRIPT, '').trim().slice(0, LIMITS.textLength);

export const labelText = (html: string) => plainText(richText(html)).slice(0, LIMITS.labelLength);

/** A choice that may be a picture with no words. */
export function choiceOf(code: string, html: string) {
  const image = /<img\b[^<>]{0,500}?\bsrc="(https?:\/\/[^\s"]{1,1900})"/i.exec(html)?.[1]?.replaceAll('&amp;', '&');
  return { code, label: labelText(html) || code, ...(image && { image }) };
}

export const numberIn = (text: string | undefined) =>
  text?.trim() && Number.isFinite(Number(text)) ? Number(text) : undefined;

/** `piped` turns the other tool's placeholders into our piping, or into an ellipsis, which no address can use. */
export function redirectIn(text: string, piped = (same: string) => same): string | undefined {
  const address = piped(text);
  const isWhole = !/[{}…]/.test(address.replace(PIPE_TAG, ''));
  return isWhole && redirectSchema.safeParse(address).success ? address : undefined;
}

/** A picture with no host in its address lies on the other tool's server. */
export const hasLocalImage = (html: string) => /<img\b[^<>]{0,500}?\bsrc=["'](?!https?:|data:|\/\/)/i.test(html);
