<script setup lang="ts">
import type { Test } from '@canvass/survey';
import { computed, ref } from 'vue';
import UiCheckboxes from '../components/ui-checkboxes.vue';
import UiInput from '../components/ui-input.vue';
import UiNumber from '../components/ui-number.vue';
import UiSearch from '../components/ui-search.vue';
import UiSelect from '../components/ui-select.vue';
import UiTextarea from '../components/ui-textarea.vue';
import type { ConditionVariable } from './condition-parts';

const MOST_SHOWN = 30;
const props = defineProps<{ variable: ConditionVariable }>();
const test = defineModel<Test>({ required: true });
const search = ref('');

const choices = computed(() =>
  (props.variable.choices ?? []).map(({ code, label }) => ({ value: code, label: label || code })),
);
const values = computed({
  get: () => ('values' in test.value ? test.value.values.map(String) : []),
  set: (chosen) => 'values' in test.value && (test.value = { ...test.value, values: chosen }),
});
const setValue = (value?: string | number | null) =>
  'value' in test.value && value != null && (test.value = { ...test.value, value });

/** What is ticked always shows, a deleted choice too, so that it can be unticked. */
const shown = computed(() => {
  const matches = choices.value
    .filter(({ label }) => label.toLowerCase().includes(search.value.toLowerCase()))
    .slice(0, MOST_SHOWN);
  const others = values.value.filter((code) => !matches.some(({ value }) => value === code));
  return [
    ...matches,
    ...others.map((code) => choices.value.find(({ value }) => value === code) ?? { value: code, label: `${code} ⚠` }),
  ];
});
</script>

<template>
  <div v-if="'values' in test" class="flex basis-full flex-col gap-2 px-1">
    <UiSearch v-if="choices.length > MOST_SHOWN" v-model="search" :label="$t('ui.search')" />
    <UiCheckboxes
      v-if="choices.length"
      v-model="values"
      inline
      hide-label
      :label="$t('ui.condition.values')"
      :options="shown"
    />
    <UiTextarea
      v-else
      :label="$t('ui.condition.valueLines')"
      :model-value="values.join('\n')"
      @update:model-value="values = $event?.split('\n') ?? []"
    />
  </div>
  <div v-else-if="'value' in test" class="grow basis-32">
    <UiSelect
      v-if="choices.length"
      hide-label
      :label="$t('ui.condition.value')"
      :options="choices"
      :model-value="String(test.value)"
      @update:model-value="setValue"
    />
    <UiNumber
      v-else-if="variable.kind === 'number'"
      hide-label
      :label="$t('ui.condition.value')"
      :model-value="Number(test.value)"
      @update:model-value="setValue"
    />
    <UiInput
      v-else
      hide-label
      :type="variable.kind === 'date' ? 'date' : 'text'"
      :label="$t('ui.condition.value')"
      :model-value="String(test.value)"
      @update:model-value="setValue"
    />
  </div>
</template>
