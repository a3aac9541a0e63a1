<script setup lang="ts">
import { api, attempt, UiButton, UiCard, UiSearch, UiTable, useFormat, usePaged } from '@canvass/ui';
import { ref } from 'vue';

const format = useFormat();
const search = ref('');
const list = usePaged((cursor) => api.get('/mail/stopped', { query: { cursor, search: search.value } }), {
  watch: search,
});
const lift = (address: string) => api.post('/mail/stopped/lift', { body: { address } }).then(list.reload);
</script>

<template>
  <UiCard :title="$t('setup.stopList')" :description="$t('setup.stopListHint')" flush>
    <template #actions><UiSearch v-model="search" :label="$t('ui.search')" /></template>
    <UiTable
      plain
      :label="$t('setup.stopList')"
      :list
      :empty="$t('setup.nobodyStopped')"
      :filtered="Boolean(search)"
      :columns="[
        { key: 'address', label: $t('profile.email') },
        { key: 'cause', label: $t('setup.cause.label') },
        { key: 'at', label: $t('setup.when') },
      ]"
    >
      <template #cause="{ row }"
        >{{ $t(`setup.cause.${row.cause}`) }}
        <p class="text-muted">{{ row.reason }}</p></template
      >
      <template #at="{ row }">{{ format.dateTime(row.at) }}</template>
      <template #actions="{ row }"
        ><UiButton size="sm" @click="attempt(() => lift(row.address))">{{ $t('setup.lift') }}</UiButton></template
      >
    </UiTable>
  </UiCard>
</template>
