<script setup lang="ts">
import { api, UiFormDialog, UiInput, UiSelect, UiState } from '@canvass/ui';
import { computed, ref, watch } from 'vue';
import { useI18n } from 'vue-i18n';
import { useDraft } from '../design/draft/draft';
import { useCurrentSurvey } from '../surveys/current-survey';
import { useLibraries } from './use-libraries';

const props = defineProps<{ question: string }>();
const { id: surveyId } = useCurrentSurvey();
const { flush, settled } = useDraft();
const { t } = useI18n();
const { libraries, error, reload, chosen, questions } = useLibraries('M');
const name = ref('');
const position = ref<number>();
watch(chosen, () => (position.value = undefined));

const positions = computed(() => [
  { value: 0, label: t('editor.first') },
  ...(questions.data.value ?? []).map(({ index, label }) => ({
    value: index + 1,
    label: t('editor.after', { question: label.slice(0, 70) }),
  })),
]);

async function add() {
  if (!(await flush())) throw new Error(t('publish.notSaved'));
  const id =
    chosen.value ?? (await api.post('/libraries', { body: { name: name.value, language: settled.value.language } })).id;
  await api.post('/libraries/{id}/questions', {
    path: { id },
    body: { surveyId, questions: [props.question], position: position.value },
  });
}
</script>

<template>
  <UiFormDialog
    open
    :title="$t('libraries.addTo')"
    :submit-label="$t('ui.add')"
    :action="add"
    :success-message="$t('libraries.added')"
  >
    <UiState v-if="!libraries" :error @retry="reload" />
    <template v-else>
      <UiSelect v-model="chosen" :label="$t('libraries.one')" :placeholder="$t('libraries.new')" :options="libraries" />
      <UiSelect
        v-if="chosen"
        v-model="position"
        :label="$t('editor.position')"
        :placeholder="$t('editor.last')"
        :options="positions"
      />
      <UiInput v-else v-model="name" name="name" :label="$t('ui.name')" required />
    </template>
  </UiFormDialog>
</template>
