import type { Survey } from '@canvass/survey';
import { send, toApiError, type ApiError } from '@canvass/ui';
import { ref, shallowRef } from 'vue';
import { same } from './merge';

export interface Stored {
  survey: Survey;
  tag: string;
}

export async function storedFrom(reply: Promise<Response>): Promise<Stored> {
  const response = await reply;
  return { survey: await response.json(), tag: response.headers.get('ETag') ?? '' };
}

export const fetchDraft = (route: string) => storedFrom(send('get', `${route}/draft`));

/** Sends one save at a time, each on the condition that nobody else has saved since the last. */
export function createSaver(route: string, initial: Stored, wanted: () => Survey) {
  const stored = shallowRef(initial);
  const saving = ref(false);
  const failure = shallowRef<ApiError>();
  /** What somebody else has saved in the meantime. */
  const conflict = shallowRef<Stored & { savedBy: string }>();
  let queue = Promise.resolve();

  async function put(survey: Survey) {
    try {
      const response = await send('put', `${route}/draft`, { body: survey, headers: { 'If-Match': stored.value.tag } });
      await response.arrayBuffer();
      stored.value = { survey, tag: response.headers.get('ETag') ?? '' };
    } catch (thrown) {
      const { status, problem } = toApiError(thrown);
      if (status !== 412) throw thrown;
      const theirs = await fetchDraft(route);
      // An earlier save of ours arrived, and only its reply was lost.
      if (same(theirs.survey, survey)) stored.value = { survey, tag: theirs.tag };
      else conflict.value = { ...theirs, savedBy: 'savedBy' in problem ? String(problem.savedBy) : '' };
    }
  }

  async function saveNewest() {
    if (wanted() === stored.value.survey || conflict.value) return;
    saving.value = true;
    failure.value = await put(wanted()).then(() => undefined, toApiError);
    saving.value = false;
  }

  return { stored, saving, failure, conflict, save: () => (queue = queue.then(saveNewest)) };
}
