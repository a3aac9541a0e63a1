<script setup lang="ts">
import { setCells, type CellType, type GridCell, type Matrix } from '@canvass/survey';
import { UiFormDialog, UiInput, UiSelect, useOptions } from '@canvass/ui';
import { reactive } from 'vue';
import { retyped, typesAllowedIn } from './cell-kinds';

const props = defineProps<{ axis: 'rows' | 'columns'; places: GridCell[] }>();
const matrix = defineModel<Matrix>({ required: true });
const options = useOptions();

const labelOf = ({ cell }: GridCell) => (cell?.type === 'label' ? cell.label : '');
const across = (place: GridCell) => (props.axis === 'rows' ? place.column : place.row).label;
/** An image needs choosing, which the cell's own form does. */
const typesFor = (place: GridCell) =>
  typesAllowedIn(place).filter((type) => type !== 'image' || place.type === 'image');
const entries = reactive(
  props.places.map((place) => ({ type: place.type, label: labelOf(place), name: place.cell?.name ?? '' })),
);

function setAll(type?: CellType) {
  entries.forEach((entry, index) => type && typesFor(props.places[index]!).includes(type) && (entry.type = type));
}

function save() {
  const cells = props.places.flatMap((place, index) => {
    const { type, label, name } = entries[index]!;
    if (type === place.type && label === labelOf(place) && name === (place.cell?.name ?? '')) return [];
    return retyped(place, type, {
      ...(type === place.type && place.cell),
      name: name || undefined,
      ...(type === 'label' && { label }),
    });
  });
  matrix.value = setCells(matrix.value, cells);
}
</script>

<template>
  <UiFormDialog
    open
    size="lg"
    :title="$t('matrix.editLine', { name: (axis === 'rows' ? places[0]?.row : places[0]?.column)?.label })"
    :submit-label="$t('ui.apply')"
    :action="save"
  >
    <UiSelect
      class="max-w-64"
      :label="$t('matrix.setAll')"
      placeholder="–"
      :options="options('matrix.cellTypes', typesFor(places[0]!))"
      @update:model-value="setAll"
    />
    <div class="grid grid-cols-[minmax(0,10rem)_1fr_1fr_1fr] items-center gap-2">
      <template v-for="(entry, index) in entries" :key="index">
        <span class="truncate font-medium">{{ across(places[index]!) }}</span>
        <UiSelect
          v-model="entry.type"
          hide-label
          :label="`${across(places[index]!)}: ${$t('matrix.cellType')}`"
          :options="options('matrix.cellTypes', typesFor(places[index]!))"
        />
        <UiInput
          v-model="entry.label"
          hide-label
          :label="`${across(places[index]!)}: ${$t('matrix.cellTypes.label')}`"
          :placeholder="$t('matrix.cellTypes.label')"
          @input="entry.type = 'label'"
        />
        <UiInput
          v-model="entry.name"
          hide-label
          :label="`${across(places[index]!)}: ${$t('matrix.reportName')}`"
          :placeholder="$t('matrix.reportName')"
        />
      </template>
    </div>
  </UiFormDialog>
</template>
