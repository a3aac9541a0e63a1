import { shallowReactive } from 'vue';
import { viewer } from './viewer';

export interface Prompt {
  title: string;
  message?: string;
  /** The label of the button that goes ahead. */
  action?: string;
  danger?: boolean;
  /** Ask even a user who has turned warnings off: for what destroys responses. */
  always?: boolean;
}

interface Toast {
  id: number;
  message?: string;
  error?: unknown;
}

const TOAST_MS = 5000;
let lastToast = 0;

export const toasts = shallowReactive<Toast[]>([]);
export const prompts = shallowReactive<(Prompt & { cancellable: boolean; answer(yes: boolean): void })[]>([]);

export function dismiss(id: number) {
  const index = toasts.findIndex((toast) => toast.id === id);
  if (index >= 0) toasts.splice(index, 1);
}

function show(toast: Omit<Toast, 'id'>) {
  const repeated = toasts.find(({ message }) => message && message === toast.message);
  if (repeated) dismiss(repeated.id);
  toasts.push({ ...toast, id: ++lastToast });
  if (toasts.length > 3) toasts.shift();
  return lastToast;
}

function ask(prompt: Prompt, cancellable: boolean) {
  return new Promise<boolean>((resolve) => {
    const answer = (yes: boolean) => {
      prompts.shift();
      resolve(yes);
    };
    prompts.push({ ...prompt, cancellable, answer });
  });
}

/** Says that something worked, in the way that the user prefers. */
export function notify(message: string) {
  const { confirmations } = viewer.preferences;
  if (confirmations === 'dialog') void ask({ title: message }, false);
  if (confirmations === 'inline') setTimeout(dismiss, TOAST_MS, show({ message }));
}

/** A failure is always shown, and stays until it is dismissed. */
export function notifyError(error: unknown) {
  show({ error });
}

/** Asks before a destructive action, unless the user has turned warnings off. */
export async function confirm(prompt: Prompt): Promise<boolean> {
  return prompt.always || viewer.preferences.warnings ? ask({ danger: true, ...prompt }, true) : true;
}

/** Explains before an action, unless the user has turned information off. */
export async function inform(prompt: Prompt): Promise<boolean> {
  return viewer.preferences.information ? ask(prompt, true) : true;
}
