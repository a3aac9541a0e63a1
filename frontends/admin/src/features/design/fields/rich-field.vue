<script setup lang="ts">
import { inTextTagsIn, type InText } from '@canvass/survey';
import { UiButton, UiMenu, UiRichText, type FieldProps } from '@canvass/ui';
import { Braces, ImagePlus, TextCursorInput } from '@lucide/vue';
import { computed, inject, ref } from 'vue';
import ImageDialog from '../../files/image-dialog.vue';
import { draftKey } from '../draft/draft';

const MOST_NAMES = 200;
const props = defineProps<FieldProps & { autofocus?: boolean; inText?: InText[] }>();
const model = defineModel<string>();
const draft = inject(draftKey, undefined);
const choosingImage = ref(false);

const pipes = computed(() =>
  [
    ...(draft?.settled.value.piping ?? []).map(({ name }) => name),
    ...(draft?.variables.value ?? []).map(({ code }) => code),
  ].slice(0, MOST_NAMES),
);
const unplaced = computed(() =>
  (props.inText ?? []).filter(({ name }) => !inTextTagsIn(model.value ?? '').includes(name)),
);
const tags = (all: string[], insert: (tag: string) => void) =>
  all.map((tag) => ({ label: tag, action: () => insert(tag) }));
const pipeTag = (name: string) => `\${${name}}`;
const inTextTag = ({ name }: InText) => `<<#${name}#>>`;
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
      <UiButton
        variant="ghost"
        size="sm"
        :icon="ImagePlus"
        :label="$t('fields.insertImage')"
        @click="choosingImage = true"
      />
      <UiMenu v-if="pipes.length" :label="$t('fields.insertPipe')" :items="tags(pipes.map(pipeTag), insertText)"
        ><UiButton variant="ghost" size="sm" :icon="Braces" :label="$t('fields.insertPipe')"
      /></UiMenu>
      <UiMenu
        v-if="unplaced.length"
        :label="$t('fields.insertInText')"
        :items="tags(unplaced.map(inTextTag), insertText)"
        ><UiButton variant="ghost" size="sm" :icon="TextCursorInput" :label="$t('fields.insertInText')"
      /></UiMenu>
      <ImageDialog v-if="choosingImage" with-description @choose="insertImage" @update:open="choosingImage = false" />
    </template>
  </UiRichText>
</template>
