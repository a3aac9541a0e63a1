<script setup lang="ts">
import {
  applyPreset,
  codesOf,
  columnsOfGroup,
  freeCode,
  LIMITS,
  MATRIX_PRESETS,
  type Item,
  type Matrix,
  type MatrixPreset,
} from '@canvass/survey';
import { confirm, UiAlert, UiButton, UiCheckbox, UiDisclosure, UiNumber } from '@canvass/ui';
import { computed, ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { useDraft } from '../draft/draft';
import CarryForward from '../fields/carry-forward.vue';
import ItemList from '../fields/item-list.vue';
import CellGroups from './cell-groups.vue';
import MatrixGrid from './matrix-grid.vue';
import { withItems } from './with-items';

const LONGEST_SCALE = 7;
const AXES = [
  { axis: 'rows', prefix: 'r', most: LIMITS.matrixRows },
  { axis: 'columns', prefix: '', most: LIMITS.matrixColumns },
] as const;

const matrix = defineModel<Matrix>({ required: true });
const { t } = useI18n();
const { publishedCodes } = useDraft();
const update = (changed: Matrix) => Object.assign(matrix.value, changed);

const preset = computed(() => {
  const types = matrix.value.groups.map(({ type }) => type).join();
  return types === 'rating,rating' ? 'dualScale' : (MATRIX_PRESETS.find((name) => name === types) ?? 'custom');
});
const showCells = ref(preset.value === 'custom' || matrix.value.cells.length > 0);

/** A short scale is repeated, since halving it would leave two that are too short. */
function withSecondScale(): Matrix {
  const { columns, code } = matrix.value;
  if (columns.length > LONGEST_SCALE) return matrix.value;
  const doubled = [...columns];
  for (const { label } of columns)
    doubled.push({ code: freeCode('b', [...codesOf(doubled), ...publishedCodes(code)]), label });
  return withItems(matrix.value, 'columns', doubled);
}

/** Numbers as codes are the values behind means, so a column that was inserted or moved would count wrongly. */
const valuesOutOfOrder = computed(() =>
  matrix.value.groups.some((group) => {
    const values = columnsOfGroup(matrix.value, group)
      .map(({ code }) => Number(code))
      .filter(Number.isInteger);
    const directions = new Set(values.slice(1).map((value, index) => Math.sign(value - values[index]!)));
    return group.type === 'rating' && directions.size > 1;
  }),
);

async function choose(name: MatrixPreset) {
  if (name === preset.value) return;
  if (matrix.value.cells.length && !(await confirm({ title: t('matrix.resetTitle'), action: t('ui.apply') }))) return;
  update(applyPreset(name === 'dualScale' ? withSecondScale() : matrix.value, name));
  showCells.value ||= name === 'custom' || name === 'dualScale';
}

function resize({ axis, prefix, most }: (typeof AXES)[number], event: Event) {
  const size = Math.min(
    most,
    Math.max(1, Math.round((event.target as HTMLInputElement).valueAsNumber) || matrix.value[axis].length),
  );
  const items: Item[] = matrix.value[axis].slice(0, size);
  while (items.length < size) {
    const number = items.length + 1;
    const code = freeCode(prefix, [...codesOf(items), ...publishedCodes(matrix.value.code)], number);
    items.push({ code, label: t(`matrix.numbered.${axis}`, { number }) });
  }
  update(withItems(matrix.value, axis, items));
}
</script>

<template>
  <fieldset>
    <legend class="mb-1.5 font-medium">{{ $t('matrix.preset') }}</legend>
    <div class="flex flex-wrap gap-1">
      <UiButton
        v-for="name in MATRIX_PRESETS"
        :key="name"
        variant="ghost"
        size="sm"
        class="border"
        :aria-pressed="name === preset"
        @click="choose(name)"
        >{{ $t(`matrix.kinds.${name}`) }}</UiButton
      >
    </div>
    <p class="text-muted mt-1.5 text-xs">{{ $t(`matrix.kinds.${preset}Hint`) }}</p>
  </fieldset>
  <div class="field-grid">
    <UiNumber
      v-for="each in AXES"
      :key="each.axis"
      min="1"
      :max="each.most"
      :label="$t(`matrix.count.${each.axis}`)"
      :model-value="matrix[each.axis].length"
      @change="resize(each, $event)"
    />
  </div>
  <div class="grid gap-4 @3xl:grid-cols-2">
    <ItemList
      v-for="{ axis } in AXES"
      :key="axis"
      parts
      class="[&>div:first-of-type]:-m-1 [&>div:first-of-type]:max-h-96 [&>div:first-of-type]:overflow-y-auto [&>div:first-of-type]:p-1"
      :list="axis"
      :scales="axis === 'columns'"
      :label="$t(`matrix.${axis}`)"
      :model-value="matrix[axis]"
      @update:model-value="update(withItems(matrix, axis, $event))"
    />
  </div>
  <UiAlert v-if="valuesOutOfOrder" tone="warning">{{ $t('matrix.valuesOutOfOrder') }}</UiAlert><UiCheckbox
    v-model="matrix.shuffleRows"
    :label="$t('matrix.shuffleRows')"
  />
  <CarryForward :model-value="matrix" />
  <UiDisclosure v-model:open="showCells" class="-mb-2" :title="$t('matrix.cellsAndGroups')">
    <MatrixGrid :model-value="matrix" @update:model-value="update" />
    <CellGroups :model-value="matrix" @update:model-value="update" />
  </UiDisclosure>
</template>
