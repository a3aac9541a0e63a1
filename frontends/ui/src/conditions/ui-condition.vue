<script setup lang="ts">
import type { Condition } from '@canvass/survey';
import { computed } from 'vue';
import ConditionGroup from './condition-group.vue';
import { fromGroup, isTest, toGroup, type ConditionVariable, type Group } from './condition-parts';

defineProps<{
  label: string;
  variables: readonly ConditionVariable[];
  /** Also offers URL parameters and invitee attributes, by a name that the user types. */
  context?: boolean;
}>();
/** Undefined while there is no test. */
const model = defineModel<Condition>();

const group = computed({
  get: () => toGroup(model.value),
  set({ mode, parts }: Group) {
    const [first] = parts;
    model.value =
      first && mode === 'all' && parts.length === 1 && isTest(first) ? first : first && fromGroup({ mode, parts });
  },
});
</script>

<template>
  <fieldset class="@container min-w-0">
    <legend class="mb-1.5 font-medium">{{ label }}</legend>
    <ConditionGroup v-model="group" :variables :context :depth="0" />
  </fieldset>
</template>
