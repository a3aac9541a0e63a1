<script setup lang="ts">
import { moveCell, setCell, type CellType, type GridCell, type Matrix } from '@canvass/survey';
import { notifyError, UiButton, UiColor, UiInput, UiSelect, useOptions } from '@canvass/ui';
import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useI18n } from 'vue-i18n';
import ImageDialog from '../../files/image-dialog.vue';
import DraftFields from '../draft/draft-fields.vue';
import SmallInputOptions from '../fields/small-input-options.vue';
import { retyped, typesAllowedIn } from './cell-kinds';

const MOVES = [
  { towards: 'left', icon: ArrowLeft, by: [0, -1] },
  { towards: 'up', icon: ArrowUp, by: [-1, 0] },
  { towards: 'down', icon: ArrowDown, by: [1, 0] },
  { towards: 'right', icon: ArrowRight, by: [0, 1] },
] as const;

const props = defineProps<{ place: GridCell }>();
const emit = defineEmits<{ moved: [by: [number, number]] }>();
const matrix = defineModel<Matrix>({ required: true });
const { t } = useI18n();
const options = useOptions();
const choosingImage = ref(false);
const cell = computed(() => props.place.cell);

function setType(type: CellType, details: object = {}) {
  if (type === 'image' && !('image' in details)) choosingImage.value = true;
  else matrix.value = setCell(matrix.value, retyped(props.place, type, details));
}

/** A cell that only follows its group gets an entry of its own with its first detail. */
function setDetail(details: { name?: string; color?: string }) {
  if (cell.value) Object.assign(cell.value, details);
  else setType(props.place.type, details);
}

function move({ towards, by }: (typeof MOVES)[number]) {
  const changed = moveCell(matrix.value, props.place.row.code, props.place.column.code, towards);
  if (!changed) return notifyError(t('matrix.cannotMove'));
  matrix.value = changed;
  emit('moved', [...by]);
}
</script>

<template>
  <DraftFields :path="`cells.${cell && matrix.cells.indexOf(cell)}`" class="bg-canvas rounded-xl p-4">
    <div class="flex items-center">
      <p class="flex-1 truncate font-semibold">{{ place.row.label }} × {{ place.column.label }}</p>
      <UiButton
        v-for="each in MOVES"
        :key="each.towards"
        variant="ghost"
        size="sm"
        :icon="each.icon"
        :label="$t(`matrix.move.${each.towards}`)"
        @click="move(each)"
      />
    </div>
    <div class="field-grid">
      <UiSelect
        :label="$t('matrix.cellType')"
        :options="options('matrix.cellTypes', typesAllowedIn(place))"
        :model-value="place.type"
        @update:model-value="setType($event!)"
      />
      <UiInput
        name="name"
        :label="$t('matrix.reportName')"
        :model-value="cell?.name"
        @update:model-value="setDetail({ name: $event || undefined })"
      />
      <UiColor
        :label="$t('look.background')"
        :model-value="cell?.color"
        @update:model-value="setDetail({ color: $event })"
      />
    </div>
    <UiInput v-if="cell?.type === 'label'" v-model="cell.label" name="label" :label="$t('matrix.cellTypes.label')" />
    <div v-else-if="cell?.type === 'image'" class="flex items-end gap-3">
      <img :src="cell.image" alt="" class="size-14 rounded-lg border object-cover" />
      <UiInput v-model="cell.label" class="flex-1" name="label" :label="$t('files.imageDescription')" />
      <UiButton @click="choosingImage = true">{{ $t('files.chooseImage') }}</UiButton>
    </div>
    <SmallInputOptions v-else-if="cell && 'required' in cell && !place.choice" :model-value="cell" />
    <ImageDialog
      v-if="choosingImage"
      @choose="setType('image', { image: $event })"
      @update:open="choosingImage = false"
    />
  </DraftFields>
</template>
