import type { ApiResult } from '@canvass/ui';
import { inject, type InjectionKey, type Ref } from 'vue';

export type SurveySummary = ApiResult<'get', '/surveys/{id}'>;

export interface CurrentSurvey {
  id: string;
  survey: Readonly<Ref<SurveySummary>>;
  can(permission: string): boolean;
  reload(): Promise<void>;
}

export const currentSurveyKey: InjectionKey<CurrentSurvey> = Symbol('survey');

/** The survey that a page below /surveys/:surveyId belongs to. It has loaded before the page is shown. */
export function useCurrentSurvey(): CurrentSurvey {
  const current = inject(currentSurveyKey);
  if (!current) throw new Error('This page must be one of the survey routes.');
  return current;
}
