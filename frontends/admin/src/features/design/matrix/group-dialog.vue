<script setup lang="ts">
import { codesOf, copyOf, GROUP_TYPES, groupSchema, putGroup, type Matrix } from '@canvass/survey';
import { UiCheckbox, UiColor, UiDisclosure, UiFormDialog, UiInput, UiSelect, useOptions } from '@canvass/ui';
import { reactive } from 'vue';
import { useI18n } from 'vue-i18n';
import MessageFields from '../fields/message-fields.vue';
import SelectionBounds from '../fields/selection-bounds.vue';

type Axis = 'rows' | 'columns';

const props = defineProps<{ index: number }>();
const matrix = defineModel<Matrix>({ required: true });
const { t } = useI18n();
const options = useOptions();
const group = reactive(copyOf(matrix.value.groups[props.index] ?? groupSchema.parse({ type: 'rating' })));

function endsOf(axis: Axis) {
  const covered = codesOf(matrix.value[axis]).map((code) => group[axis]?.includes(code) ?? true);
  return { from: covered.indexOf(true), to: covered.lastIndexOf(true) };
}
const ends = reactive({ rows: endsOf('rows'), columns: endsOf('columns') });
const lines = (axis: Axis) => matrix.value[axis].map(({ label, code }, value) => ({ value, label: label || code }));

/** Undefined stands for all, so that the group also takes in what is added later. */
function covered(axis: Axis) {
  const { from, to } = ends[axis];
  const codes = codesOf(matrix.value[axis]).slice(Math.min(from, to), Math.max(from, to) + 1);
  return codes.length < matrix.value[axis].length ? codes : undefined;
}

function save() {
  const changed = putGroup(matrix.value, { ...group, rows: covered('rows'), columns: covered('columns') }, props.index);
  if (!changed) throw new Error(t('matrix.overlap'));
  matrix.value = changed;
}
</script>

<template>
  <UiFormDialog open :title="$t('matrix.group')" :submit-label="$t('ui.apply')" :action="save">
    <UiSelect
      v-model="group.type"
      :label="$t('matrix.groupType')"
      :hint="$t(`matrix.kinds.${group.type}Hint`)"
      :options="options('matrix.kinds', GROUP_TYPES)"
    />
    <div v-for="axis in ['rows', 'columns'] as const" :key="axis" class="field-grid">
      <UiSelect v-model="ends[axis].from" :label="$t(`matrix.from.${axis}`)" :options="lines(axis)" />
      <UiSelect v-model="ends[axis].to" :label="$t(`matrix.to.${axis}`)" :options="lines(axis)" />
    </div>
    <div class="field-grid">
      <UiInput v-model="group.heading" :label="$t('matrix.heading')" />
      <UiInput v-model="group.name" :label="$t('matrix.reportName')" />
    </div>
    <UiColor v-model="group.color" :label="$t('look.background')" />
    <UiCheckbox v-model="group.required" :label="$t('question.required')" />
    <SelectionBounds v-if="group.type === 'checkboxes'" :model-value="group" />
    <UiDisclosure :title="$t('fields.ownMessages')"><MessageFields :model-value="group.messages" /></UiDisclosure>
  </UiFormDialog>
</template>
