import { on, Problem, route } from '@canvass/platform';
import { PATIENT, runtime, service } from '../context';
import type { Actor } from '../names';
import { deliverVersions } from '../versions/deliver';
import { announce, getSurvey, Surveys } from './model';

async function requirePublished(id: string): Promise<void> {
  if (!(await getSurvey(id)).version)
    throw new Problem('conflict', 'This survey is not published yet.', { code: 'not-published' });
  await deliverVersions(id);
}

export async function setPaused(surveyId: string, paused: boolean, actor: Actor): Promise<void> {
  await requirePublished(surveyId);
  await runtime.setPaused({ surveyId, paused });
  await service.db.transaction(async (session) => {
    await Surveys.updateOne({ _id: surveyId }, { paused }, { session });
    await announce('changed', await getSurvey(surveyId, session), actor, session);
  });
}

export const statusRoutes = [
  route({
    method: 'post',
    path: '/surveys/{id}/pause',
    summary: 'Pause a survey',
    access: on('survey', 'M'),
    handle: ({ params, user }) => setPaused(params.id, true, user),
  }),
  route({
    method: 'post',
    path: '/surveys/{id}/resume',
    summary: 'Resume a paused survey',
    access: on('survey', 'M'),
    handle: ({ params, user }) => setPaused(params.id, false, user),
  }),
  route({
    method: 'post',
    path: '/surveys/{id}/reload',
    summary: 'Reload a survey on every replica, and recount its quotas',
    access: on('survey', 'M'),
    async handle({ params }) {
      await requirePublished(params.id);
      await runtime.reloadSurvey({ surveyId: params.id }, PATIENT);
    },
  }),
];
