import type { Bus, EventType } from '@canvass/plugin-sdk';

export const BUSES = ['survey', 'survey-management', 'user'] as const satisfies Bus[];

export const SURVEY_EVENT_TYPES = [
  'response.started',
  'response.updated',
  'response.completed',
  'response.screened-out',
  'response.quota-full',
  'response.deleted',
  'survey.published',
  'survey.changed',
] as const satisfies EventType[];

export const EVENT_TYPES = [
  ...SURVEY_EVENT_TYPES,
  'survey.created',
  'survey.deleted',
  'user.created',
  'user.updated',
  'user.deleted',
  'user.signed-in',
] as const satisfies EventType[];

export const busOf = (type: EventType): Bus =>
  type.startsWith('response.') ? 'survey' : type.startsWith('survey.') ? 'survey-management' : 'user';

/** An event as it waits. It names its response and holds no answers, so deleting a response leaves no copy here. */
export interface Occurrence {
  id: string;
  type: EventType;
  resource: string;
  responseId?: string;
  data?: object;
  /** Its time must not be recorded. */
  anonymous?: boolean;
}

export function listenersFor(
  listeners: { bus?: Bus; type?: EventType; resource?: string }[],
  { type, resource }: Occurrence,
): number[] {
  return listeners.flatMap((wants, index) =>
    (wants.type ?? type) === type &&
    (wants.bus ?? busOf(type)) === busOf(type) &&
    (wants.resource ?? resource) === resource
      ? index
      : [],
  );
}
