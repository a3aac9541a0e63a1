<script setup lang="ts">
import { api, attempt, UiBadge, UiButton, UiTable, useFormat, usePaged } from '@canvass/ui';

const TONES = { pending: 'info', delivered: 'success', failed: 'danger', dropped: 'neutral' } as const;

const { id } = defineProps<{ id: string }>();
const format = useFormat();
const list = usePaged(
  (cursor) => api.get('/webhooks/{id}/deliveries', { path: { id }, query: { cursor, limit: 10 } }),
  { every: 3000 },
);
const replay = (deliveryId: string) =>
  api.post('/webhooks/{id}/deliveries/{deliveryId}/replay', { path: { id, deliveryId } }).then(list.reload);
</script>

<template>
  <UiTable
    plain
    :label="$t('webhooks.log')"
    :list
    :empty="$t('webhooks.nothingSent')"
    :columns="[
      { key: 'createdAt', label: $t('setup.when') },
      { key: 'type', label: $t('webhooks.event.label') },
      { key: 'state', label: $t('ui.status') },
      { key: 'attempts', label: $t('webhooks.attempts'), align: 'end' },
      { key: 'outcome', label: $t('webhooks.outcome') },
    ]"
  >
    <template #createdAt="{ row }">{{ format.dateTime(row.createdAt) }}</template>
    <template #type="{ row }">{{ $t(`webhooks.event.${row.type}`) }}</template>
    <template #state="{ row }"
      ><UiBadge :tone="TONES[row.state]">{{ $t(`webhooks.state.${row.state}`) }}</UiBadge></template
    >
    <template #actions="{ row }"
      ><UiButton size="sm" @click="attempt(() => replay(row.id))">{{ $t('webhooks.replay') }}</UiButton></template
    >
  </UiTable>
</template>
