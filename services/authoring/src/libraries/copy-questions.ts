import { invalidField } from '@canvass/platform';
import {
  carryForwardOf,
  newSection,
  questionsOf,
  renameCode,
  testsOf,
  variablesOf,
  type Survey,
} from '@canvass/survey';

export interface CopyRequest {
  questions: string[];
  /** How many of the target's questions come before the copies. At the end if left out. */
  position?: number;
  /** Codes that the target has used before, which must not get another meaning. */
  retired?: string[];
}

/** The chosen questions alone, without what ties them to questions that stay behind. */
function extract(source: Survey, codes: string[]): Survey {
  const questions = [...new Set(codes)].map((code, index) => {
    const question = questionsOf(source).find((each) => each.code === code);
    if (!question) throw invalidField(`questions.${index}`, `There is no question "${code}".`);
    return structuredClone(question);
  });
  const variables = new Set(
    variablesOf(source)
      .filter(({ question }) => codes.includes(question))
      .map(({ code }) => code),
  );
  for (const question of questions) {
    question.excluded = false;
    if (question.showIf && testsOf(question.showIf).some(({ variable }) => !variables.has(variable)))
      delete question.showIf;
    if ('carryForward' in question && !codes.includes(carryForwardOf(question)?.from ?? ''))
      delete question.carryForward;
  }
  return { ...source, sections: [{ ...newSection(source), questions }], branching: [], quotas: [], piping: [] };
}

function withFreeCodes(extracted: Survey, taken: Set<string>): Survey {
  const own = questionsOf(extracted).map(({ code }) => code);
  const used = new Set([...taken, ...own]);
  for (const code of own.filter((each) => taken.has(each))) {
    let number = 2;
    const candidate = () => `${code.slice(0, 56)}-${number}`;
    while (used.has(candidate())) number++;
    used.add(candidate());
    extracted = renameCode(extracted, code, candidate());
  }
  return extracted;
}

/** Puts copies of the source's questions into the target, with their translations into the target's languages. */
export function copyQuestions(
  source: Survey,
  target: Survey,
  { questions, position, retired = [] }: CopyRequest,
): Survey {
  const existing = questionsOf(target);
  const copies = withFreeCodes(extract(source, questions), new Set([...existing.map(({ code }) => code), ...retired]));
  const copied = questionsOf(copies);

  if (!target.sections.length) target.sections.push(newSection(target));
  const before = existing[Math.min(position ?? Infinity, existing.length) - 1];
  const section = target.sections.find((each) => before && each.questions.includes(before)) ?? target.sections[0]!;
  section.questions.splice(before ? section.questions.indexOf(before) + 1 : 0, 0, ...copied);

  const codes = new Set(copied.map(({ code }) => code));
  for (const [language, { texts }] of Object.entries(target.translations)) {
    for (const [key, text] of Object.entries(copies.translations[language]?.texts ?? {})) {
      const [kind, code = ''] = key.split('.');
      if (kind === 'question' && codes.has(code)) texts[key] = text;
    }
  }
  return target;
}
