import { LANGUAGE_VARIABLE, languagesOf } from '@canvass/survey';
import { useFormat, type ConditionVariable } from '@canvass/ui';
import { computed } from 'vue';
import { useI18n } from 'vue-i18n';
import { useDraft } from '../draft/draft';

/** What a condition in this survey can test: its variables, and the language where there are several. */
export function useTestable() {
  const { settled, variables } = useDraft();
  const { t } = useI18n();
  const format = useFormat();
  return computed((): (ConditionVariable & { question?: string })[] => {
    const choices = languagesOf(settled.value).map((code) => ({ code, label: format.language(code) }));
    const language = { code: LANGUAGE_VARIABLE, label: t('surveys.language'), kind: 'single', choices } as const;
    return choices.length > 1 ? [...variables.value, language] : variables.value;
  });
}
