<script setup lang="ts" generic="Value">
import type { OptionGroupProps } from './form-context';
import OptionGroup from './option-group.vue';

const props = defineProps<OptionGroupProps<Value>>();
const model = defineModel<Value>();
</script>

<template>
  <OptionGroup v-model="model" v-bind="props" type="radio" />
</template>
