<script setup lang="ts">
import { api, UiBadge, UiDateTime, UiInput, UiSelect, UiTable, useFormat, useOptions, usePaged } from '@canvass/ui';
import { watchDebounced } from '@vueuse/core';
import { reactive, ref } from 'vue';

const TONES = { change: 'neutral', export: 'info', delete: 'danger', 'sign-in': 'accent' } as const;
const format = useFormat();
const options = useOptions();
const filter = reactive<Partial<Record<'login' | 'kind' | 'search' | 'from' | 'to', string>>>({});
const applied = ref({});
watchDebounced(
  filter,
  () => (applied.value = Object.fromEntries(Object.entries(filter).filter(([, value]) => value))),
  { debounce: 250 },
);
const list = usePaged((cursor) => api.get('/audit', { query: { ...applied.value, cursor } }), { watch: applied });
</script>

<template>
  <div class="grid gap-3 sm:grid-cols-3 xl:grid-cols-5">
    <UiInput v-model="filter.search" :label="$t('ui.search')" type="search" />
    <UiInput v-model="filter.login" :label="$t('signIn.login')" />
    <UiSelect
      v-model="filter.kind"
      :label="$t('setup.kind.label')"
      :placeholder="$t('setup.kind.all')"
      :options="options('setup.kind', Object.keys(TONES))"
    />
    <UiDateTime v-model="filter.from" :label="$t('setup.notBefore')" />
    <UiDateTime v-model="filter.to" :label="$t('setup.before')" />
  </div>
  <UiTable
    :label="$t('setup.audit')"
    :list
    :empty="$t('ui.noMatches')"
    :columns="[
      { key: 'at', label: $t('setup.when') },
      { key: 'login', label: $t('setup.who') },
      { key: 'kind', label: $t('setup.kind.label') },
      { key: 'action', label: $t('setup.did') },
      { key: 'resourceName', label: $t('setup.toWhat') },
      { key: 'address', label: $t('setup.address') },
    ]"
  >
    <template #at="{ row }"
      ><span class="whitespace-nowrap">{{ format.dateTime(row.at) }}</span></template
    >
    <template #kind="{ row }"
      ><UiBadge :tone="TONES[row.kind]">{{ $t(`setup.kind.${row.kind}`) }}</UiBadge></template
    >
    <template #action="{ row }"
      ><span lang="en" :title="row.path">{{ row.action }}</span></template
    >
  </UiTable>
</template>
