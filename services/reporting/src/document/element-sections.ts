import { hasFrequencies, type Block, type Content, type ReportElement, type Section } from '@canvass/reports';
import { questionsOf } from '@canvass/survey';
import type { Study, StudyVariable } from '../study/study';
import { bannerBlocks } from './blocks/banner';
import { crosstabBlocks } from './blocks/crosstab';
import { dropOffBlocks, durationBlocks, timelineBlocks } from './blocks/fieldwork';
import { frequencyBlocks } from './blocks/frequencies';
import { groupBlocks } from './blocks/groups';
import { isListed, textCountBlocks, textListBlocks } from './blocks/texts';
import { isCheckbox } from './presenter';
import { note, type ReportScope, type Scope } from './scope';

const FIELDWORK = { timeline: timelineBlocks, dropOff: dropOffBlocks, duration: durationBlocks };
const isFieldwork = (content: Content): content is keyof typeof FIELDWORK => content in FIELDWORK;

function groupedBy<T>(items: T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) (groups.get(keyOf(item)) ?? groups.set(keyOf(item), []).get(keyOf(item))!).push(item);
  return groups;
}

/** The variables of the questions that an element reports on, in the element's order. */
export function variablesIn(study: Study, { questions, contents }: ReportElement): StudyVariable[] {
  if (contents.every(isFieldwork)) return [];
  const byQuestion = groupedBy(study.design.variables, ({ question }) => question);
  return questions ? [...new Set(questions)].flatMap((code) => byQuestion.get(code) ?? []) : study.design.variables;
}

function headingOf({ wording, study }: Scope, variable: StudyVariable): string | undefined {
  const { role, kind, partLabel: text } = variable;
  if (!text) return role === 'comment' ? wording.labels.comment : undefined;
  if (role === 'inText') return wording.say('inText', { text });
  if (role !== 'matrixCell' || kind === 'text') return text;
  const isBox = isCheckbox(study.variable(variable.code)!);
  return wording.say(kind === 'number' ? 'numericCell' : isBox ? 'checkboxCell' : 'dropdownCell', { text });
}

const headed = (text: string | undefined, blocks: Block[]): Block[] =>
  text && blocks.length ? [{ type: 'heading', text }, ...blocks] : blocks;

async function variableBlocks(scope: Scope, variable: StudyVariable, isInGroupTable: boolean): Promise<Block[]> {
  const { contents, by } = scope.element;
  const has = (content: Content) => contents.includes(content);
  if (variable.kind === 'text') {
    if (isListed(contents, variable)) return textListBlocks(scope, variable);
    return hasFrequencies(scope.element) && variable.role !== 'other' ? textCountBlocks(scope, variable) : [];
  }
  const blocks: Block[] = [];
  if (has('details') || (has('summary') && !isInGroupTable)) {
    // The group's chart has shown this variable already.
    const element = isInGroupTable ? { ...scope.element, charts: [] } : scope.element;
    blocks.push(...(await frequencyBlocks({ ...scope, element }, variable, has('details'))));
  }
  const others = by.filter((code) => code !== variable.code).map((code) => scope.presenter.variable(code)!);
  for (const other of has('crosstab') ? others : []) blocks.push(...(await crosstabBlocks(scope, variable, other)));
  if (has('banner') && others.length) blocks.push(...(await bannerBlocks(scope, variable, others)));
  return blocks;
}

async function questionBlocks(scope: Scope, variables: StudyVariable[]): Promise<Block[]> {
  const blocks: Block[] = [];
  for (const group of groupedBy(variables, ({ group, code }) => group ?? ` ${code}`).values()) {
    const isTable = ['matrixRow', 'rank', 'share'].includes(group[0]!.role);
    if (isTable && hasFrequencies(scope.element)) blocks.push(...(await groupBlocks(scope, group)));
    for (const variable of group)
      blocks.push(...headed(headingOf(scope, variable), await variableBlocks(scope, variable, isTable)));
  }
  return blocks;
}

/** A section for each question that the element has something to say about, then its fieldwork. */
export async function elementSections(scope: Scope): Promise<Section[]> {
  const { study, element, wording, presenter } = scope;
  const numbers = new Map(
    [...new Set(study.design.variables.map(({ question }) => question))].map((code, at) => [code, at + 1]),
  );
  const asked = new Set(questionsOf(study.survey).map(({ code }) => code));
  const sections: Section[] = [];
  for (const [question, variables] of groupedBy(variablesIn(study, element), (variable) => variable.question)) {
    const blocks = await questionBlocks(
      scope,
      variables.map(({ code }) => ({
        ...presenter.variable(code)!,
        ...(code === question && { partLabel: undefined }),
      })),
    );
    if (!blocks.length) continue;
    const text = presenter.settingsOf(question)?.title || variables[0]!.questionLabel;
    const title = wording.say('question', { number: numbers.get(question)!, text });
    sections.push({
      title,
      level: 2,
      blocks: asked.has(question) ? blocks : [note(wording.labels.retired), ...blocks],
    });
  }
  for (const content of new Set(element.contents.filter(isFieldwork))) {
    sections.push({ title: wording.labels[content], level: 2, blocks: await FIELDWORK[content](scope) });
  }
  return sections;
}

/** The first element that lists the texts of this variable. */
export const elementListing = ({ study, definition }: ReportScope, code: string) =>
  definition.elements.find((element) =>
    variablesIn(study, element).some((variable) => variable.code === code && isListed(element.contents, variable)),
  );
