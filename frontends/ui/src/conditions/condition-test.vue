<script setup lang="ts">
import type { Test } from '@canvass/survey';
import { computed } from 'vue';
import { useI18n } from 'vue-i18n';
import UiInput from '../components/ui-input.vue';
import UiSelect from '../components/ui-select.vue';
import { shorten } from '../shorten';
import ConditionOperand from './condition-operand.vue';
import { operatorsFor, testFor, type ConditionVariable } from './condition-parts';

const PREFIXES = { opdata_: 'parameter', 'invitee.': 'invitee' };
const props = defineProps<{ variables: readonly ConditionVariable[]; context?: boolean }>();
const test = defineModel<Test>({ required: true });
const { t } = useI18n();

const known = computed(() => props.variables.find(({ code }) => code === test.value.variable));
const prefix = computed(() =>
  Object.keys(PREFIXES).find((start) => !known.value && test.value.variable.startsWith(start)),
);
const variable = computed<ConditionVariable>(
  () => known.value ?? { code: test.value.variable, label: '', kind: 'text' },
);

const variableOptions = computed(() => [
  ...(known.value || prefix.value
    ? []
    : [{ value: test.value.variable, label: t('ui.condition.missing', { code: test.value.variable }) }]),
  ...props.variables.map(({ code, label }) => ({
    value: code,
    label: shorten(label),
  })),
  ...Object.entries(PREFIXES)
    .filter(([value]) => props.context || value === prefix.value)
    .map(([value, key]) => ({ value, label: t(`ui.condition.${key}`) })),
]);
const operatorOptions = computed(() => {
  // A parameter or an attribute is text that may well hold a number.
  const offered = [
    ...operatorsFor(variable.value),
    ...(prefix.value ? operatorsFor({ ...variable.value, kind: 'number' }) : []),
  ];
  return [...new Set([...offered, test.value.op])].map((value) => ({ value, label: t(`ui.condition.op.${value}`) }));
});

function choose(code = '') {
  test.value = testFor(
    props.variables.find((each) => each.code === code) ?? { code: `${code}name`, label: '', kind: 'text' },
  );
}
</script>

<template>
  <div class="flex min-w-0 flex-1 flex-wrap gap-2">
    <UiSelect
      class="grow-3 basis-48"
      hide-label
      :label="$t('ui.condition.variable')"
      :model-value="prefix ?? test.variable"
      :options="variableOptions"
      @update:model-value="choose"
    />
    <UiInput
      v-if="prefix"
      class="grow basis-28"
      hide-label
      :label="$t('ui.name')"
      :model-value="test.variable.slice(prefix.length)"
      @update:model-value="test = { ...test, variable: prefix + $event }"
    />
    <UiSelect
      class="grow basis-36"
      hide-label
      :label="$t('ui.condition.operator')"
      :model-value="test.op"
      :options="operatorOptions"
      @update:model-value="test = testFor(variable, $event, test)"
    />
    <ConditionOperand v-model="test" :variable />
  </div>
</template>
