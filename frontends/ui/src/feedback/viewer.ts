import { reactive } from 'vue';

export interface Preferences {
  /** Ask before an action that destroys something. */
  warnings: boolean;
  /** Explain before an action that takes long or has side effects. */
  information: boolean;
  /** How "Saved" is said. */
  confirmations: 'none' | 'dialog' | 'inline';
}

/** What the components need to know about the person at the screen. The app fills it in after sign-in. */
export const viewer = reactive<{ timeZone: string; preferences: Preferences }>({
  timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
  preferences: { warnings: true, information: true, confirmations: 'inline' },
});
