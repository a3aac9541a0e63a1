import { api, loadAll, useLoad } from '@canvass/ui';
import { ref, watch } from 'vue';
import { fetchDraft } from '../design/draft/saver';
import { numberedQuestions } from '../design/logic/flow';

/** The libraries on which the user has a permission, the one that is chosen, and its questions. */
export function useLibraries(permission: 'R' | 'M') {
  const chosen = ref<string>();
  const {
    data: libraries,
    error,
    reload,
  } = useLoad(async () => {
    const all = await loadAll((cursor) => api.get('/libraries', { query: { cursor, limit: 500 } }));
    return all
      .filter(({ permissions }) => permissions.includes(permission))
      .map(({ id, name }) => ({ value: id, label: name }));
  });
  watch(libraries, (loaded) => (chosen.value = loaded?.[0]?.value));
  const questions = useLoad(
    async () => (chosen.value ? numberedQuestions((await fetchDraft(`/libraries/${chosen.value}`)).survey) : []),
    { watch: chosen },
  );
  return { libraries, error, reload, chosen, questions };
}
