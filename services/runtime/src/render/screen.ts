import type { Child } from './html';
import type { Voice } from './voice';

export type ScreenState = 'page' | 'complete' | 'closed' | 'login' | 'answered' | 'quota-full' | 'screened-out';

/** What to show a respondent, before it is wrapped as a page, a frame or an embedded poll. */
export interface Screen {
  state: ScreenState;
  voice: Voice;
  content: Child;
  status?: number;
  /** Put before the window's title, where a screen reader meets it first. */
  alert?: string;
  /** Sends the browser on instead of showing the content. */
  redirect?: string;
}
