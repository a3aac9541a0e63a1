import { LIMITS, PARAMETER_PREFIX, testsOf, type QuestionInput, type SurveyInput } from '@canvass/survey';
import { FileError } from '@canvass/tables';
import { attempt, everyOf, negated, type Logic } from '../foreign/logic';
import { redirectIn } from '../foreign/names';
import { convertQuestion, piped, type Conversion } from './convert-question';
import { node, nodes, text, type Node } from './json';

type Section = NonNullable<SurveyInput['sections']>[number] & { questions: QuestionInput[] };
type Rule = NonNullable<SurveyInput['branching']>[number];

/** While `when` holds, questions are left out up to `until`: a question's id, the block's end or the survey's. */
interface Skip {
  name: string;
  when: Logic;
  until: string;
  questions: string[];
}

const MOST_DEPTH = 50;

/** Lays a survey flow out as one line of pages, with its branches, skips and endings as conditions. */
export class Flow {
  readonly sections: Section[] = [];
  /** The first redirect of an ending that screens out, and that of the ending which everybody else reaches. */
  readonly redirects: { screenOutRedirect?: string; redirect?: string } = {};
  private readonly screenOuts: Rule[] = [];
  private readonly skips: Skip[] = [];
  private open: Skip[] = [];
  private readonly placed = new Set<string>();
  private hasEnded = false;
  /** Inside a randomiser that shows each respondent only some of its elements. */
  private drawing = 0;

  constructor(
    private readonly conversion: Conversion,
    private readonly blocks: Map<string, Node>,
    private readonly questions: Map<string, Node>,
  ) {}

  get rules(): Rule[] {
    const exclusions = this.skips.flatMap(({ name, when, questions }): Rule[] =>
      typeof when === 'object' && questions.length ? [{ name, when, effect: 'exclude', questions }] : [],
    );
    return [...exclusions, ...this.screenOuts];
  }

  follow(steps: unknown, reached: Logic = true, depth = 0): void {
    if (depth > MOST_DEPTH)
      throw new FileError('file-too-large', `The survey flow is nested deeper than ${MOST_DEPTH} levels.`);
    const { references, warn } = this.conversion;
    for (const step of nodes(steps)) {
      const [type, name] = [text(step.Type), `Flow element ${text(step.FlowID)}`];
      if (type === 'Block' || type === 'Standard') this.addBlock(text(step.ID), reached);
      else if (type === 'EndSurvey') this.end(step, reached, name);
      else if (type === 'EmbeddedData') this.assign(step, reached);
      else if (type === 'Branch') {
        const lost = (reason: string) =>
          warn(
            undefined,
            `${name}: the branch cannot be translated (${reason}). Its questions are always shown, and it ends no interview.`,
          );
        const logic = attempt(() => references.logic(step.BranchLogic), lost);
        const inner = logic === undefined ? nodes(step.Flow).filter((one) => one.Type !== 'EndSurvey') : step.Flow;
        this.follow(inner, everyOf([reached, logic ?? true]), depth + 1);
      } else if (type === 'BlockRandomizer') {
        const [shown, all] = [Number(step.SubSet), nodes(step.Flow).length];
        const isDraw = shown < all;
        warn(
          undefined,
          `${name}: the randomiser ${isDraw ? `showed ${shown} of its ${all} elements` : 'shuffled its elements'}. They are all shown to everyone, in order.`,
        );
        this.drawing += Number(isDraw);
        this.follow(step.Flow, reached, depth + 1);
        this.drawing -= Number(isDraw);
      } else {
        if (type !== 'Group')
          warn(undefined, `${name}: ${type} has no counterpart. What it holds is shown to everyone, in order.`);
        this.follow(step.Flow, reached, depth + 1);
      }
    }
  }

  /** Blocks that the flow leaves out are kept, hidden, so that nothing of the questionnaire is lost. */
  addUnusedBlocks(): void {
    this.open = [];
    for (const id of this.blocks.keys()) if (!this.placed.has(id)) this.addBlock(id, false);
  }

  private assign(step: Node, when: Logic): void {
    const { references, warn } = this.conversion;
    for (const { Field, Type, Value } of nodes(step.EmbeddedData)) {
      const field = text(Field);
      if (Type !== 'Custom') continue;
      // Taking each value in turn would put everybody in the last arm of an experiment.
      if (this.drawing) {
        warn(
          undefined,
          `The embedded field "${field}" was drawn at random. Set it in the link, as ${PARAMETER_PREFIX}${field}.`,
        );
        continue;
      }
      references.assignments.set(field, [...(references.assignments.get(field) ?? []), { value: text(Value), when }]);
      warn(undefined, `The embedded field "${field}" is not stored with the responses.`);
    }
  }

  private end(step: Node, when: Logic, name: string): void {
    const { warn } = this.conversion;
    const options = node(step.Options);
    const screensOut = /Screened|QuotaMet/.test(text(options.ResponseFlag)) || options.IgnoreResponse === 'Yes';
    const isRedirect = options.SurveyTermination === 'Redirect';
    const address = isRedirect
      ? redirectIn(text(options.EOSRedirectURL), (url) => piped(this.conversion, url))
      : undefined;
    const setting =
      when === true && !this.hasEnded
        ? 'redirect'
        : typeof when === 'object' && screensOut
          ? 'screenOutRedirect'
          : undefined;
    const isKept = setting && address && (this.redirects[setting] ??= address) === address;
    if (!isKept && (options.EOSRedirectURL || options.EOSMessage))
      warn(undefined, `${name}: its own closing message or redirect was dropped.`);
    if (typeof when === 'boolean') return void (this.hasEnded ||= when);
    if (!screensOut) return this.skip(name, when, 'ENDOFSURVEY');
    const lastPage = this.sections.at(-1)?.questions ?? [];
    const isOnTime = testsOf(when).some(({ variable }) =>
      lastPage.some(({ code }) => variable === code || variable.startsWith(`${code}_`)),
    );
    if (!isOnTime)
      warn(undefined, `${name} screens out as soon as its answers are known, which is earlier than in the flow.`);
    this.screenOuts.push({ name, when, effect: 'screenOut' });
  }

  private skip(name: string, when: Logic, until: string): void {
    const skip = { name, when, until, questions: [] };
    if (this.skips.push(skip) > LIMITS.rules)
      throw new FileError('file-too-large', `The limit is ${LIMITS.rules} skips.`);
    this.open.push(skip);
  }

  private addBlock(id: string, reached: Logic): void {
    const { warn } = this.conversion;
    const block = this.blocks.get(id);
    if (!block) return warn(undefined, `The flow names the block ${id}, which the file lacks.`);
    const name = `The block "${text(block.Description).slice(0, 100)}"`;
    if (this.placed.has(id))
      return warn(undefined, `${name} is in the flow more than once. Only its first place was kept.`);
    this.placed.add(id);
    const { RandomizeQuestions: randomization, Looping } = node(block.Options);
    const shuffle = text(randomization).startsWith('Random');
    if (['Advanced', 'RandomWithOnlyX'].includes(text(randomization)))
      warn(undefined, `${name} shows all of its questions, not a random few.`);
    if (text(Looping) && Looping !== 'None') warn(undefined, `${name} is asked once and does not loop.`);

    let page: Section | undefined;
    for (const element of nodes(block.BlockElements)) {
      const questionId = text(element.QuestionID);
      const source = this.questions.get(questionId);
      if (element.Type === 'Page Break') page = undefined;
      if (!source || this.placed.has(questionId)) continue;
      this.placed.add(questionId);
      this.open = this.open.filter(({ until }) => until !== questionId);
      const isPassedOver = this.hasEnded || this.open.some(({ when }) => when === true);
      const question = convertQuestion(this.conversion, source, !isPassedOver && reached);
      if (!page) this.sections.push((page = { pageBreak: true, shuffle, questions: [] }));
      page.questions.push(question);
      for (const skip of this.open) skip.questions.push(question.code);
      // As in Qualtrics, a page ends after a question that can skip.
      if (this.addSkips(element, question.code)) page = undefined;
    }
    this.open = this.open.filter(({ until }) => until === 'ENDOFSURVEY');
  }

  private addSkips(element: Node, code: string): boolean {
    const { references, warn } = this.conversion;
    const earlier: Logic[] = [];
    for (const { Condition, Locator, ChoiceLocator, Value, SkipToDestination } of nodes(element.SkipLogic).slice(
      0,
      100,
    )) {
      const test = {
        LogicType: 'Question',
        Operator: Condition,
        LeftOperand: Locator ?? ChoiceLocator,
        RightOperand: Value,
      };
      const logic = attempt(
        () => references.test(test),
        (reason) => warn(code, `A skip cannot be translated (${reason}). It was dropped.`),
      );
      if (logic === undefined) continue;
      // The first skip that holds is taken, and none is if the question was not shown.
      const wasShown = everyOf([references.shown.get(text(element.QuestionID)) ?? true, ...this.skipsOver(code)]);
      const when = everyOf([wasShown, ...earlier.map(negated), logic]);
      if (earlier.some((other) => JSON.stringify(other) === JSON.stringify(logic)))
        warn(code, 'A skip that an earlier one always overrules was dropped.');
      else this.skip(`Skip after ${code}`, when, text(SkipToDestination));
      earlier.push(logic);
    }
    return earlier.length > 0;
  }

  private skipsOver(code: string): Logic[] {
    return this.open.filter(({ questions }) => questions.at(-1) === code).map(({ when }) => negated(when));
  }
}
