<script setup lang="ts">
import type { ReportFilter } from '@canvass/reports';
import { confirmDelete, UiBadge, UiButton, UiMenu, UiTable, useConditionText, useFormat } from '@canvass/ui';
import { Copy, Pencil, Plus, Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { useCurrentReport } from './current-report';
import FilterDialog from './filter-dialog.vue';

const { t } = useI18n();
const format = useFormat();
const conditionText = useConditionText();
const { report, survey, save } = useCurrentReport();
const filters = computed(() => report.value.definition.filters);
const editing = ref<{ index: number; initial: ReportFilter }>();
const add = (initial: ReportFilter) => (editing.value = { index: filters.value.length, initial });

function inWords({ from, to, languages, condition }: ReportFilter) {
  const parts = [
    from && `${t('reports.filters.from')} ${format.dateTime(from)}`,
    to && `${t('reports.filters.to')} ${format.dateTime(to)}`,
    languages.map(format.language).join(', '),
    condition && conditionText(condition, survey.value.variables),
  ];
  return parts.filter(Boolean).join(' · ');
}

async function remove(filter: ReportFilter) {
  if (await confirmDelete(filter.name, t('ui.irreversible'))) {
    await save({ filters: filters.value.filter((other) => other !== filter) });
  }
}

const actionsFor = (filter: ReportFilter, index: number) => [
  { label: t('ui.edit'), icon: Pencil, action: () => (editing.value = { index, initial: filter }) },
  { label: t('ui.copy'), icon: Copy, action: () => add({ ...filter, name: t('ui.copyOf', filter) }) },
  { label: t('ui.delete'), icon: Trash2, danger: true, action: () => remove(filter) },
];
</script>

<template>
  <div class="flex flex-wrap items-center justify-between gap-3">
    <p class="text-muted">{{ $t('reports.filters.hint') }}</p>
    <UiButton variant="primary" :icon="Plus" @click="add({ name: '', effect: 'include', languages: [] })">{{
      $t('reports.filters.add')
    }}</UiButton>
  </div>
  <UiTable
    :label="$t('reports.tabs.filters')"
    :rows="filters"
    :empty="$t('reports.filters.empty')"
    :empty-hint="$t('reports.filters.emptyHint')"
    :columns="[
      { key: 'name', label: $t('ui.name') },
      { key: 'effect', label: $t('reports.filters.effect') },
      { key: 'words', label: $t('reports.filters.matches') },
    ]"
  >
    <template #name="{ row, index }">
      <button type="button" class="row-link" @click="editing = { index, initial: row }">
        {{ row.name }}
      </button>
      <UiBadge v-if="report.problems.some(({ path }) => path === `filters.${index}`)" tone="warning" class="ms-2">{{
        $t('reports.needsMending')
      }}</UiBadge>
    </template>
    <template #effect="{ row }">{{ $t(`reports.filters.${row.effect}`) }}</template>
    <template #words="{ row }">{{ inWords(row) }}</template>
    <template #actions="{ row, index }"
      ><UiMenu :label="$t('ui.actionsFor', row)" :items="actionsFor(row, index)"
    /></template>
  </UiTable>
  <FilterDialog v-if="editing" v-bind="editing" @close="editing = undefined" />
</template>
