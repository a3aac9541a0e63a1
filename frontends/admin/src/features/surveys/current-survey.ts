import { inject, type InjectionKey, type Ref } from 'vue';

export interface SurveySummary {
  id: string;
  name: string;
  kind: 'survey' | 'poll';
  /** The published version, or 0 before the first. */
  version: number;
  url: string;
  paused: boolean;
  /** What the user may do here, with all that ADMIN implies. */
  permissions: string[];
  folders: { id: string; name: string }[];
}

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
