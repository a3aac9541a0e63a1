<script setup lang="ts">
import { api, UiFormDialog, UiInput, UiRadios, useLoad } from '@canvass/ui';
import { computed, ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { useRouter } from 'vue-router';
import LanguageSelect from './language-select.vue';

const props = defineProps<{ folder: string; kind: 'survey' | 'poll' }>();
const { t, locale } = useI18n();
const router = useRouter();
const name = ref('');
const language = ref(locale.value);
const template = ref('');
const { data: templates } = useLoad(() => api.get('/survey-templates'));

const starts = computed(() => [
  { value: '', label: t('surveys.blank') },
  ...(templates.value?.items ?? []).map(({ id, name, description }) => ({ value: id, label: name, hint: description })),
]);

async function create() {
  const start = template.value
    ? await api.get('/survey-templates/{template}', { path: { template: template.value } })
    : {
        kind: props.kind,
        language: language.value,
        sections: [{}],
        ...(props.kind === 'poll' && { settings: { oncePer: 'cookie' as const } }),
      };
  const { id } = await api.post('/surveys', {
    query: { folder: props.folder },
    body: { ...start, name: name.value, description: undefined },
  });
  await router.push(`/surveys/${id}/questions`);
}
</script>

<template>
  <UiFormDialog open :title="$t(`surveys.new.${kind}`)" :submit-label="$t('ui.create')" :action="create">
    <UiInput v-model="name" name="name" :label="$t('ui.name')" :hint="$t('surveys.nameHint')" required />
    <UiRadios v-if="kind === 'survey'" v-model="template" :label="$t('surveys.startFrom')" :options="starts" />
    <LanguageSelect v-if="!template" v-model="language" :label="$t('surveys.language')" />
  </UiFormDialog>
</template>
