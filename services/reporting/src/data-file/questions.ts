import { choiceCodeSchema, LIMITS, type QuestionInput, type Value } from '@canvass/survey';
import { escapeXml, MISSING_WORD, type Parsed, type Table } from '@canvass/tables';
import { wholeNumbersOf, withoutZeroFraction, type ColumnPlan } from './guess';
import type { Profile } from './profile';

/** A column's question, and how a cell that is not empty becomes its answer. */
export interface ColumnQuestion {
  question: QuestionInput;
  read(cell: string): Parsed<Value | undefined>;
}

/** Text from a file is text: it is no markup and pipes nothing. */
const inert = (text: string) => text.replaceAll('${', '$ {');

const inOrder = new Intl.Collator('en', { numeric: true }).compare;

function choiceQuestion(profile: Profile, common: { code: string; text: string }): ColumnQuestion {
  const isCoded = wholeNumbersOf(profile) !== undefined;
  const spelled = (cell: string) => (isCoded ? withoutZeroFraction(cell) : cell);
  const values = new Set([...profile.values!.values()].map(spelled));
  const written = [...values].filter((value) => !isCoded || !MISSING_WORD.test(value));
  written.sort(isCoded ? (a, b) => Number(a) - Number(b) : inOrder);
  const keepsValues = written.every((value) => choiceCodeSchema.safeParse(value).success);
  const choices = written.map((label, index) => ({ code: keepsValues ? label : `c${index + 1}`, label: inert(label) }));
  const codes = new Map(written.map((label, index) => [label.toLowerCase(), choices[index]!.code]));
  return {
    question: { ...common, type: choices.length > 15 ? 'dropdown' : 'choice', choices },
    read: (cell) => ({ value: codes.get(spelled(cell).toLowerCase()) }),
  };
}

export function questionFor(
  { code, text, type }: ColumnPlan,
  profile: Profile,
  table: Table,
): ColumnQuestion | undefined {
  const common = { code, text: escapeXml(inert(text)) };
  const orMissing = (read: ColumnQuestion['read']) => (cell: string) =>
    MISSING_WORD.test(cell) ? { value: undefined } : read(cell);
  const asPoint = orMissing((cell) => ({ value: String(Number(withoutZeroFraction(cell))) }));
  const tooLong = { problem: `The text is longer than ${LIMITS.answerLength} characters.` };
  switch (type) {
    case 'choice':
      return choiceQuestion(profile, common);
    case 'rating':
      return { question: { ...common, type, levels: Math.max(5, ...wholeNumbersOf(profile)!) }, read: asPoint };
    case 'nps':
      return { question: { ...common, type }, read: asPoint };
    case 'numeric':
      return { question: { ...common, type }, read: orMissing(table.number) };
    case 'date':
      return { question: { ...common, type }, read: orMissing(table.date) };
    case 'text':
      return {
        question: { ...common, type, lines: profile.longest > 80 ? 4 : 1 },
        read: (cell) => (cell.length > LIMITS.answerLength ? tooLong : { value: cell }),
      };
    default:
      return undefined;
  }
}
