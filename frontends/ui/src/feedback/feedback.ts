import { shallowReactive, shallowRef } from 'vue';
import type { ComposerTranslation } from 'vue-i18n';
import { viewer } from './viewer';

/** A text, or a way to make it for code that has no component and so no translator. */
export type Words = string | ((t: ComposerTranslation) => string);

export interface Prompt {
  title: Words;
  message?: string;
  /** The label of the button that goes ahead. */
  action?: Words;
  danger?: boolean;
  /** Ask even a user who has turned warnings off: for what destroys responses. */
  always?: boolean;
}

interface Toast {
  id: number;
  message?: Words;
  error?: unknown;
  working?: boolean;
  action?: ToastAction;
}

interface ToastAction {
  label: Words;
  run(): unknown;
}

interface NameQuestion {
  title: string;
  name?: string;
  submitLabel?: string;
  successMessage?: string;
  /** Does the work. The dialog stays open with what it throws. */
  action(name: string): unknown;
}

const TOAST_MS = 5000;
const ACTION_MS = 10_000;
const NOTICEABLE_MS = 400;
let lastToast = 0;

export const toasts = shallowReactive<Toast[]>([]);
export const prompts = shallowReactive<(Prompt & { cancellable: boolean; answer(yes: boolean): void })[]>([]);

export const nameQuestion = shallowRef<NameQuestion>();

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
export function notify(message: string, action?: ToastAction) {
  const { confirmations } = viewer.preferences;
  if (confirmations === 'dialog') void ask({ title: message }, false);
  if (confirmations === 'inline') setTimeout(dismiss, action ? ACTION_MS : TOAST_MS, show({ message, action }));
}

/** Says what was removed, with a button that brings it back. Call the result to withdraw the offer. */
export function offerUndo(message: string, undo: () => void) {
  const id = show({ message, action: { label: (t) => t('ui.bringBack'), run: undo } });
  setTimeout(dismiss, ACTION_MS, id);
  return () => dismiss(id);
}

/** Says what is going on for as long as the work takes, unless it is done in a moment. */
export async function whileWorking<T>(message: Words, work: Promise<T>): Promise<T> {
  let id = 0;
  const timer = setTimeout(() => (id = show({ message, working: true })), NOTICEABLE_MS);
  try {
    return await work;
  } finally {
    clearTimeout(timer);
    dismiss(id);
  }
}

/** A failure is always shown, and stays until it is dismissed. */
export function notifyError(error: unknown) {
  show({ error });
}

/** The same, with a button that tries again. */
export function offerRetry(error: unknown, retry: () => void) {
  show({ error, action: { label: (t) => t('ui.retry'), run: retry } });
}

/** Asks before a destructive action, unless the user has turned warnings off. */
export async function confirm(prompt: Prompt): Promise<boolean> {
  return prompt.always || viewer.preferences.warnings ? ask({ danger: true, ...prompt }, true) : true;
}

export const confirmDelete = (name: string, message?: string, always = false) =>
  confirm({ title: (t) => t('ui.deleteNamed', { name }), message, action: (t) => t('ui.delete'), always });

/** Asks for a name, as creating, copying and renaming do. */
export function askName(question: NameQuestion) {
  nameQuestion.value = question;
}

/** Explains before an action, unless the user has turned information off. */
export async function inform(prompt: Prompt): Promise<boolean> {
  return viewer.preferences.information ? ask(prompt, true) : true;
}
