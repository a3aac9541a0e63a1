<script setup lang="ts">
import { UiButton, UiMenu } from '@canvass/ui';
import { Ruler } from '@lucide/vue';
import { computed } from 'vue';
import { useDraft } from '../draft/draft';
import scales from './scales.json';

/** Gives the scale's labels, one on each line. */
const emit = defineEmits<{ choose: [lines: string] }>();
const { survey } = useDraft();

// Respondents read these, so they follow the survey's language and not the author's.
const items = computed(() =>
  ((scales as Record<string, string[][]>)[survey.value.language.split('-')[0]!] ?? []).map((labels) => ({
    label: `${labels[0]} … ${labels.at(-1)}`,
    action: () => emit('choose', labels.join('\n')),
  })),
);
</script>

<template>
  <UiMenu v-if="items.length" :label="$t('fields.useScale')" :items
    ><UiButton variant="ghost" size="sm" :icon="Ruler">{{ $t('fields.useScale') }}</UiButton></UiMenu
  >
</template>
