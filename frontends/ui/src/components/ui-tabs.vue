<script setup lang="ts" generic="Value extends string">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui';
import type { Option } from './form-context';

const props = defineProps<{ label: string; tabs: readonly Option<Value>[] }>();
const model = defineModel<Value>();
const current = () => model.value ?? props.tabs[0]?.value;
</script>

<!-- Each tab's content goes in the slot named by its value, or in the default slot. -->
<template>
  <TabsRoot :model-value="current()" class="flex min-w-0 flex-col gap-4" @update:model-value="model = $event as Value">
    <TabsList :aria-label="label" class="sub-tabs">
      <TabsTrigger v-for="tab in tabs" :key="tab.value" :value="tab.value" :disabled="tab.disabled">{{
        tab.label
      }}</TabsTrigger>
    </TabsList>
    <TabsContent v-for="tab in tabs" :key="tab.value" :value="tab.value" class="flex flex-col gap-4">
      <slot :name="tab.value"><slot /></slot>
    </TabsContent>
  </TabsRoot>
</template>
