<script setup lang="ts">
import { api, notify, UiCheckboxes, UiFormDialog, UiInput, UiSelect, UiState, useLoad } from '@canvass/ui';
import { computed, reactive } from 'vue';
import { useI18n } from 'vue-i18n';
import { useCurrentSurvey } from '@/features/surveys/current-survey';
import { loadVariables } from './variables';

defineProps<{ reports: { id: string; name: string }[] }>();
const emit = defineEmits<{ created: [] }>();
const open = defineModel<boolean>('open');
const { t } = useI18n();
const { id } = useCurrentSurvey();
const { data, error, reload } = useLoad(() => loadVariables(id));
const form = reactive({ templateId: undefined as string | undefined, prefix: '', variables: [] as string[] });
const options = computed(() =>
  (data.value?.variables ?? [])
    .filter(({ choices }) => choices.length > 1)
    .map(({ code, label, choices }) => ({
      value: code,
      label,
      hint: t('reports.auto.count', { count: choices.length }),
    })),
);

async function create() {
  const { items } = await api.post('/surveys/{id}/reports/auto-create', { path: { id }, body: form });
  notify(t('reports.auto.created', { count: items.length }));
  emit('created');
}
</script>

<template>
  <UiFormDialog
    v-model:open="open"
    :title="$t('reports.auto.title')"
    :description="$t('reports.auto.description')"
    :action="create"
    :submit-label="$t('ui.create')"
  >
    <UiSelect
      v-model="form.templateId"
      name="templateId"
      :label="$t('reports.auto.template')"
      :placeholder="$t('reports.auto.noTemplate')"
      :options="reports.map(({ id, name }) => ({ value: id, label: name }))"
    />
    <UiInput v-model="form.prefix" name="prefix" :label="$t('reports.auto.prefix')" />
    <UiState v-if="!data" :error @retry="reload" />
    <UiCheckboxes
      v-else
      v-model="form.variables"
      name="variables"
      class="max-h-72 overflow-y-auto"
      :label="$t('reports.element.questions')"
      :options
    />
  </UiFormDialog>
</template>
