import type { ReadOptions, Row } from './table';

/** A heading without case, accents or punctuation, so that "E-mail " and "email" compare equal. */
export const headingKey = (heading: string) =>
  heading
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

const filled = (row: Row) => row.cells.filter(Boolean).length;

/** The commonest number of cells; the greater one in a tie. */
export function usualWidth(rows: Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

function headerIndex(rows: Row[], { isHeading, header }: ReadOptions): number {
  const top = rows.slice(0, 30);
  const known = top.map((row) => row.cells.filter((cell) => cell && isHeading?.(cell)).length);
  if (Math.max(...known) > 0) return known.indexOf(Math.max(...known));
  if (header === 'optional') return -1;
  // A title or note fills a cell or two of a row that the table fills widely.
  const widths = top.map(filled).sort((a, b) => a - b);
  const typical = widths[Math.floor(widths.length * 0.75)]!;
  const isTitle = (row: Row, index: number) => {
    const standsApart = top[index + 1]?.number !== row.number + 1;
    return filled(row) <= 2 && typical > filled(row) + (filled(row) === 1 || standsApart ? 0 : 1);
  };
  return Math.max(
    0,
    top.findIndex((row, index) => !isTitle(row, index)),
  );
}

const SURVEY_MONKEY_FILLER = /^(Response|Open-Ended Response)$/;

/** SurveyMonkey spreads a heading over two rows: the question, and under it the choice or row. */
function joinHeadings(upper: string[], lower: string[]): string[] {
  let question = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, index) => {
    const part = lower[index] ?? '';
    question = upper[index] || (part && question);
    return !part || SURVEY_MONKEY_FILLER.test(part) ? question : `${question} - ${part}`;
  });
}

/** Finds the header among the first rows that are not empty, and where the data begins. */
export function findHeader(rows: Row[], options: ReadOptions) {
  const index = headerIndex(rows, options);
  if (index < 0) return { headings: [], descriptions: [], dataStart: 0 };
  const [first = [], second = [], third = []] = rows.slice(index, index + 3).map((row) => row.cells);
  const quoted = first.every((cell) => !cell || /^'.*'$/.test(cell));
  const headings = first.map((cell) => (quoted ? cell.slice(1, -1) : cell).trim().normalize());

  if (third[0]?.startsWith('{"ImportId"')) return { headings, descriptions: second, dataStart: index + 3 };
  if (!second[0] && second.some((cell) => SURVEY_MONKEY_FILLER.test(cell))) {
    return { headings: joinHeadings(headings, second), descriptions: [], dataStart: index + 2 };
  }
  return { headings, descriptions: [], dataStart: index + 1 };
}
