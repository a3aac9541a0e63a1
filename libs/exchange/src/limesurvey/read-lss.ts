import type { SurveyInput } from '@canvass/survey';
import { FileError, type XmlElement } from '@canvass/tables';
import { assemble, refuseTooMany, type ForeignSurvey } from '../foreign/assemble';
import { attempt, everyOf, someOf, Untranslatable } from '../foreign/logic';
import { labelText, numberIn, redirectIn } from '../foreign/names';
import type { Warn } from '../foreign/repair';
import { Questionnaire } from './questionnaire';
import { groupBy, readTables, type LimeTables, type Row } from './tables';

function sectionsOf(
  tables: LimeTables,
  questionnaire: Questionnaire,
  language: string,
  warn: Warn,
): SurveyInput['sections'] {
  const { format } = tables.settings;
  return tables.groups.flatMap(({ row, text, questions: sources }): NonNullable<SurveyInput['sections']> => {
    const title = labelText(questionnaire.piped(text('group_name', language)));
    if (row.randomization_group)
      warn(undefined, `The group "${title}" keeps its place and is not shuffled with others.`);
    const logic = questionnaire.logic(row.grelevance ?? '', undefined, `The group "${title}"`);
    const heading = {
      title: title || undefined,
      text: questionnaire.piped(text('description', language)) || undefined,
    };
    const randomGroups = new Set(sources.map(({ attributes }) => attributes.get('random_group')?.row.value ?? ''));
    const shuffle = format !== 'S' && sources.length > 1 && randomGroups.size === 1 && !randomGroups.has('');
    const questions = sources.map((source) => {
      const question = questionnaire.convert(source, logic, shuffle);
      if (tables.defaultValues.has(source.row.qid)) warn(question.code, 'Its default answer was dropped.');
      return question;
    });
    if (format !== 'S' || !questions.length) return [{ ...heading, pageBreak: format !== 'A', shuffle, questions }];
    return questions.map((question, index) => ({
      ...(index ? { title: heading.title } : heading),
      pageBreak: true,
      questions: [question],
    }));
  });
}

function quotasOf(
  { quotas }: LimeTables,
  questionnaire: Questionnaire,
  language: string,
  warn: Warn,
): SurveyInput['quotas'] {
  function member({ qid, code = '' }: Row) {
    const [row, column] = code.split(/-(?=[^-]+$)/);
    const [whole, part] = [questionnaire.resolve(`0X0X${qid}`), questionnaire.resolve(`0X0X${qid}${row}`)];
    if (!whole && !(part && column)) throw new Untranslatable(`answer "${code}"`);
    return whole ? whole.compare('eq', code) : part!.compare('eq', column!);
  }
  const names = new Set<string>();
  return quotas.flatMap(({ row, members, texts }) => {
    const given = labelText(row.name ?? '') || 'Quota';
    const name = names.has(given) ? `${given} ${row.id}` : given;
    names.add(name);
    const dropped = (reason: string) => warn(undefined, `The quota "${name}" was dropped (${reason}).`);
    const when = attempt(
      () => everyOf([...groupBy(members, (one) => one.qid).values()].map((same) => someOf(same.map(member)))),
      dropped,
    );
    if (row.active === '0' || typeof when === 'boolean')
      dropped(row.active === '0' ? 'it is not active' : 'it names no answer');
    if (row.active === '0' || typeof when !== 'object') return [];
    if (row.action === '2')
      warn(undefined, `The quota "${name}" ends the interview without a chance to change the answer.`);
    const message = questionnaire.piped(texts?.text('quotals_message', language) ?? '') || undefined;
    const redirect =
      row.autoload_url === '1'
        ? redirectIn(texts?.text('quotals_url', language) ?? '', (url) => questionnaire.piped(url))
        : undefined;
    return [{ name, when, limit: Math.max(0, Math.trunc(numberIn(row.qlimit) ?? 0)), message, redirect }];
  });
}

function build(tables: LimeTables, language: string, warn: Warn): SurveyInput {
  const { settings } = tables;
  const questionnaire = new Questionnaire(language, warn);
  const text = (field: string) => tables.texts?.text(`surveyls_${field}`, language) ?? '';
  const piped = (html: string) => questionnaire.piped(html);
  const policy = settings.showsurveypolicynotice === '0' ? '' : text('policy_notice');
  const introduction =
    piped(text('description') + text('welcometext') + (policy && `<div>${policy}</div>`)) || undefined;
  const sections = sectionsOf(tables, questionnaire, language, warn);
  const endUrl = redirectIn(text('url'), piped);
  const redirect = settings.autoredirect === 'Y' ? endUrl : undefined;
  const isLink = endUrl && !redirect && !/["<>$]/.test(endUrl);
  const endLink = isLink ? `<p><a href="${endUrl}">${piped(text('urldescription')) || endUrl}</a></p>` : '';
  if (text('url') && !redirect && !isLink)
    warn(undefined, `The link at the end (${text('url').slice(0, 80)}) was dropped.`);
  if (settings.startdate || settings.expires) warn(undefined, 'The start and expiry dates were dropped.');
  if (tables.hasAssessments) warn(undefined, 'The assessments were dropped.');
  if (policy) warn(undefined, 'The privacy policy is part of the introduction, without its checkbox.');
  warn(undefined, 'The theme, the mail templates and the participant settings were not imported.');
  return {
    name: labelText(text('title')).slice(0, 255).trim() || 'Imported survey',
    settings: {
      backButton: settings.allowprev === 'Y',
      saveAndReturn: settings.allowsave === 'Y',
      anonymity: settings.anonymized === 'Y' ? 'full' : 'none',
      oncePer: settings.usecookie === 'Y' ? 'cookie' : undefined,
      introductionPage: Boolean(introduction) && settings.showwelcome !== 'N' && settings.format !== 'A',
      languageSwitch: new Set(tables.languages).size > 1 ? 'top' : 'url',
      redirect,
    },
    look: {
      progress: settings.showprogress === 'N' ? 'none' : 'percent',
      numbering: settings.showqnumcode === 'X' ? 'none' : 'default',
    },
    texts: { introduction, thankYou: piped(text('endtext')) + endLink || undefined },
    sections,
    quotas: quotasOf(tables, questionnaire, language, warn),
  };
}

/** Reads a LimeSurvey survey structure (.lss), in the layout of version 2 or in that of version 4 and later. */
export function readLss(root: XmlElement): ForeignSurvey {
  const kind = root.children.find(({ name }) => name === 'LimeSurveyDocType')?.text.trim();
  if (kind !== 'Survey') {
    const what = kind ? `a LimeSurvey export of the kind "${kind.slice(0, 40)}"` : 'not a LimeSurvey file';
    throw new FileError('wrong-file-kind', `This is ${what}. Export the survey structure (.lss).`);
  }
  const tables = readTables(root);
  refuseTooMany(tables.groups.reduce((sum, { questions }) => sum + questions.length, 0));
  return assemble((language, warn) => build(tables, language, warn), tables.languages);
}
