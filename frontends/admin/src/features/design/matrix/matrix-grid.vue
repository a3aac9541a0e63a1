<script setup lang="ts">
import { gridOf, type GridCell, type Matrix } from '@canvass/survey';
import { UiSelect } from '@canvass/ui';
import { computed, nextTick, reactive, ref, useTemplateRef } from 'vue';
import CellForm from './cell-form.vue';
import { CELL_ICONS } from './cell-kinds';
import LineDialog from './line-dialog.vue';

/** A large matrix is shown a block at a time, which keeps it quick. */
const BLOCK = { rows: 20, columns: 12 };
const ARROWS: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

const matrix = defineModel<Matrix>({ required: true });
const table = useTemplateRef('table');
const at = reactive({ rows: 0, columns: 0 });
const line = ref<{ axis: 'rows' | 'columns'; index: number }>();

const grid = computed(() => gridOf(matrix.value));
const position = (axis: 'rows' | 'columns') => Math.max(0, Math.min(at[axis], matrix.value[axis].length - 1));
const start = (axis: 'rows' | 'columns') => position(axis) - (position(axis) % BLOCK[axis]);
const block = <T,>(items: T[], axis: 'rows' | 'columns') => items.slice(start(axis), start(axis) + BLOCK[axis]);
const selected = computed(() => grid.value[position('rows')]?.[position('columns')]);
const lineCells = computed(() =>
  line.value?.axis === 'rows'
    ? grid.value[line.value.index]
    : line.value && grid.value.map((row) => row[line.value!.index]!),
);

function blocks(axis: 'rows' | 'columns') {
  const { length } = matrix.value[axis];
  return Array.from({ length: Math.ceil(length / BLOCK[axis]) }, (_, index) => index * BLOCK[axis]).map((value) => ({
    value,
    label: `${value + 1}–${Math.min(length, value + BLOCK[axis])}`,
  }));
}

function step([rows, columns]: [number, number]) {
  Object.assign(at, { rows: position('rows') + rows, columns: position('columns') + columns });
}

async function onKey(event: KeyboardEvent) {
  if (!ARROWS[event.key]) return;
  event.preventDefault();
  step(ARROWS[event.key]!);
  await nextTick();
  table.value?.querySelector<HTMLElement>('[aria-pressed=true]')?.focus();
}

const stripe = ({ cell, group }: GridCell) => {
  const color = cell?.color ?? group?.color;
  return color && { boxShadow: `inset 0 -4px ${color}` };
};
const isShaded = ({ group }: GridCell) => group && matrix.value.groups.indexOf(group) % 2 === 0;
</script>

<template>
  <p class="text-muted">{{ $t('matrix.gridHint') }}</p>
  <div v-if="blocks('rows').length + blocks('columns').length > 2" class="field-grid">
    <UiSelect
      v-for="axis in ['rows', 'columns'] as const"
      :key="axis"
      :label="$t(`matrix.shown.${axis}`)"
      :options="blocks(axis)"
      :model-value="start(axis)"
      @update:model-value="at[axis] = $event!"
    />
  </div>
  <div class="overflow-x-auto">
    <table ref="table" class="border-separate border-spacing-0.5 text-xs" :aria-label="$t('matrix.cellsAndGroups')">
      <thead>
        <tr>
          <td />
          <th
            v-for="(column, c) in block(matrix.columns, 'columns')"
            :key="column.code"
            scope="col"
            class="font-medium"
          >
            <button
              type="button"
              class="hover:bg-subtle block h-8 w-full max-w-20 min-w-10 truncate rounded px-1"
              :title="column.label"
              @click="line = { axis: 'columns', index: start('columns') + c }"
            >
              {{ column.label || column.code }}
            </button>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(cells, r) in block(grid, 'rows')" :key="r">
          <th scope="row" class="font-medium">
            <button
              type="button"
              class="hover:bg-subtle block h-8 w-full max-w-36 truncate rounded px-1 text-start"
              @click="line = { axis: 'rows', index: start('rows') + r }"
            >
              {{ cells[0]?.row.label || cells[0]?.row.code }}
            </button>
          </th>
          <td v-for="(place, c) in block(cells, 'columns')" :key="c" class="p-0">
            <button
              type="button"
              class="aria-pressed:border-accent aria-pressed:text-accent text-muted hover:border-edge grid h-8 w-full place-items-center rounded border-2 border-transparent"
              :class="isShaded(place) ? 'bg-accent-soft' : place.group ? 'bg-info-soft' : 'bg-subtle'"
              :style="stripe(place)"
              :aria-label="`${place.row.label}, ${place.column.label}: ${$t(`matrix.cellTypes.${place.type}`)}`"
              :aria-pressed="place === selected"
              :tabindex="place === selected ? 0 : -1"
              @click="Object.assign(at, { rows: start('rows') + r, columns: start('columns') + c })"
              @keydown="onKey"
            >
              <component :is="CELL_ICONS[place.type]" class="size-4" />
            </button>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <CellForm v-if="selected" v-model="matrix" :place="selected" @moved="step" />
  <LineDialog
    v-if="line && lineCells"
    v-model="matrix"
    :axis="line.axis"
    :places="lineCells"
    @update:open="line = undefined"
  />
</template>
