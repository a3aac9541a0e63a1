import { choicesNamedBy, isContextVariable, testsOf } from '../conditions/condition';
import { conditionsOf, type ConditionUse } from '../conditions/uses';
import type { Plan, PlannedQuestion } from '../interview/plan';
import { canHold } from './can-hold';
import { error, warning, type Finding } from './finding';

function* checkCondition(plan: Plan, use: ConditionUse, targets: PlannedQuestion[]): Generator<Finding> {
  const { condition, path, title } = use;
  const first = targets.reduce((a, b) => (b.index < a.index ? b : a), targets[0]!) as PlannedQuestion | undefined;
  for (const test of testsOf(condition).filter(({ variable }) => !isContextVariable(variable))) {
    const source = plan.variables.get(test.variable);
    if (!source) {
      const message = `${title} tests "${test.variable}", which does not exist.`;
      yield error('unknown-variable', path, message, first?.question.code, test.variable);
      continue;
    }
    const sourceCode = source.planned.question.code;
    if (first && source.planned.index >= first.index) {
      const message = `${title} decides on "${first.question.code}" by "${test.variable}", which is not asked before it.`;
      yield error('looks-forward', path, message, first.question.code, test.variable);
    } else if (first?.section === source.planned.section && first.section.shuffle) {
      const message = `${title} tests "${test.variable}", which random order may put after "${first.question.code}".`;
      yield warning('shuffled-source', path, message, first.question.code, test.variable);
    }
    if (!source.field.choices) continue;
    const codes = new Set(source.field.choices.map(({ code }) => code));
    for (const value of choicesNamedBy(test).filter((one) => !codes.has(one))) {
      yield error(
        'unknown-choice',
        path,
        `${title} names "${value}", which is no choice of "${test.variable}".`,
        sourceCode,
        value,
      );
    }
  }
}

export function* checkLogic(plan: Plan): Generator<Finding> {
  const { survey } = plan;
  const questions = new Map(plan.questions.map((planned) => [planned.question.code, planned]));
  const fieldOf = (code: string) => plan.variables.get(code)?.field;
  for (const use of conditionsOf(survey)) {
    const findings = [
      ...checkCondition(
        plan,
        use,
        use.targets.flatMap((code) => questions.get(code) ?? []),
      ),
    ];
    yield* findings;
    if (findings.length === 0 && !canHold(use.condition, fieldOf)) {
      const source = plan.variables.get(testsOf(use.condition)[0]?.variable ?? '')?.planned.question.code;
      yield error('never-holds', use.path, `${use.title} can never hold.`, use.targets[0] ?? source);
    }
  }
  const included = new Set<string>();
  for (const [index, rule] of survey.branching.entries()) {
    if (rule.effect !== 'exclude' && rule.effect !== 'include') continue;
    const [path, title] = [`branching.${index}.questions`, `The rule "${rule.name || index + 1}"`];
    if (rule.questions.length === 0) yield warning('rule-without-questions', path, `${title} names no question.`);
    for (const code of rule.questions) {
      const target = questions.get(code)?.question;
      if (!target)
        yield error('unknown-question', path, `${title} names "${code}", which does not exist.`, undefined, code);
      else if (rule.effect === 'include' && !target.excluded) {
        yield warning('needless-include', path, `${title} includes "${code}", which is asked anyway.`, code, code);
      }
      if (rule.effect === 'include') included.add(code);
    }
  }
  for (const [s, section] of survey.sections.entries()) {
    for (const [q, { code, excluded }] of section.questions.entries()) {
      if (!excluded || included.has(code)) continue;
      const path = `sections.${s}.questions.${q}.excluded`;
      yield error('never-included', path, `"${code}" is excluded, and no rule includes it.`, code);
    }
  }
}
