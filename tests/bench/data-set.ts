import { createWriteStream } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { seededRandom, toSurvey, variablesOf, type Variable } from '@canvass/survey';

const WORDS = 'the library is quiet and staff are helpful but we need more study rooms longer hours, better wifi'.split(
  ' ',
);

function cellsOf({ kind, choices }: Variable, random: () => number): (string | number)[] {
  const pick = <T>(items: T[]) => items[Math.floor(random() * items.length)]!;
  if (kind === 'single') return [pick(choices).code];
  if (kind === 'multiple') return choices.map((_, place) => Number(place === 0 || random() < 0.4));
  if (kind === 'number') return [18 + Math.floor(random() * 60)];
  return [random() < 0.5 ? `"${Array.from({ length: 10 }, () => pick(WORDS)).join(' ')}"` : ''];
}

/** Writes made-up responses to a survey as CSV, the same on every run, and counts each value to check results by. */
export async function writeResponses(path: string, definition: object, rows: number) {
  const variables = variablesOf(toSurvey(definition));
  const random = seededRandom(1, 'responses');
  const headings = variables.flatMap(({ code, kind, choices }) =>
    kind === 'multiple' ? choices.map((one) => `${code}_${one.code}`) : code,
  );
  const roles = new Map<string, { count: number; ages: number }>();
  function* chunks() {
    yield `${headings.join()}\n`;
    for (let from = 0; from < rows; from += 1000) {
      const lines = Array.from({ length: Math.min(1000, rows - from) }, () =>
        variables.flatMap((one) => cellsOf(one, random)),
      );
      for (const line of lines) {
        const role = String(line[headings.indexOf('role')]);
        const { count, ages } = roles.get(role) ?? { count: 0, ages: 0 };
        roles.set(role, { count: count + 1, ages: ages + Number(line[headings.indexOf('age')]) });
      }
      yield `${lines.join('\n')}\n`;
    }
  }
  await pipeline(chunks, createWriteStream(path));
  return roles;
}

/** People for invitations and panels. Every other one lives in Oslo. */
export function writePeople(path: string, count: number): Promise<void> {
  const lines = Array.from(
    { length: count },
    (_, n) => `Person ${n},person${n}@example.org,${n % 2 ? 'Oslo' : 'Lisbon'}`,
  );
  return writeFile(path, ['name,email,city', ...lines].join('\n'));
}
