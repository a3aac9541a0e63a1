import { useI18n } from 'vue-i18n';
import { useFormat, type ApiItem } from '@canvass/ui';
import type { Condition } from '@canvass/survey';

export type ResponseItem = ApiItem<'/surveys/{id}/responses'>;

export const STATE_TONES = {
  complete: 'success',
  incomplete: 'warning',
  'screened-out': 'neutral',
  'quota-full': 'neutral',
} as const;

export interface ResponseFilters {
  search: string;
  state?: ResponseItem['state'];
  from?: string | null;
  to?: string | null;
  condition?: Condition;
}

export const respondentOf = ({ attributes }: ResponseItem) =>
  attributes['invitee.name'] || attributes['invitee.email'] || attributes.Interviewer;

export const mayBeReopened = (response: ResponseItem) => !response.test && response.anonymity === 'none';

/** A fully anonymous response knows only its day, which no time zone may shift. */
export function useResponseTime() {
  const format = useFormat();
  return ({ anonymity }: ResponseItem, time: string | null) =>
    time && anonymity === 'full' ? format.day(time) : format.dateTime(time);
}

/** Names a response by who gave it, or else by when. */
export function useResponseName() {
  const { t } = useI18n();
  const time = useResponseTime();
  return (response: ResponseItem) =>
    respondentOf(response) ||
    (response.startedAt ? t('responses.of', { time: time(response, response.startedAt) }) : response.id);
}

export const duration = (seconds: number | null) =>
  seconds === null ? '–' : `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
