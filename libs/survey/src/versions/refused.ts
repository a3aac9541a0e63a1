import type { Question } from '../format/question';
import type { Survey } from '../format/survey';
import { expandedQuestions } from '../questions/carry-forward';
import type { Variable } from '../variables/variable';
import { variablesOf } from '../variables/variables-of';
import type { Change } from './change';

/** Types that differ only in how they look. */
const FAMILY: Partial<Record<Question['type'], string>> = { dropdown: 'choice', slider: 'numeric' };

const same = (a = '', b = '') => a.trim().toLowerCase() === b.trim().toLowerCase();

export const questionPaths = (survey: Survey) =>
  new Map(
    survey.sections.flatMap((one, s) => one.questions.map(({ code }, q) => [code, `sections.${s}.questions.${q}`])),
  );

function changeOfScale(old: Question, now: Question): string | undefined {
  if ((FAMILY[old.type] ?? old.type) !== (FAMILY[now.type] ?? now.type) && old.type !== 'none') {
    return `"${now.code}" was published as a ${old.type} question and cannot become a ${now.type} question.`;
  }
  if (old.type === 'rating' && now.type === 'rating' && old.levels !== now.levels) {
    return `"${now.code}" was published with ${old.levels} levels; with ${now.levels} its numbers would mean something else.`;
  }
  if (old.type === 'rating' && now.type === 'rating' && old.minLabel && !same(old.minLabel, old.maxLabel)) {
    const isReversed = same(old.minLabel, now.maxLabel) && same(old.maxLabel, now.minLabel);
    if (isReversed) return `The scale of "${now.code}" would be reversed.`;
  }
  if (old.type === 'constantSum' && now.type === 'constantSum' && old.total !== now.total) {
    return `The shares of "${now.code}" were published as parts of ${old.total}, not of ${now.total}.`;
  }
  return undefined;
}

type Labelled = { code: string; label: string };

/** A label may be corrected freely, but one that moves to another published code would refile the answers. */
function movedLabel(old: Labelled[], now: Labelled[]): string | undefined {
  const key = (item: Labelled) => item.label.trim().toLowerCase();
  const [oldByCode, oldByLabel] = [new Map(old.map((i) => [i.code, i])), new Map(old.map((i) => [key(i), i]))];
  const nowByCode = new Map(now.map((item) => [item.code, item]));
  for (const item of now) {
    const [before, owner] = [oldByCode.get(item.code), oldByLabel.get(key(item))];
    if (!before || !owner || key(before) === key(item) || same(nowByCode.get(owner.code)?.label, owner.label)) continue;
    return `The code "${item.code}" meant "${before.label}" and cannot take the label of "${owner.code}", "${item.label}".`;
  }
  return undefined;
}

const listsOf = (question: Question): Labelled[][] =>
  question.type === 'matrix' ? [question.rows, question.columns] : 'choices' in question ? [question.choices] : [];

/** Whether a variable or choice that was removed comes back as something that it never was. */
function reuse(variable: Variable, earlier: Variable[], latest: Variable | undefined): string | undefined {
  if (!latest && !earlier.some((old) => same(old.label, variable.label))) {
    return `The code "${variable.code}" belonged to "${earlier.at(-1)!.label}", which was removed.`;
  }
  const current = new Set(latest?.choices.map(({ code }) => code));
  const returning = variable.choices.filter(({ code }) => !current.has(code));
  if (returning.length === 0) return undefined;
  const labels = new Map<string, string[]>();
  for (const { code, label } of earlier.flatMap((old) => old.choices))
    labels.set(code, [...(labels.get(code) ?? []), label]);
  const reused = returning.find(({ code, label }) => labels.get(code)?.every((old) => !same(old, label)));
  return reused && `The code "${reused.code}" of "${variable.code}" belonged to "${labels.get(reused.code)!.at(-1)}".`;
}

/** The changes in a draft that would give a code of any published version, oldest first, another meaning. */
export function refusedChanges(versions: Survey[], draft: Survey): Change[] {
  const paths = questionPaths(draft);
  const refusals = new Map<string, Change>();
  const refuse = (kind: Change['kind'], question: string, message: string | undefined) => {
    if (!message || refusals.has(question)) return;
    const consequence = 'Old and new answers would be mixed up. Undo the change, or use a new code.';
    refusals.set(question, { kind, path: paths.get(question)!, question, message, consequence, refused: true });
  };

  const published = new Map(versions.flatMap(expandedQuestions).map((question) => [question.code, question]));
  for (const question of expandedQuestions(draft)) {
    const old = published.get(question.code);
    if (!old) continue;
    refuse('meaning-changed', question.code, changeOfScale(old, question));
    listsOf(question).forEach((list, index) => {
      refuse('meaning-changed', question.code, movedLabel(listsOf(old)[index] ?? [], list));
    });
  }

  const history = versions.map((version) => new Map(variablesOf(version).map((variable) => [variable.code, variable])));
  for (const variable of variablesOf(draft)) {
    const earlier = history.flatMap((variables) => variables.get(variable.code) ?? []);
    const old = earlier.at(-1);
    if (!old) continue;
    if (old.kind !== variable.kind || old.role !== variable.role) {
      const [was, becomes] = [old, variable].map(({ kind, role }) => (old.kind === variable.kind ? role : kind));
      refuse(
        'meaning-changed',
        variable.question,
        `"${variable.code}" holds ${was} answers and cannot hold ${becomes} ones.`,
      );
    }
    refuse('code-reused', variable.question, reuse(variable, earlier, history.at(-1)?.get(variable.code)));
  }
  return [...refusals.values()];
}
