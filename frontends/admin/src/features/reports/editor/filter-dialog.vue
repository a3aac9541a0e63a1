<script setup lang="ts">
import type { ReportFilter } from '@canvass/reports';
import {
  UiCheckboxes,
  UiCondition,
  UiDateTime,
  UiFormDialog,
  UiInput,
  UiRadios,
  useFormat,
  useOptions,
} from '@canvass/ui';
import { computed, ref } from 'vue';
import { copyOf, useCurrentReport } from './current-report';

/** An index past the last filter adds one. */
const { index, initial } = defineProps<{ index: number; initial: ReportFilter }>();
const emit = defineEmits<{ close: [] }>();
const { report, survey, save } = useCurrentReport();
const format = useFormat();
const options = useOptions();
const filter = ref(copyOf(initial));
const languages = computed(() => {
  const choices = survey.value.variables.find(({ code }) => code === 'response.language')?.choices ?? [];
  return [...new Set([...choices.map(({ code }) => code), ...initial.languages])].map((value) => ({
    value,
    label: format.language(value),
  }));
});

function store() {
  const { from, to } = filter.value;
  return save({
    filters: report.value.definition.filters.toSpliced(index, 1, {
      ...filter.value,
      from: from || undefined,
      to: to || undefined,
    }),
  });
}
</script>

<template>
  <UiFormDialog
    open
    size="lg"
    :title="$t('reports.filters.one')"
    :description="$t('reports.filters.partsHint')"
    :action="store"
    @update:open="emit('close')"
  >
    <UiInput v-model="filter.name" :name="`filters.${index}.name`" :label="$t('ui.name')" required />
    <UiRadios
      v-model="filter.effect"
      inline
      :label="$t('reports.filters.effect')"
      :options="options('reports.filters', ['include', 'exclude'])"
    />
    <div class="grid gap-4 sm:grid-cols-2">
      <UiDateTime v-model="filter.from" :name="`filters.${index}.from`" :label="$t('reports.filters.from')" />
      <UiDateTime v-model="filter.to" :name="`filters.${index}.to`" :label="$t('reports.filters.to')" />
    </div>
    <UiCheckboxes
      v-if="languages.length > 1"
      v-model="filter.languages"
      inline
      :label="$t('reports.filters.languages')"
      :options="languages"
    />
    <UiCondition
      v-model="filter.condition"
      :label="$t('reports.filters.condition')"
      :variables="survey.variables"
      context
    />
  </UiFormDialog>
</template>
