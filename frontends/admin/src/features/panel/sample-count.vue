<script setup lang="ts">
import { api, useErrorText, useFormat, useLoad } from '@canvass/ui';
import { refDebounced } from '@vueuse/core';
import { computed } from 'vue';
import type { Sample } from './types';

const { sample } = defineProps<{ sample: Omit<Sample, 'id'> }>();
const format = useFormat();
const errorText = useErrorText();
const definition = refDebounced(
  computed(() => JSON.stringify({ ...sample, id: undefined, name: undefined })),
  300,
);
const { data: count, error } = useLoad(() => api.post('/panel/samples/count', { body: JSON.parse(definition.value) }), {
  watch: definition,
});
</script>

<template>
  <div role="status">
    <span v-if="error" class="text-danger">{{ errorText(error) }}</span>
    <template v-else-if="count">
      {{ $t('panel.draws', { size: format.number(count.size), matching: format.number(count.matching) }) }}
      <template v-for="({ wanted, matching }, index) in sample.strata.length ? count.strata : []" :key="index">
        <p v-if="matching < wanted" class="text-warning">
          {{ $t('panel.short', { number: index + 1, wanted, matching }) }}
        </p>
      </template>
    </template>
    <template v-else>{{ $t('ui.loading') }}</template>
  </div>
</template>
