<script setup lang="ts">
import type { ApiResult } from '@canvass/ui';
import { Ban, Minus, Pencil, Plus, Trash2 } from '@lucide/vue';
import EngineMessage from './engine-message.vue';

type Change = ApiResult<'get', '/surveys/{id}/check'>['changes'][number];

const MOST_SHOWN = 200;
defineProps<{ changes: Change[] }>();

function markOf({ kind, refused }: Change) {
  if (refused) return { icon: Ban, color: 'text-danger' };
  if (kind === 'retention-shortened') return { icon: Trash2, color: 'text-danger' };
  if (kind.endsWith('added')) return { icon: Plus, color: 'text-success' };
  return kind.endsWith('removed') ? { icon: Minus, color: 'text-warning' } : { icon: Pencil, color: 'text-muted' };
}
</script>

<template>
  <ul class="max-h-80 divide-y overflow-y-auto rounded-lg border" tabindex="0" :aria-label="$t('publish.differences')">
    <li
      v-for="(change, index) in changes.slice(0, MOST_SHOWN)"
      :key="index"
      class="flex items-start gap-2.5 px-3 py-2"
      :class="{ 'bg-danger-soft': change.refused }"
    >
      <component :is="markOf(change).icon" class="mt-0.5 size-4 shrink-0" :class="markOf(change).color" />
      <div class="min-w-0 wrap-anywhere">
        <p><EngineMessage :kind="change.kind" :about="change" /></p>
        <p v-if="$i18n.locale === 'en' || !$te(`findings.${change.kind}`)" class="text-muted text-xs">
          {{ change.consequence }}
        </p>
      </div>
    </li>
    <li v-if="changes.length > MOST_SHOWN" class="text-muted px-3 py-2">
      {{ $t('publish.andMore', { count: changes.length - MOST_SHOWN }) }}
    </li>
  </ul>
</template>
