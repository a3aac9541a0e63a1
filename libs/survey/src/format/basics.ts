import { z } from 'zod';
import { LIMITS } from './limits';

// Codes become keys of plain objects, where a name such as "constructor" is taken.
const isFreeName = (code: string) => !(code in Object.prototype);

/** Names a question, an in-text element or a piping element. */
export const codeSchema = z
  .string()
  .max(LIMITS.codeLength)
  .regex(/^[A-Za-z][\w-]*$/, 'A code starts with a letter and holds only letters, digits, "_" and "-".')
  .refine((code) => isFreeName(code) && !code.startsWith('opdata_'), 'This code is reserved.');

/** Names a row, column, group or item, and so becomes the tail of a variable's code. */
export const partCodeSchema = z
  .string()
  .max(LIMITS.codeLength)
  .regex(/^[A-Za-z0-9-][\w-]*$/, 'A code holds only letters, digits, "_" and "-", and does not start with "_".');

/** A choice's code is a stored value, so it may be any short text. */
export const choiceCodeSchema = z
  .string()
  .max(LIMITS.codeLength)
  .regex(/^\S(.*\S)?$/, 'A choice code is one line, with no space at either end.');

export const languageSchema = z
  .string()
  .max(20)
  .regex(/^[a-z]{2,3}(-[A-Za-z0-9]{2,8})*$/, 'A language is a tag such as "en" or "pt-BR".');

/** Plain text, which may hold piping. */
export const labelSchema = z.string().max(LIMITS.labelLength);

/** HTML, which passes an allow-list before it is shown and may hold piping. */
export const richTextSchema = z.string().max(LIMITS.textLength);

export const colorSchema = z.string().regex(/^#[0-9a-fA-F]{6}$/, 'A colour is written as #rrggbb.');

export const imageSchema = z
  .string()
  .max(2_000)
  .regex(/^(https?:\/\/|\/(?![/\\]))\S+$/, 'An image is a path on this server or an http(s) address.');

export const redirectSchema = z
  .string()
  .max(2_000)
  .regex(/^https?:\/\/[^\s/?#$]+([/?#]\S*)?$/, 'A redirect is a full http(s) address, with no piping in its host.');

export const countSchema = z.int().min(0);

/** Reports the second use of a key in a list, at its own path. */
export function uniqueBy<K extends string>(key: K) {
  return (items: Partial<Record<K, string>>[], context: z.RefinementCtx) => {
    const seen = new Set<string | undefined>();
    items.forEach((item, index) => {
      if (item[key] !== undefined && seen.has(item[key])) {
        context.addIssue({ code: 'custom', path: [index, key], message: `"${item[key]}" is used twice.` });
      }
      seen.add(item[key]);
    });
  };
}
