<script setup lang="ts">
import { Search } from '@lucide/vue';
import { watchDebounced } from '@vueuse/core';
import { ref, watch } from 'vue';

defineProps<{ label: string }>();
/** Follows the typing after a short pause. */
const model = defineModel<string>({ default: '' });
const typed = ref(model.value);
watch(model, (text) => text !== typed.value.trim() && (typed.value = text));
watchDebounced(typed, (text) => (model.value = text.trim()), { debounce: 200 });
</script>

<template>
  <div class="relative">
    <Search class="text-muted pointer-events-none absolute start-3 top-2.5 size-4" />
    <input v-model="typed" type="search" :aria-label="label" :placeholder="label" class="control ps-9" />
  </div>
</template>
