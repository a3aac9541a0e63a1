<script setup lang="ts">
import { choicesSchema, itemsSchema, LIMITS, writeChoiceLines, type Choice } from '@canvass/survey';
import { UiFormDialog, UiTextarea } from '@canvass/ui';
import { ref } from 'vue';

const props = defineProps<{ title: string; items: Choice[]; parts?: boolean; parse: (text: string) => Choice[] }>();
const emit = defineEmits<{ save: [items: Choice[]] }>();
const text = ref(writeChoiceLines(props.items));

function save() {
  const items = props.parse(text.value);
  const issue = (props.parts ? itemsSchema(LIMITS.matrixRows) : choicesSchema).safeParse(items).error?.issues[0];
  if (issue) throw new Error([items[Number(issue.path[0])]?.label, issue.message].filter(Boolean).join(': '));
  emit('save', items);
}
</script>

<template>
  <UiFormDialog open :title :submit-label="$t('ui.apply')" :action="save">
    <UiTextarea v-model="text" rows="14" :label="$t('fields.lines')" :hint="$t('fields.linesHint')" />
  </UiFormDialog>
</template>
