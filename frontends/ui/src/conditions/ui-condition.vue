<script setup lang="ts">
import type { Condition } from '@canvass/survey';
import { computed, useId } from 'vue';
import { useFieldError } from '../components/use-field-error';
import ConditionGroup from './condition-group.vue';
import { fromGroup, isTest, toGroup, type ConditionVariable, type Group } from './condition-parts';

const props = defineProps<{
  label: string;
  /** The path under which a form's error belongs here. */
  name?: string;
  variables: readonly ConditionVariable[];
  /** Also offers URL parameters and invitee attributes, by a name that the user types. */
  context?: boolean;
}>();
/** Undefined while there is no test. */
const model = defineModel<Condition>();

const errorId = useId();
const { message, listeners } = useFieldError(props);

const group = computed({
  get: () => toGroup(model.value),
  set({ mode, parts }: Group) {
    listeners.onInput();
    const [first] = parts;
    model.value =
      first && mode === 'all' && parts.length === 1 && isTest(first) ? first : first && fromGroup({ mode, parts });
  },
});
</script>

<template>
  <fieldset class="@container min-w-0" :aria-describedby="message ? errorId : undefined">
    <legend class="mb-1.5 font-medium">{{ label }}</legend>
    <p
      v-if="message"
      :id="errorId"
      role="alert"
      tabindex="-1"
      class="text-danger mb-1.5 text-xs font-medium outline-none"
    >
      {{ message }}
    </p>
    <ConditionGroup v-model="group" :variables :context :depth="0" />
  </fieldset>
</template>
