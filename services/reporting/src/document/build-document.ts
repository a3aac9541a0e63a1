import { Problem } from '@canvass/platform';
import {
  CLOSING_TEXTS,
  OPENING_TEXTS,
  type ReportDefinition,
  type ReportDocument,
  type Section,
} from '@canvass/reports';
import { safeHtml } from '@canvass/reports/safe-html';
import { sizeOf } from '../analysis/selection';
import { inLanguage } from '../study/design';
import type { Study } from '../study/study';
import { infoBlocks, weightingBlocks } from './blocks/info';
import { elementSections } from './element-sections';
import { drillDown, populationOf } from './population';
import { Presenter } from './presenter';
import { problemsOf } from './problems';
import { note, type ReportScope, type View } from './scope';
import { Wording } from './wording';

const MOST_BLOCKS = 10_000;

export async function openScope(original: Study, definition: ReportDefinition, view: View) {
  const study = inLanguage(original, definition.settings.language);
  const wording = new Wording(definition, study.survey);
  const { selection, summary } = await populationOf(study, definition);
  const presenter = new Presenter(study, definition, wording, selection);
  const minimum = view.isShared ? definition.settings.minimumGroupSize : 0;
  const whole: ReportScope = { study, definition, view, wording, presenter, selection, minimum };
  const drilled = await drillDown(whole);
  return { ...drilled, weighting: summary, scope: { ...whole, selection: drilled.selection } };
}

function textSections({ definition, wording }: ReportScope, keys: typeof OPENING_TEXTS | typeof CLOSING_TEXTS) {
  return keys.flatMap((key): Section[] => {
    const html = safeHtml(definition.texts[key]);
    return html ? [{ title: wording.labels[key], level: 1, blocks: [{ type: 'html', html }] }] : [];
  });
}

async function resultSections(scope: ReportScope): Promise<Section[]> {
  const { study, definition, wording, view } = scope;
  const problems = new Map(problemsOf(study, definition).map(({ path, message }) => [path, message]));
  const sections: Section[] = [];
  for (const [index, element] of definition.elements.entries()) {
    const problem = problems.get(`elements.${index}`);
    const questions = problem ? [] : await elementSections({ ...scope, element });
    const blocks = element.description ? [note(element.description)] : [];
    if (problem) blocks.push(note(view.isShared ? wording.labels.unavailable : problem, true));
    else if (!questions.length) blocks.push(note(wording.labels.noData));
    // An element without a heading goes on in the chapter before it.
    if (element.heading || !sections.length || blocks.length) {
      sections.push({ title: element.heading || wording.labels.summary, level: 1, blocks });
    }
    sections.push(...questions);
    if (sections.reduce((sum, section) => sum + section.blocks.length, 0) > MOST_BLOCKS) {
      throw new Problem(
        'unprocessable',
        `A report has at most ${MOST_BLOCKS} tables and charts. Split it into several.`,
      );
    }
  }
  return sections;
}

/** Calculates a report. */
export async function buildDocument(study: Study, definition: ReportDefinition, view: View): Promise<ReportDocument> {
  const { scope, drills, isTooSmall, weighting } = await openScope(study, definition, view);
  const { wording, selection, minimum } = scope;
  const { labels } = wording;
  const notices = (['simulated', 'outdated'] as const).filter((flag) => study.flags[flag]).map((flag) => labels[flag]);
  const frame = {
    title: definition.heading || study.survey.name,
    subtitle: definition.heading ? study.survey.name : '',
    language: wording.language,
    template: definition.template,
    labels,
    header: safeHtml(definition.texts.header),
    footer: safeHtml(definition.texts.footer),
    simulated: Boolean(study.flags.simulated),
    drills,
  };
  if (isTooSmall)
    return {
      ...frame,
      responses: null,
      notices: [...notices, wording.say('hidden', { count: minimum })],
      sections: [],
    };

  // That a report is weighted is said even when its other details are left out.
  const info = [
    ...(definition.settings.showInfo ? await infoBlocks(scope) : []),
    ...(weighting ? weightingBlocks(scope, weighting) : []),
  ];
  const sections: Section[] = [
    ...(info.length ? [{ title: labels.info, level: 1 as const, blocks: info }] : []),
    ...textSections(scope, OPENING_TEXTS),
    ...(await resultSections(scope)),
    ...textSections(scope, CLOSING_TEXTS),
  ];
  return { ...frame, responses: sizeOf(selection), notices, sections };
}
