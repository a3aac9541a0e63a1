<script setup lang="ts">
import type { Choice } from '@canvass/survey';
import { UiBadge, UiMenu, type MenuItem } from '@canvass/ui';
import { ArrowDown, ArrowUp, Ban, GripVertical, ImageIcon, ImageOff, Pin, Plus, Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useI18n } from 'vue-i18n';
import ImageDialog from '../../files/image-dialog.vue';

export type ItemExtra = 'image' | 'exclusive' | 'fixed';

const FLAGS = { exclusive: Ban, fixed: Pin };
const { extras = [], name } = defineProps<{ name: string; extras?: ItemExtra[] }>();
const item = defineModel<Choice>({ required: true });
const emit = defineEmits<{
  insert: [offset: number];
  remove: [];
  move: [by: number];
  paste: [text: string, replacesRow: boolean];
}>();
const { t } = useI18n();
const choosingImage = ref(false);
const flags = ['exclusive', 'fixed'] as const;

function paste(event: ClipboardEvent) {
  const text = event.clipboardData?.getData('text') ?? '';
  if (!/\n/.test(text.trim())) return;
  event.preventDefault();
  const { selectionStart, selectionEnd, value } = event.target as HTMLInputElement;
  emit('paste', text, selectionStart === 0 && selectionEnd === value.length);
}

/** A new question's stand-in labels, such as "Choice 1", are there to be typed over. */
function selectIfStarter({ target }: FocusEvent) {
  if (/^\p{L}+ \d+$/u.test(item.value.label)) (target as HTMLInputElement).select();
}

function backspace(event: KeyboardEvent) {
  if (item.value.label || event.repeat) return;
  event.preventDefault();
  emit('remove');
}

const menu = computed<MenuItem[]>(() => [
  { label: t('ui.moveUp'), icon: ArrowUp, action: () => emit('move', -1) },
  { label: t('ui.moveDown'), icon: ArrowDown, action: () => emit('move', 1) },
  { label: t('fields.insertBefore'), icon: Plus, action: () => emit('insert', 0) },
  {
    label: t('files.chooseImage'),
    icon: ImageIcon,
    hidden: !extras.includes('image'),
    action: () => (choosingImage.value = true),
  },
  { label: t('files.removeImage'), icon: ImageOff, hidden: !item.value.image, action: () => delete item.value.image },
  ...flags.map((flag) => ({
    label: t(`fields.${flag}.${item.value[flag] ? 'off' : 'on'}`),
    icon: FLAGS[flag],
    hidden: !extras.includes(flag) && !item.value[flag],
    action: () => (item.value[flag] = !item.value[flag] || undefined),
  })),
  { label: t('ui.remove'), icon: Trash2, danger: true, action: () => emit('remove') },
]);
</script>

<template>
  <div class="flex items-start gap-1.5">
    <GripVertical data-handle class="text-muted mt-2.5 size-4 shrink-0 cursor-grab" />
    <img v-if="item.image" :src="item.image" alt="" class="size-9 rounded-lg border object-cover" />
    <input
      v-model="item.label"
      data-label
      :aria-label="name"
      class="control flex-1"
      @focus="selectIfStarter"
      @paste="paste"
      @keydown.enter.prevent="emit('insert', 1)"
      @keydown.backspace="backspace"
      @keydown.alt.up.prevent="emit('move', -1)"
      @keydown.alt.down.prevent="emit('move', 1)"
    />
    <UiBadge v-for="flag in flags.filter((each) => item[each])" :key="flag" class="mt-2">{{
      $t(`fields.${flag}.badge`)
    }}</UiBadge>
    <slot />
    <div class="pt-0.5"><UiMenu :label="$t('ui.actionsFor', { name })" :items="menu" /></div>
    <ImageDialog v-if="choosingImage" @choose="item.image = $event" @update:open="choosingImage = false" />
  </div>
</template>
