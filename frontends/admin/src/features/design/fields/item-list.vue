<script setup lang="ts">
import {
  choiceCodeSchema,
  codesOf,
  freeCode,
  parseChoiceLines,
  partCodeSchema,
  renameChoice,
  type Choice,
} from '@canvass/survey';
import { UiButton } from '@canvass/ui';
import { ClipboardPaste, Plus } from '@lucide/vue';
import { computed, nextTick, ref, useTemplateRef } from 'vue';
import { VueDraggable } from 'vue-draggable-plus';
import { useDraft } from '../draft/draft';
import { useSelection } from '../editor/selection';
import { moved } from '../editor/structure';
import CodeInput from './code-input.vue';
import ItemLinesDialog from './item-lines-dialog.vue';
import ItemRow, { type ItemExtra } from './item-row.vue';
import ScaleMenu from './scale-menu.vue';

/** Past this many, a list is edited as lines of text. */
const MOST_ROWS = 120;
const NAMES = { choices: 'c', rows: 'r', columns: '' };

const { list = 'choices', ...props } = defineProps<{
  label: string;
  list?: 'choices' | 'rows' | 'columns';
  /** The codes become the tails of variables' codes. */
  parts?: boolean;
  /** The list belongs to a cell or an in-text element, not to the question itself. */
  inner?: boolean;
  extras?: ItemExtra[];
  /** Offers common answer scales. */
  scales?: boolean;
}>();
const items = defineModel<Choice[]>({ required: true });
const draft = useDraft();
const selection = useSelection();
const root = useTemplateRef('root');
const editingLines = ref(false);
const published = computed(() => draft.publishedCodes(selection.question));

/** A published code that was removed is never given out again. */
function fromLines(text: string, besides: Choice[] = []) {
  const present = new Set(codesOf(items.value));
  const retired = [...published.value.filter((code) => !present.has(code)), ...codesOf(besides)];
  const known = items.value.filter((item) => !besides.includes(item));
  return parseChoiceLines(text, [...retired.map((code) => ({ code, label: '' })), ...known]);
}

async function focus(index: number) {
  await nextTick();
  root.value?.querySelectorAll<HTMLInputElement>('[data-label]')[Math.max(0, index)]?.select();
}

function insert(index: number) {
  const code = freeCode(NAMES[list], [...codesOf(items.value), ...published.value], items.value.length + 1);
  items.value = items.value.toSpliced(index, 0, { code, label: '' });
  void focus(index);
}

function remove(index: number) {
  items.value = items.value.toSpliced(index, 1);
  void focus(index - 1);
}

function move(index: number, by: number) {
  if (!items.value[index + by]) return;
  items.value = moved(items.value, index, index + by);
  void focus(index + by);
}

function paste(index: number, text: string, replacesRow: boolean) {
  const others = replacesRow ? items.value.toSpliced(index, 1) : items.value;
  const taken = new Set(codesOf(others));
  const pasted = fromLines(text, others).filter(({ code }) => !taken.has(code));
  items.value = others.toSpliced(replacesRow ? index : index + 1, 0, ...pasted);
}

function rename(item: Choice, code: string) {
  if (props.inner) item.code = code;
  else draft.replace((survey) => renameChoice(survey, selection.question!, item.code, code, list));
}
</script>

<template>
  <fieldset ref="root" class="min-w-0">
    <legend class="mb-1.5 font-medium">{{ label }}</legend>
    <p v-if="items.length > MOST_ROWS" class="bg-canvas text-muted truncate rounded-lg px-3 py-2">
      {{
        $t('fields.longList', {
          count: items.length,
          first: items
            .slice(0, 8)
            .map((item) => item.label)
            .join(', '),
        })
      }}
    </p>
    <VueDraggable
      v-else
      v-model="items"
      handle="[data-handle]"
      class="flex flex-col gap-1.5"
      :animation="120"
      :disabled="!draft.editable"
    >
      <ItemRow
        v-for="(item, index) in items"
        :key="index"
        :model-value="item"
        :name="`${label} ${index + 1}`"
        :extras
        @insert="insert(index + $event)"
        @remove="remove(index)"
        @move="move(index, $event)"
        @paste="(text, replacesRow) => paste(index, text, replacesRow)"
      >
        <CodeInput
          class="w-20 shrink-0"
          hide-label
          :code="item.code"
          :label="$t('fields.codeOf', { name: `${label} ${index + 1}` })"
          :schema="parts ? partCodeSchema : choiceCodeSchema"
          :taken="() => codesOf(items)"
          :published
          @rename="rename(item, $event)"
        />
      </ItemRow>
    </VueDraggable>
    <div class="mt-2 flex flex-wrap gap-1">
      <UiButton v-if="items.length <= MOST_ROWS" size="sm" :icon="Plus" @click="insert(items.length)">{{
        $t('ui.add')
      }}</UiButton>
      <UiButton variant="ghost" size="sm" :icon="ClipboardPaste" @click="editingLines = true">{{
        $t('fields.editLines')
      }}</UiButton>
      <ScaleMenu v-if="scales" @choose="items = fromLines($event)" /><slot />
    </div>
    <ItemLinesDialog
      v-if="editingLines"
      :title="label"
      :items
      :parts
      :parse="fromLines"
      @save="items = $event"
      @update:open="editingLines = false"
    />
  </fieldset>
</template>
