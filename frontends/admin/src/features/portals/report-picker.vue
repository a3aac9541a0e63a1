<script setup lang="ts">
import { loadAll, request, UiSearch, UiSelect, UiState, useLoad } from '@canvass/ui';
import { computed, ref } from 'vue';

type Named = { id: string; name: string };
type Page<T> = { items: T[]; next: string | null };

const props = defineProps<{ initialSurveyId?: string }>();
const reportId = defineModel<string>();
const search = ref('');
const surveyId = ref(props.initialSurveyId);

const surveys = useLoad(
  () =>
    request<Page<Named & { permissions: string[] }>>('get', '/surveys', {
      query: { search: search.value || undefined, limit: 200 },
    }),
  { watch: search },
);
const reports = useLoad(
  async () =>
    surveyId.value
      ? loadAll((cursor) =>
          request<Page<Named>>('get', '/surveys/{id}/reports', { path: { id: surveyId.value }, query: { cursor } }),
        )
      : [],
  { watch: surveyId },
);
const asOptions = (items: Named[] = []) => items.map(({ id, name }) => ({ value: id, label: name }));
const shareable = computed(() => surveys.data.value?.items.filter(({ permissions }) => permissions.includes('Sr')));
const error = computed(() => surveys.error.value ?? reports.error.value);
</script>

<template>
  <div class="grid items-end gap-4 sm:grid-cols-2">
    <UiSelect
      v-model="surveyId"
      :label="$t('portals.item.survey')"
      placeholder=""
      :options="asOptions(shareable)"
      @update:model-value="reportId = undefined"
    />
    <UiSearch v-model="search" :label="$t('portals.item.searchSurveys')" />
  </div>
  <UiState v-if="error" :error @retry="(surveys.reload(), reports.reload())" />
  <UiSelect
    v-model="reportId"
    name="reportId"
    :label="$t('portals.item.types.report')"
    placeholder=""
    required
    :options="asOptions(reports.data.value)"
  />
</template>
