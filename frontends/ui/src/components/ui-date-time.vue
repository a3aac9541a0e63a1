<script setup lang="ts">
import type { FieldProps } from './form-context';
import UiField from './ui-field.vue';
import { useControlAttrs } from './use-control-attrs';
import { DateTime } from 'luxon';
import { computed } from 'vue';
import { viewer } from '../feedback/viewer';

defineOptions({ inheritAttrs: false });
defineProps<FieldProps>();
const attrs = useControlAttrs();
/** An ISO instant, shown and typed in the user's time zone. */
const model = defineModel<string | null>();
const local = computed({
  get: () =>
    model.value ? DateTime.fromISO(model.value, { zone: viewer.timeZone }).toFormat("yyyy-MM-dd'T'HH:mm") : '',
  set: (text) => (model.value = DateTime.fromISO(text, { zone: viewer.timeZone }).toUTC().toISO() ?? undefined),
});
</script>

<template>
  <UiField v-slot="{ control }" :label :name :hint="hint ?? viewer.timeZone" :error :hide-label :class="$attrs.class">
    <input v-model="local" type="datetime-local" v-bind="{ ...control, ...attrs() }" class="control" />
  </UiField>
</template>
