import { newOrderedId } from '@canvass/platform';
import type { Survey } from '@canvass/survey';
import type { ClientSession } from 'mongoose';
import { isDeepStrictEqual } from 'node:util';
import { service } from '../context';
import { nameOf, type Actor } from '../names';

export const STEPS = ['questions', 'logic', 'look', 'access', 'behaviour', 'translate', 'test', 'publish'] as const;
export const STEP_ACTIONS = ['begun', 'completed', 'reset'] as const;
export type Step = (typeof STEPS)[number];

/** A step's state is its newest entry. */
export interface GuideEntry {
  _id: string;
  surveyId: string;
  step: Step;
  action: (typeof STEP_ACTIONS)[number];
  by: string;
  at: Date;
}

export const GuideEntries = service.db.model<GuideEntry>('guide_entries', [{ surveyId: 1, step: 1, _id: -1 }]);

export async function recordStep(
  surveyId: string,
  step: Step,
  action: GuideEntry['action'],
  actor: Actor,
  session?: ClientSession,
) {
  const entry = { _id: newOrderedId(), surveyId, step, action, by: nameOf(actor), at: new Date() };
  await GuideEntries.insertMany([entry], { session, lean: true });
}

/** Marks the steps as begun, unless they are begun or completed already. */
export async function beginSteps(surveyId: string, steps: Step[], actor: Actor, session?: ClientSession) {
  for (const step of steps) {
    const newest = await GuideEntries.findOne({ surveyId, step }, null, { session }).sort({ _id: -1 }).lean();
    if (!newest || newest.action === 'reset') await recordStep(surveyId, step, 'begun', actor, session);
  }
}

function partsByStep(survey: Survey): Partial<Record<Step, unknown>> {
  const { access, password, anonymity, startsAt, stopsAt, timeZone: _timeZone, ...behaviour } = survey.settings;
  return {
    questions: survey.sections,
    logic: [survey.branching, survey.quotas, survey.piping],
    look: [survey.look, survey.texts, survey.labels],
    access: [access, password, anonymity, startsAt, stopsAt],
    behaviour: [behaviour, survey.poll],
    translate: survey.translations,
  };
}

export function stepsTouched(before: Survey, after: Survey): Step[] {
  const [was, is] = [partsByStep(before), partsByStep(after)];
  return STEPS.filter((step) => !isDeepStrictEqual(was[step], is[step]));
}
