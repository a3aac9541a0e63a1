import { INVITEE_PREFIX, LANGUAGE_VARIABLE, PARAMETER_PREFIX, passes } from '@canvass/survey';
import {
  answered,
  chose,
  compared,
  everyOf,
  negated,
  someOf,
  Untranslatable,
  type Comparison,
  type Logic,
} from '../foreign/logic';
import { languageTag } from '../foreign/names';
import { nodes, text, type Node } from './json';
import type { Referent } from './question-reader';

const COMPARISONS = new Map(
  Object.entries<Comparison>({
    EqualTo: 'eq',
    LessThan: 'lt',
    LessThanOrEqual: 'le',
    GreaterThan: 'gt',
    GreaterThanOrEqual: 'ge',
    Contains: 'contains',
  }),
);
/** Operators that are the negation of another. */
const OPPOSITES = new Map(
  Object.entries({
    NotSelected: 'Selected',
    NotEqualTo: 'EqualTo',
    NotEmpty: 'Empty',
    DoesNotContain: 'Contains',
    NotDisplayed: 'Displayed',
  }),
);
const INVITEE_FIELDS = new Map(
  Object.entries({ FirstName: 'name', Email1: 'email', RecipientFirstName: 'name', RecipientEmail: 'email' }),
);
const MOST_ASSIGNMENTS = 50;

const parse = (locator: string) => /^q:\/\/([^/]+)\/([^/]+)\/?(.*)$/.exec(locator.replace('%23', '#'))?.slice(1) ?? [];

/** What logic and piping can refer to: the questions so far, and embedded data. */
export class References {
  readonly questions = new Map<string, Referent>();
  /** When each question is shown. */
  readonly shown = new Map<string, Logic>();
  /** The values that the flow gives each embedded field, in order. Any other field comes from the link. */
  readonly assignments = new Map<string, { value: string; when: Logic }[]>();

  /** Within a group "and" binds tighter than "or", and likewise between groups. */
  logic(expression: unknown): Logic {
    const combine = (parts: Node[], isOr: (part: Node) => boolean, translate: (part: Node) => Logic) => {
      const alternatives: Logic[][] = [];
      for (const part of parts)
        (alternatives.length && !isOr(part) ? alternatives.at(-1)! : alternatives[alternatives.push([]) - 1]!).push(
          translate(part),
        );
      return parts.length ? someOf(alternatives.map(everyOf)) : true;
    };
    const isOr = (test: Node) => /^or$/i.test(text(test.Conjuction ?? test.Conjunction));
    return combine(
      nodes(expression),
      (group) => group.Type !== 'AndIf',
      (group) => combine(nodes(group), isOr, (test) => this.test(test)),
    );
  }

  test(test: Node): Logic {
    const [kind, operator, left, right] = [
      test.LogicType,
      test.Operator,
      test.LeftOperand ?? test.ChoiceLocator,
      test.RightOperand,
    ].map(text) as [string, string, string, string];
    if (OPPOSITES.has(operator)) return negated(this.test({ ...test, Operator: OPPOSITES.get(operator) }));
    if (kind === 'BooleanValue') return text(test.Value).toLowerCase() !== 'false' && test.Value !== false;
    const [op, value] = operator === 'Empty' ? (['eq', ''] as const) : [COMPARISONS.get(operator), right];
    const logic = right.includes('${')
      ? undefined
      : kind === 'Question'
        ? this.ofQuestion(left, operator, op, value)
        : op && this.ofData(kind, left, op, value);
    if (logic === undefined) throw new Untranslatable([kind, left, operator, right].join(' ').trim());
    return logic;
  }

  /** What `${locator}` shows, in our piping. */
  piping(locator: string): string | undefined {
    const field = /^e:\/\/Field\/([\w. -]+)$/.exec(locator)?.[1];
    const assigned = field ? this.assignments.get(field) : undefined;
    if (assigned)
      return assigned.at(-1)!.when === true && !assigned.at(-1)!.value.includes('${')
        ? assigned.at(-1)!.value
        : undefined;
    const [id = '', what = '', rest = ''] = parse(locator);
    const question = this.questions.get(id);
    const isChoice = what === 'ChoiceGroup' && rest.startsWith('SelectedChoices') && question?.choices.size;
    const variable = field
      ? PARAMETER_PREFIX + field
      : INVITEE_FIELDS.has(locator.slice(4))
        ? INVITEE_PREFIX + INVITEE_FIELDS.get(locator.slice(4))
        : isChoice
          ? question.code
          : /Entry(Value)?$/.test(what) && question?.entries.get(rest);
    return variable ? `\${${variable}}` : undefined;
  }

  private ofData(kind: string, name: string, op: Comparison, value: string): Logic | undefined {
    if (kind === 'PanelData')
      return compared(INVITEE_PREFIX + (INVITEE_FIELDS.get(name.slice(4)) ?? name.slice(4)), op, value);
    if (kind !== 'EmbeddedField') return undefined;
    if (name === 'Q_Language') return compared(LANGUAGE_VARIABLE, op, languageTag(value) ?? value);
    const assigned = this.assignments.get(name) ?? [];
    if (name.startsWith('Q_') || assigned.length > MOST_ASSIGNMENTS || assigned.some((one) => one.value.includes('${')))
      return undefined;
    const holdsFor = (given: string) => (value === '' ? given === '' : passes({ variable: name, op, value }, given));
    return assigned.reduce<Logic>(
      (before, { value: given, when }) => (holdsFor(given) ? someOf([when, before]) : everyOf([negated(when), before])),
      compared(PARAMETER_PREFIX + name, op, value),
    );
  }

  private ofQuestion(locator: string, operator: string, op: Comparison | undefined, value: string): Logic | undefined {
    const [id = '', what = '', rest = ''] = parse(locator);
    const question = this.questions.get(id);
    if (!question) return undefined;
    const { code, choices, answers, rows, entries } = question;
    const [first = '', second = ''] = rest.split('/');
    const inAnyRow = (answer?: string) =>
      answer === undefined ? undefined : someOf([...rows.values()].map((row) => chose(row, answer)));
    // Of a count, only "none" and "some" can be said.
    const counted = (some: Logic | undefined) => {
      const test = `${op} ${value}`;
      if (some === undefined) return undefined;
      return ['gt 0', 'ge 1'].includes(test)
        ? some
        : ['eq 0', 'lt 1', 'le 0'].includes(test)
          ? negated(some)
          : undefined;
    };
    if (what === 'QuestionDisplayed' && operator === 'Displayed') return this.shown.get(id);
    if (what === 'SelectedChoicesCount') return counted(answered(code));
    if (what === 'SelectedAnswerCount') return counted(inAnyRow(answers.get(first)));
    if (what === 'SelectableAnswer' && operator === 'Selected') return inAnyRow(answers.get(first));
    if (what === 'SelectableChoice' && operator === 'Selected') {
      if (second)
        return rows.has(first) && answers.has(second) ? chose(rows.get(first)!, answers.get(second)!) : undefined;
      return choices.has(first) ? chose(code, choices.get(first)!) : undefined;
    }
    const entry = /Entry(Value)?$|^Rank$/.test(what) ? entries.get(rest) : undefined;
    return entry && op ? compared(entry, op, value) : undefined;
  }
}
