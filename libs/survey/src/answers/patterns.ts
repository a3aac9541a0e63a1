import { RE2JS } from 're2js';

const MOST_CACHED = 500;
/** Matching takes time in proportion to the program's size times the text's length, so both are bounded. */
const LARGEST_PROGRAM = 1_000;

const compiled = new Map<string, RE2JS | undefined>();

function compile(pattern: string): RE2JS | undefined {
  if (compiled.has(pattern)) return compiled.get(pattern);
  if (compiled.size >= MOST_CACHED) compiled.clear();
  let program: RE2JS | undefined;
  try {
    program = RE2JS.compile(pattern);
    if (program.programSize() > LARGEST_PROGRAM) program = undefined;
  } catch {
    program = undefined;
  }
  compiled.set(pattern, program);
  return program;
}

export const isUsablePattern = (pattern: string) => compile(pattern) !== undefined;

/** Whether the whole text matches. A pattern that is not usable blocks publishing, and in a preview lets all pass. */
export const matchesPattern = (pattern: string, text: string) => compile(pattern)?.testExact(text) ?? true;
