import { pace } from '@canvass/platform';
import { plainText } from '@canvass/survey';
import { FileError, MISSING_WORD, type Table } from '@canvass/tables';

export const MOST_COLUMNS = 1000;
const MOST_CHOICES = 300;

/** What one column of a data file was seen to hold. */
export interface Profile {
  heading: string;
  /** The question's wording, where the file has it apart from the heading. */
  description: string;
  filled: number;
  missingWords: number;
  numbers: number;
  dates: number;
  longest: number;
  /** Each value as first written, by its lower case; dropped once there are too many. */
  values?: Map<string, string>;
  examples: string[];
  /** Why a cell that looks like a number or a date could not be read as one. */
  doubt?: string;
  /** The first cell that is no number and no date. */
  oddCell?: string;
}

function note(profile: Profile, cell: string, table: Table): void {
  profile.filled++;
  profile.longest = Math.max(profile.longest, cell.length);
  if (profile.values && !profile.values.has(cell.toLowerCase())) {
    profile.values.set(cell.toLowerCase(), cell);
    if (profile.examples.length < 4) profile.examples.push(cell.slice(0, 80));
    if (profile.values.size > MOST_CHOICES) profile.values = undefined;
  }
  if (MISSING_WORD.test(cell)) return void profile.missingWords++;
  // Once many cells are neither, the column is text and the rest need not be tried.
  if (profile.filled - profile.missingWords - profile.numbers - profile.dates > 200) return;
  const number = table.number(cell);
  // A postcode or a phone number is made of digits but is no quantity.
  if (number.problem === undefined && !/^(0\d|\+\d{7})/.test(cell)) return void profile.numbers++;
  const date = table.date(cell);
  if (date.problem === undefined) return void profile.dates++;
  profile.oddCell ??= cell.slice(0, 80);
  profile.doubt ??= [number.problem, date.problem].find((problem) => problem?.includes(' could '));
}

/** Reads the whole file, so that every choice is known and a broken file is found before anything is made. */
export async function profileTable(table: Table): Promise<{ profiles: Profile[]; rows: number }> {
  if (table.headings.length > MOST_COLUMNS) {
    throw new FileError(
      'file-too-large',
      `The file has ${table.headings.length} columns. The limit is ${MOST_COLUMNS}.`,
    );
  }
  const profiles = table.headings.map((heading, index): Profile => {
    const description = plainText(table.descriptions[index] ?? '');
    const counts = { filled: 0, missingWords: 0, numbers: 0, dates: 0, longest: 0 };
    return { heading: plainText(heading), description, ...counts, values: new Map(), examples: [] };
  });
  let rows = 0;
  for await (const batch of table.batches) {
    for (const { cells, problem } of batch) {
      if (problem) continue;
      if (++rows % 64 === 0) await pace();
      cells.forEach((cell, index) => cell.trim() && note(profiles[index]!, cell.trim(), table));
    }
  }
  if (!rows) throw new FileError('file-empty', 'The file has a header but no row that can be read.');
  return { profiles, rows };
}
