<script setup lang="ts">
import { UiCheckbox, UiFormDialog, UiInput, UiRadios, UiSelect, UiTextarea, useOptions } from '@canvass/ui';
import { reactive, ref, watch } from 'vue';
import type { Attribute, Panel } from './types';

const TYPES = ['shortText', 'longText', 'checkbox', 'date', 'integer', 'decimal', 'selection'] as const;
const PATTERNS = ['yyyy-MM-dd', 'dd.MM.yyyy', 'dd/MM/yyyy', 'dd-MM-yyyy', 'MM/dd/yyyy'] as const;

const { panel, attribute, save } = defineProps<{
  panel: Panel;
  attribute: Partial<Attribute>;
  save: (edited: Attribute) => Promise<void>;
}>();
const emit = defineEmits<{ close: [] }>();
const options = useOptions();
const blank: Attribute = {
  code: '',
  label: '',
  category: '',
  type: 'shortText',
  datePattern: 'yyyy-MM-dd',
  choices: [],
  display: 'list',
  many: false,
};
const edited = reactive({ ...blank, ...attribute });
// A new attribute's name follows its label, until one is typed.
const nameFor = (label: string) =>
  label
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .match(/[a-z][a-z0-9]*/g)
    ?.slice(0, 4)
    .join('_')
    .slice(0, 30) ?? '';
watch(
  () => edited.label,
  (label, before) => !attribute.code && edited.code === nameFor(before) && (edited.code = nameFor(label)),
);
const lines = ref(edited.choices.map(({ label }) => label).join('\n'));
const place = attribute.code
  ? panel.attributes.findIndex(({ code }) => code === attribute.code)
  : panel.attributes.length;

/** A line keeps the code of the same label, else of a label that was reworded in its place, so that stored answers stay. */
function readChoices() {
  const labels = lines.value
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  const before = edited.choices;
  let last = Math.max(0, ...before.map(({ code }) => Number(code) || 0));
  return labels.map((label, index) => {
    const reworded =
      labels.length === before.length && !labels.includes(before[index]!.label) ? before[index] : undefined;
    return { code: (before.find((choice) => choice.label === label) ?? reworded)?.code ?? String(++last), label };
  });
}

const submit = () => save({ ...edited, choices: edited.type === 'selection' ? readChoices() : [] });
</script>

<template>
  <UiFormDialog
    open
    :title="$t(attribute.code ? 'invitations.attribute' : 'invitations.addAttribute')"
    :action="submit"
    @update:open="emit('close')"
  >
    <UiInput v-model="edited.label" :name="`attributes.${place}.label`" :label="$t('panel.label')" required />
    <UiInput
      v-model="edited.code"
      :name="`attributes.${place}.code`"
      :label="$t('ui.name')"
      :hint="$t('panel.codeHint')"
      :readonly="Boolean(attribute.code)"
      required
    />
    <div class="grid gap-4 sm:grid-cols-2">
      <UiSelect
        v-model="edited.category"
        :label="$t('panel.category')"
        :options="panel.categories.map(({ id, name }) => ({ value: id, label: name }))"
      />
      <UiSelect
        v-model="edited.type"
        :name="`attributes.${place}.type`"
        :label="$t('panel.type.label')"
        :options="options('panel.type', TYPES)"
      />
    </div>
    <UiSelect
      v-if="edited.type === 'date'"
      v-model="edited.datePattern"
      :label="$t('panel.datePattern')"
      :options="PATTERNS.map((value) => ({ value, label: value.toUpperCase() }))"
    />
    <template v-if="edited.type === 'selection'">
      <UiTextarea
        v-model="lines"
        :name="`attributes.${place}.choices`"
        rows="6"
        :label="$t('panel.choices')"
        required
      />
      <UiRadios
        v-model="edited.display"
        inline
        :label="$t('panel.display.label')"
        :options="options('panel.display', ['list', 'buttons'])"
      />
      <UiCheckbox v-model="edited.many" :label="$t('panel.many')" />
    </template>
  </UiFormDialog>
</template>
