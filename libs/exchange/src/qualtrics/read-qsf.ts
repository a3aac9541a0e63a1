import type { SurveyInput } from '@canvass/survey';
import { FileError } from '@canvass/tables';
import { assemble, refuseTooMany, type ForeignSurvey } from '../foreign/assemble';
import { attempt } from '../foreign/logic';
import { codeMaker, labelText, numberIn, redirectIn } from '../foreign/names';
import type { Warn } from '../foreign/repair';
import { piped, type Conversion } from './convert-question';
import { Flow } from './flow';
import { isOn, node, nodes, text, type Node } from './json';
import { References } from './references';

function partsOf(file: Node) {
  const payloads = (kind: string) =>
    nodes(file.SurveyElements)
      .filter(({ Element }) => Element === kind)
      .map(({ Payload }) => node(Payload));
  const blocks = payloads('BL')
    .flatMap(nodes)
    .filter(({ Type }) => Type !== 'Trash');
  const used = new Set(blocks.flatMap((block) => nodes(block.BlockElements)).map(({ QuestionID }) => text(QuestionID)));
  const questions = payloads('SQ').filter(({ QuestionID }) => used.has(text(QuestionID)));
  return {
    entry: node(file.SurveyEntry),
    options: payloads('SO')[0] ?? {},
    flow: payloads('FL')[0]?.Flow ?? blocks.map(({ ID }) => ({ Type: 'Block', ID })),
    blocks: new Map(blocks.map((block) => [text(block.ID), block])),
    questions: new Map(questions.map((question) => [text(question.QuestionID), question])),
    quotas: payloads('QO'),
    hasScoring: payloads('SCO').some(({ ScoringCategories }) => nodes(ScoringCategories).length),
  };
}
type Parts = ReturnType<typeof partsOf>;

function quotasOf({ quotas }: Parts, { references, warn }: Conversion): SurveyInput['quotas'] {
  const names = new Set<string>();
  return quotas.flatMap((quota) => {
    const given = labelText(text(quota.Name)) || 'Quota';
    const name = names.has(given) ? `${given} ${names.size + 1}` : given;
    names.add(name);
    const dropped = (reason: string) => void warn(undefined, `The quota "${name}" was dropped (${reason}).`);
    if (quota.LogicType !== 'Simple') return dropped('it is a cross quota') ?? [];
    if (quota.QuotaAction !== 'EndCurrentSurvey') return dropped('it does not end the interview') ?? [];
    const when = attempt(() => references.logic(quota.Logic), dropped);
    if (typeof when === 'boolean') dropped('it names no answer');
    const limit = Math.max(0, Math.trunc(numberIn(text(quota.Occurrences)) ?? 0));
    return typeof when === 'object'
      ? [{ name, when, limit, redirect: redirectIn(text(node(quota.EndSurveyOptions).EOSRedirectURL)) }]
      : [];
  });
}

function build(parts: Parts, language: string, warn: Warn): SurveyInput {
  const { entry, options } = parts;
  const conversion = { language, warn, references: new References(), codeFor: codeMaker('q', true) };
  const frame = (html: unknown) => (labelText(text(html)) ? piped(conversion, text(html)) : undefined);
  const texts = {
    windowTitle: labelText(text(options.SurveyTitle)) || undefined,
    header: frame(options.Header),
    footer: frame(options.Footer),
  };
  const flow = new Flow(conversion, parts.blocks, parts.questions);
  flow.follow(parts.flow);
  flow.addUnusedBlocks();

  const redirect =
    options.SurveyTermination === 'Redirect'
      ? redirectIn(text(options.EOSRedirectURL), (url) => piped(conversion, url))
      : undefined;
  const password = isOn(options.PasswordProtection) ? text(options.Password).slice(0, 200) : '';
  if (options.SurveyTermination === 'Redirect' && !redirect) warn(undefined, 'The redirect at the end was dropped.');
  if (options.EOSMessage) warn(undefined, 'The closing message is stored at Qualtrics and was not imported.');
  if (options.SurveyProtection === 'ByInvitation')
    warn(undefined, 'The survey was by invitation only. Here it is open until you restrict it.');
  if (options.SurveyExpiration === 'on') warn(undefined, 'The start and expiry dates were dropped.');
  if (parts.hasScoring) warn(undefined, 'The scoring was dropped.');
  warn(undefined, 'The look of the survey was not imported.');
  return {
    name: labelText(text(entry.SurveyName)).slice(0, 255).trim() || 'Imported survey',
    settings: {
      ...(password && { access: 'password', password }),
      backButton: isOn(options.BackButton),
      anonymity: isOn(options.AnonymizeResponse) ? 'full' : 'none',
      oncePer: isOn(options.BallotBoxStuffingPrevention) ? 'cookie' : undefined,
      saveAndReturn: isOn(options.SaveAndContinue),
      redirect,
      ...flow.redirects,
    },
    look: { progress: options.ProgressBarDisplay === 'None' ? 'none' : 'percent', numbering: 'none' },
    texts,
    sections: flow.sections,
    branching: flow.rules,
    quotas: quotasOf(parts, conversion),
  };
}

/** Reads a Qualtrics survey format file (.qsf), given as parsed JSON. */
export function readQsf(json: unknown): ForeignSurvey {
  const file = node(json);
  if (!Array.isArray(file.SurveyElements))
    throw new FileError('wrong-file-kind', 'This is not a Qualtrics .qsf file: it has no SurveyElements.');
  const parts = partsOf(file);
  refuseTooMany(parts.questions.size);
  const translated = [...parts.questions.values()].flatMap(({ Language }) =>
    Array.isArray(Language) ? [] : Object.keys(node(Language)),
  );
  const languages = [...new Set([text(parts.entry.SurveyLanguage) || 'EN', ...translated])];
  return assemble((language, warn) => build(parts, language, warn), languages);
}
