import { api, useLoad } from '@canvass/ui';
import { computed } from 'vue';
import { useI18n } from 'vue-i18n';
import { useCurrentSurvey } from '../../surveys/current-survey';
import { useDraft } from '../draft/draft';

/** The server's verdict on the saved draft: only it knows every version and every other survey's custom id. */
export function useReview() {
  const { id, survey } = useCurrentSurvey();
  const { flush, stored } = useDraft();
  const { t } = useI18n();
  const { data, error, reload } = useLoad(
    async () => {
      if (!(await flush())) throw new Error(t('publish.notSaved'));
      return api.get('/surveys/{id}/check', { path: { id } });
    },
    { watch: [() => stored.value.tag, () => survey.value.version] },
  );
  const blocked = computed(
    () =>
      data.value?.findings.some(({ severity }) => severity === 'error') ||
      data.value?.changes.some(({ refused }) => refused),
  );
  return { review: data, error, reload, blocked };
}
