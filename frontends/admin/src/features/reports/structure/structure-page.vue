<script setup lang="ts">
import { elementSchema, type ReportElement } from '@canvass/reports';
import { confirmDelete, UiBadge, UiButton, UiMenu, UiTable } from '@canvass/ui';
import { ArrowDown, ArrowUp, Copy, Pencil, Plus, Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { useCurrentReport } from '../editor/current-report';
import ElementDialog from './element-dialog.vue';

const { t } = useI18n();
const { report, save } = useCurrentReport();
const elements = computed(() => report.value.definition.elements);
const editing = ref<{ index: number; initial: ReportElement }>();
const nameOf = ({ name, heading }: ReportElement, index: number) =>
  name || heading || t('reports.element.numbered', { number: index + 1 });

function actionsFor(element: ReportElement, index: number) {
  const others = elements.value.toSpliced(index, 1);
  const moveTo = (place: number) => () => save({ elements: others.toSpliced(place, 0, element) });
  return [
    { label: t('ui.edit'), icon: Pencil, action: () => (editing.value = { index, initial: element }) },
    { label: t('ui.copy'), icon: Copy, action: () => save({ elements: elements.value.toSpliced(index, 0, element) }) },
    { label: t('ui.moveUp'), icon: ArrowUp, disabled: index === 0, action: moveTo(index - 1) },
    { label: t('ui.moveDown'), icon: ArrowDown, disabled: index === others.length, action: moveTo(index + 1) },
    {
      label: t('ui.delete'),
      icon: Trash2,
      danger: true,
      action: async () =>
        (await confirmDelete(nameOf(element, index), t('ui.irreversible'))) && save({ elements: others }),
    },
  ];
}
</script>

<template>
  <div class="flex flex-wrap items-center justify-between gap-3">
    <p class="text-muted">{{ $t('reports.element.hint') }}</p>
    <UiButton
      variant="primary"
      :icon="Plus"
      @click="editing = { index: elements.length, initial: elementSchema.parse({}) }"
      >{{ $t('reports.element.add') }}</UiButton
    >
  </div>
  <UiTable
    :label="$t('reports.tabs.structure')"
    :rows="elements"
    :empty-hint="$t('reports.element.emptyHint')"
    :columns="[
      { key: 'name', label: $t('reports.element.one') },
      { key: 'contents', label: $t('reports.element.shows') },
      { key: 'questions', label: $t('reports.element.questions') },
    ]"
  >
    <template #name="{ row, index }">
      <button type="button" class="row-link" @click="editing = { index, initial: row }">
        {{ nameOf(row, index) }}
      </button>
      <UiBadge v-if="report.problems.some(({ path }) => path === `elements.${index}`)" tone="warning" class="ms-2">{{
        $t('reports.needsMending')
      }}</UiBadge>
    </template>
    <template #contents="{ row }">{{
      row.contents.map((content) => $t(`reports.contents.${content}`)).join(', ')
    }}</template>
    <template #questions="{ row }">{{ row.questions?.length ?? $t('reports.element.all') }}</template>
    <template #actions="{ row, index }"
      ><UiMenu :label="$t('ui.actionsFor', { name: nameOf(row, index) })" :items="actionsFor(row, index)"
    /></template>
  </UiTable>
  <ElementDialog v-if="editing" v-bind="editing" @close="editing = undefined" />
</template>
