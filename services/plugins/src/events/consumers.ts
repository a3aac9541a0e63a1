import { SurveyEvent } from '@canvass/contracts/authoring/v1/catalog';
import { UserChanged } from '@canvass/contracts/identity/v1/identity';
import { ResponsesChanged } from '@canvass/contracts/runtime/v1/responses';
import { consume } from '@canvass/platform';
import type { EventType } from '@canvass/plugin-sdk';
import { showSurvey } from '../host/api';
import { Plugins } from '../host/model';
import { hosted } from '../host/registry';
import { removeWebhooks, Webhooks } from '../webhooks/model';
import { queue } from './deliveries';
import { wakeDispatcher } from './dispatcher';
import { occurrencesOf } from './responses';
import { listenersFor, type Occurrence } from './types';

/** Queues the events of one survey or user for all who listen. They are worked out only if someone might. */
async function spread(resource: string, occurrences: () => Occurrence[]): Promise<void> {
  const webhooks = await Webhooks.find({ surveyId: resource, enabled: true }, { events: 1 }).lean();
  const plugins = hosted.size ? await Plugins.find({ _id: { $in: [...hosted.keys()] }, enabled: true }).lean() : [];
  if (!webhooks.length && !plugins.length) return;
  const listening = plugins.filter(({ _id }) => hosted.get(_id)?.status !== 'needs-setup');
  await queue(
    occurrences().flatMap((event) => [
      ...webhooks
        .filter(({ events }) => events.includes(event.type))
        .map(({ _id }) => ({ kind: 'webhook' as const, target: _id, event })),
      ...listening
        .filter(({ description }) => listenersFor(description?.listeners ?? [], event).length)
        .map(({ _id }) => ({ kind: 'plugin' as const, target: _id, event })),
    ]),
  );
  wakeDispatcher();
}

export const eventConsumers = [
  consume(ResponsesChanged, async ({ surveyId, test, responses }) => {
    if (!test) await spread(surveyId, () => responses.flatMap((record) => occurrencesOf(surveyId, record)));
  }),
  consume(SurveyEvent, async ({ type, survey, userId }, { id }) => {
    const resource = survey!.id;
    if (type === 'deleted') await removeWebhooks({ surveyId: resource });
    await spread(resource, () => [
      { id, type: `survey.${type}` as EventType, resource, data: { survey: showSurvey(survey!), userId } },
    ]);
  }),
  consume(UserChanged, ({ change, userId, login }, { id }) =>
    spread(userId, () => [{ id, type: `user.${change}` as EventType, resource: userId, data: { userId, login } }]),
  ),
];
