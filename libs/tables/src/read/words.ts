/** How statistics programs and people write "no value". */
export const MISSING_WORD = /^(na|n\/a|#n\/a|nan|null|\.|-|–)$/i;

// A spreadsheet saves TRUE and FALSE in the language of its user.
const YES = /^(1([.,]0)?|x|y|yes|true|ja|wahr|waar|san[dnt]|oui|vrai|s[iíì]|sim|vero|verdadei?ro)$/i;
const NO = /^(0([.,]0)?|n|no|false|ne[ije]|nein|falsch|onwaar|falskt?|usann|non|faux|não|falso)$/i;

/** Nothing for a cell that says neither. */
export function readYesOrNo(cell: string): boolean | undefined {
  const word = cell.trim().normalize();
  return YES.test(word) ? true : NO.test(word) ? false : undefined;
}

/** A cell as a message names it. Thousands of messages are stored together, so each stays short. */
export const quoted = (cell: string) => `"${cell.length > 100 ? `${cell.slice(0, 100)}…` : cell}"`;
