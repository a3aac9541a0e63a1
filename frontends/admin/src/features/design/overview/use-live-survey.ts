import type { Survey } from '@canvass/survey';
import { request, useLoad } from '@canvass/ui';
import { computed } from 'vue';
import { useCurrentSurvey } from '../../surveys/current-survey';
import { useDraft } from '../draft/draft';

/** The version that respondents get, or the draft while there is none. */
export function useLiveSurvey() {
  const { id, survey } = useCurrentSurvey();
  const { settled } = useDraft();
  const version = () => survey.value.version;
  const { data } = useLoad(
    async () =>
      version() ? Object.freeze(await request<Survey>('get', `/surveys/${id}/versions/${version()}`)) : undefined,
    { watch: version },
  );
  return computed(() => data.value ?? settled.value);
}
