import type { Survey } from '../format/survey';
import { planOf, type Plan } from '../interview/plan';
import { checkLogic } from './check-logic';
import { checkQuestions } from './check-questions';
import { checkPiping, checkTranslations } from './check-texts';
import { error, warning, type Finding } from './finding';

export const SURVEY_TAG = /<survey\s*\/?>(?:\s*<\/survey>)?/i;

function* checkSettings({ survey }: Plan): Generator<Finding> {
  const { settings, look, labels, kind } = survey;
  if (settings.access === 'password' && !settings.password) {
    yield error('no-password', 'settings.password', 'The survey asks for a password, but none is set.');
  }
  if (Date.parse(settings.stopsAt ?? '') <= Date.parse(settings.startsAt ?? '')) {
    yield error('bad-dates', 'settings.stopsAt', 'The survey stops before it starts.');
  }
  if (settings.anonymity === 'full' && settings.oncePer === 'address') {
    const message = 'Checking addresses stores a keyed fingerprint of each one, which weakens full anonymity.';
    yield warning('address-and-anonymity', 'settings.oncePer', message);
  }
  if (look.template && !SURVEY_TAG.test(look.template)) {
    yield error('no-survey-tag', 'look.template', 'The HTML template needs the tag <survey>.');
  }
  if (labels.saveBody && !labels.saveBody.includes('{0}')) {
    yield error('no-return-link', 'labels.saveBody', 'The save-and-return mail needs {0}, where the link goes.');
  }
  if (kind === 'poll' && settings.access !== 'open') {
    yield error('poll-access', 'settings.access', 'A poll is open to all. Convert it to a survey to restrict it.');
  }
}

/** All that is wrong or doubtful in a survey, errors first. */
export function checkDesign(survey: Survey): Finding[] {
  const plan = planOf(survey);
  const checks = [checkQuestions, checkLogic, checkPiping, checkTranslations, checkSettings];
  const findings = checks.flatMap((check) => [...check(plan)]);
  return findings.sort((a, b) => a.severity.localeCompare(b.severity));
}
