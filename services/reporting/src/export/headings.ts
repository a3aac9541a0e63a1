import { HEADING_DEFAULTS, type HeadingKey, type RawDataSettings } from '@canvass/reports';
import { gridOf, questionsOf, type Question, type Variable } from '@canvass/survey';
import type { Design } from '../study/study';

export const headingWord = ({ headings }: RawDataSettings, key: HeadingKey) => headings[key] || HEADING_DEFAULTS[key];

/** Names the column of a variable, or of one choice of a multiple choice. */
export function headingMaker(design: Design, settings: RawDataSettings) {
  const word = (key: HeadingKey) => headingWord(settings, key);
  const numbers = new Map(
    [...new Set(design.variables.map(({ question }) => question))].map((code, at) => [code, at + 1]),
  );
  const places = new Map<string, (string | undefined)[]>();

  function notePlaces(question: Question) {
    if (question.type !== 'matrix') return;
    gridOf(question).forEach((cells, y) =>
      cells.forEach(({ variable, choice, group }, x) => {
        const row = group?.type === 'intersection' && choice ? undefined : `${word('matrixRow')}${y + 1}`;
        if (variable)
          places.set(variable, [
            group?.name || group?.code,
            row,
            choice ? undefined : `${word('matrixColumn')}${x + 1}`,
          ]);
      }),
    );
  }
  if (settings.headingStyle === 'numbered') [...design.versions.values()].flatMap(questionsOf).forEach(notePlaces);

  function partsOf({ code, role, kind, question }: Variable): (string | undefined)[] {
    const tail = code.slice(question.length + 1);
    if (role === 'inText') return [word('inText'), tail];
    if (role === 'other') return [word('other')];
    if (role === 'comment' || (role === 'answer' && kind === 'text')) return [word('freeText')];
    return places.get(code) ?? [tail];
  }

  return (variable: Variable, place?: number): string => {
    const choice = place === undefined ? undefined : variable.choices[place]!;
    if (settings.headingStyle === 'codes') return choice ? `${variable.code}_${choice.code}` : variable.code;
    if (settings.headingStyle === 'texts') return choice ? `${variable.label} – ${choice.label}` : variable.label;
    const byIndex = `${word(places.has(variable.code) ? 'matrixColumn' : 'choice')}${(place ?? 0) + 1}`;
    const ending =
      settings.choiceHeading === 'value' ? choice?.label.slice(0, settings.valueHeadingLength) : choice && byIndex;
    return [`${word('question')}${numbers.get(variable.question)}`, ...partsOf(variable), ending]
      .filter(Boolean)
      .join('_');
  };
}

/** A second column of one name gets a number, so that no reader takes one for the other. */
export function distinct<T extends { name: string }>(columns: T[]): T[] {
  const taken = new Set<string>();
  return columns.map((column) => {
    let { name } = column;
    for (let copy = 2; taken.has(name); copy++) name = `${column.name}_${copy}`;
    taken.add(name);
    return { ...column, name };
  });
}
