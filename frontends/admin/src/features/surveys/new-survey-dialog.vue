<script setup lang="ts">
import { api, UiFormDialog, UiInput, UiRadios, useLoad } from '@canvass/ui';
import { computed, ref, watch } from 'vue';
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
  { value: '', label: t('surveys.blank'), hint: t('surveys.blankHint') },
  ...(templates.value?.items ?? []).map(({ id, name, description }) => ({ value: id, label: name, hint: description })),
]);

// A template lends its name, until the author types one.
const nameOf = (id: string) => templates.value?.items.find((each) => each.id === id)?.name ?? '';
watch(template, (id, before) => name.value === nameOf(before) && (name.value = nameOf(id)));

async function create() {
  const start = template.value
    ? await api.get('/survey-templates/{template}', { path: { template: template.value } })
    : {
        kind: props.kind,
        language: language.value,
        sections: [{}],
        settings: props.kind === 'poll' ? { oncePer: 'cookie' as const } : { backButton: true },
      };
  const { id } = await api.post('/surveys', {
    query: { folder: props.folder },
    body: { ...start, name: name.value, description: undefined },
  });
  await router.push(`/surveys/${id}/questions`);
}
</script>

<template>
  <UiFormDialog
    open
    :size="kind === 'survey' ? 'lg' : 'md'"
    :title="$t(`surveys.new.${kind}`)"
    :submit-label="$t('ui.create')"
    :action="create"
  >
    <UiInput v-model="name" name="name" :label="$t('ui.name')" :hint="$t('surveys.nameHint')" required />
    <UiRadios v-if="kind === 'survey'" v-model="template" cards :label="$t('surveys.startFrom')" :options="starts" />
    <LanguageSelect v-if="!template" v-model="language" :label="$t('surveys.language')" />
  </UiFormDialog>
</template>
