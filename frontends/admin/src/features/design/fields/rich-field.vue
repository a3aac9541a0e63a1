<script setup lang="ts">
import { inTextTagsIn, type InText } from '@canvass/survey';
import { shorten, UiButton, UiMenu, UiRichText, type FieldProps } from '@canvass/ui';
import { Braces, TextCursorInput } from '@lucide/vue';
import { computed, inject } from 'vue';
import InsertImage from '../../files/insert-image.vue';
import { draftKey } from '../draft/draft';

const MOST_NAMES = 200;
const props = defineProps<FieldProps & { autofocus?: boolean; inText?: InText[] }>();
const model = defineModel<string>();
const draft = inject(draftKey, undefined);

const pipes = computed(() =>
  [
    ...(draft?.settled.value.piping ?? []).map(({ name }) => ({ code: name, label: '' })),
    ...(draft?.pipeable.value ?? []),
  ].slice(0, MOST_NAMES),
);
const unplaced = computed(() =>
  (props.inText ?? []).filter(({ name }) => !inTextTagsIn(model.value ?? '').includes(name)),
);
const pipeItems = (insert: (tag: string) => void) =>
  pipes.value.map(({ code, label }) => ({
    label: `${shorten(label)} \${${code}}`,
    action: () => insert(`\${${code}}`),
  }));
const inTextItems = (insert: (tag: string) => void) =>
  unplaced.value.map(({ name }) => `<<#${name}#>>`).map((tag) => ({ label: tag, action: () => insert(tag) }));
</script>

<template>
  <UiRichText
    :model-value="model"
    :label
    :name
    :hint
    :error
    :hide-label
    :autofocus
    :readonly="draft?.editable === false"
    @update:model-value="model = $event ?? ''"
  >
    <template #tools="{ insertText, insertImage }">
      <InsertImage :insert="insertImage" />
      <UiMenu v-if="pipes.length" :label="$t('fields.insertPipe')" :items="pipeItems(insertText)"
        ><UiButton variant="ghost" size="sm" :icon="Braces" :label="$t('fields.insertPipe')"
      /></UiMenu>
      <UiMenu v-if="unplaced.length" :label="$t('fields.insertInText')" :items="inTextItems(insertText)"
        ><UiButton variant="ghost" size="sm" :icon="TextCursorInput" :label="$t('fields.insertInText')"
      /></UiMenu>
    </template>
  </UiRichText>
</template>
