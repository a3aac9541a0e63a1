import { checkDesign, copyOf, parseSurvey, variablesOf, type FormatError, type Survey } from '@canvass/survey';
import { useEventListener, useIntervalFn, useTimeoutFn } from '@vueuse/core';
import { computed, effect, inject, onScopeDispose, ref, shallowRef, type InjectionKey, type Ref } from 'vue';
import { createHistory } from './history';
import { pipeableIn } from './pipeable';
import { createSaver, fetchDraft, type Stored } from './saver';
import { offerUndo } from '@canvass/ui';

export interface DraftOptions {
  /** The API route of the survey or library. */
  route: string;
  editable: boolean;
  /** For each question that was ever published, the codes of its parts. */
  published?: Ref<Map<string, string[]> | undefined>;
}

const PAUSE_MS = 400;
const RETRY_MS = 5000;
const MAY_BE_EMPTY = new Set(['text', 'label', 'code', 'name', 'value', 'delimiter', 'variable', 'field', 'parameter']);

/** A field that was cleared means "not set", except where the format asks for a text. */
const toJson = (survey: Survey) =>
  JSON.stringify(survey, (key, value: unknown) =>
    value === '' && !MAY_BE_EMPTY.has(key) && !/^\d+$/.test(key) ? undefined : value,
  );

/**
 * The survey being edited. Screens change `survey` in place. At each pause in the editing it is checked, remembered
 * for undo and saved, so a keystroke costs the same in a survey of any size. Derive from `settled`, the last valid state.
 */
export function createDraft(initial: Stored, { route, editable, published }: DraftOptions) {
  const survey = ref(copyOf(initial.survey)) as Ref<Survey>;
  const settled = shallowRef(initial.survey);
  const errors = shallowRef<FormatError[]>([]);
  const saver = createSaver(route, initial, () => settled.value);
  const pause = useTimeoutFn(() => void flush(), PAUSE_MS, { immediate: false });
  const snapshot = effect(() => toJson(survey.value), { scheduler: () => editable && pause.start() });
  let settledJson = snapshot();
  const history = createHistory(settledJson);

  const variables = computed(() => variablesOf(settled.value));
  /** The section that the editor shows, or shows a question of. */
  const openSection = ref<string>();

  let withdrawUndo = () => {};

  function settle() {
    pause.stop();
    const json = snapshot();
    if (json === settledJson) return;
    withdrawUndo();
    history.record((settledJson = json));
    const result = parseSurvey(JSON.parse(json));
    errors.value = result.ok ? [] : result.errors;
    if (result.ok) settled.value = result.survey;
  }

  const state = computed(() => {
    if (saver.conflict.value) return 'conflict';
    if (errors.value.length) return 'invalid';
    if (saver.failure.value) return 'failed';
    return pause.isPending.value || settled.value !== saver.stored.value.survey ? 'saving' : 'saved';
  });

  /** Saves now, and tells whether all is saved. */
  async function flush(): Promise<boolean> {
    if (!editable) return true;
    settle();
    await saver.save();
    return state.value === 'saved';
  }

  /** Changes the survey as one step of its own, and at once for all that derives from it. */
  function replace(change: (current: Survey) => Survey) {
    settle();
    survey.value = change(survey.value);
    void flush();
  }

  const undo = () => replace(() => JSON.parse(history.undo()));

  /** Deletes something without asking, and offers to bring it back until the next change. */
  function remove(message: string, change: (current: Survey) => unknown) {
    replace((current) => (change(current), current));
    withdrawUndo = offerUndo(message, undo);
  }
  onScopeDispose(() => withdrawUndo());

  /** Takes over what the server holds. */
  function adopt(stored: Stored) {
    withdrawUndo();
    survey.value = copyOf(stored.survey);
    history.reset((settledJson = snapshot()));
    pause.stop();
    [saver.stored.value, settled.value, errors.value] = [stored, stored.survey, []];
    saver.conflict.value = saver.failure.value = undefined;
  }

  /** Catches up with what others have saved, unless there is a change of one's own to keep. */
  async function refresh() {
    const known = saver.stored.value;
    const latest = await fetchDraft(route).catch(() => known);
    if (state.value === 'saved' && saver.stored.value === known && latest.tag !== known.tag) adopt(latest);
  }

  useEventListener(document, 'visibilitychange', () => (document.hidden ? flush() : refresh()));
  useIntervalFn(() => saver.failure.value && !saver.saving.value && flush(), RETRY_MS);
  useEventListener('beforeunload', (event) => state.value !== 'saved' && event.preventDefault());

  return {
    ...{ route, editable, survey, settled, errors, state, flush, replace, remove, undo, adopt, refresh },
    failure: saver.failure,
    conflict: saver.conflict,
    stored: saver.stored,
    canUndo: computed(() => history.canUndo.value || pause.isPending.value),
    canRedo: history.canRedo,

    redo: () => replace(() => JSON.parse(history.redo())),
    variables,
    openSection,
    pipeable: computed(() => pipeableIn(survey.value, variables.value, openSection.value)),
    findings: computed(() => checkDesign(settled.value)),
    /** Codes that have been published: of questions, or of one question's parts. They never change or return. */
    publishedCodes: (question?: string) =>
      question ? (published?.value?.get(question) ?? []) : [...(published?.value?.keys() ?? [])],
  };
}

export type Draft = ReturnType<typeof createDraft>;

export const draftKey: InjectionKey<Draft> = Symbol('draft');

export function useDraft(): Draft {
  const draft = inject(draftKey);
  if (!draft) throw new Error('This component belongs inside a DraftProvider.');
  return draft;
}
