<script setup lang="ts">
import { api, UiBadge, UiStat, UiState, UiTable, useFormat, useLoad } from '@canvass/ui';

const format = useFormat();
const { data: system } = useLoad(() => api.get('/system'));

async function loadReplicas() {
  const { items } = await api.get('/cluster');
  return items.flatMap(({ service, replicas }) =>
    (replicas.length ? replicas : [undefined]).map((replica) => ({ service, replica })),
  );
}
const { data: rows, error, reload } = useLoad(loadReplicas, { every: 3000 });
</script>

<template>
  <div v-if="system" class="grid gap-4 sm:grid-cols-2 lg:grid-cols-4">
    <UiStat label="Canvass" :value="system.version" :hint="system.baseUrl" />
    <UiStat label="MongoDB" :value="system.mongodb" :hint="`${system.mongodbAddress} · mongoose ${system.mongoose}`" />
    <UiStat label="NATS" :value="system.nats ?? '–'" />
    <UiStat label="Node.js" :value="system.node" />
  </div>
  <UiState v-if="!rows || error" :error @retry="reload" />
  <UiTable
    v-else
    :label="$t('setup.cluster')"
    :rows
    :columns="[
      { key: 'service', label: $t('setup.service') },
      { key: 'health', label: $t('ui.status') },
      { key: 'host', label: $t('setup.process') },
      { key: 'version', label: $t('setup.version') },
      { key: 'since', label: $t('setup.since') },
    ]"
  >
    <template #health="{ row: { replica } }">
      <UiBadge v-if="!replica" tone="danger">{{ $t('setup.notRunning') }}</UiBadge>
      <UiBadge v-else-if="replica.faults.length" tone="danger">{{ replica.faults.join(', ') }}</UiBadge>
      <UiBadge v-else-if="replica.deadLetters" tone="warning">{{
        $t('setup.deadLetters', { count: replica.deadLetters })
      }}</UiBadge>
      <UiBadge v-else tone="success">{{ $t('setup.healthy') }}</UiBadge>
    </template>
    <template #host="{ row: { replica } }">{{ replica && `${replica.hostname} (${replica.processId})` }}</template>
    <template #version="{ row }">{{ row.replica?.version }}</template>
    <template #since="{ row }">{{ row.replica && format.dateTime(row.replica.startedAt) }}</template>
  </UiTable>
</template>
