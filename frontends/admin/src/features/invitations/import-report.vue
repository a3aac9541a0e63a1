<script setup lang="ts">
import { UiAlert, UiTable } from '@canvass/ui';
import type { Added } from './types';

const ROWS_SHOWN = 200;
defineProps<{ added?: Added; rejected?: Added['rejected'] }>();
</script>

<template>
  <UiAlert v-if="added" :tone="rejected?.length ? 'warning' : 'success'">
    {{ $t('invitations.added', { ...added, rejected: added.rejectedCount ?? 0 }) }}
  </UiAlert>
  <UiTable
    v-if="rejected?.length"
    :label="$t('invitations.rejectedRows')"
    :rows="rejected.slice(0, ROWS_SHOWN)"
    :columns="[
      { key: 'row', label: $t('invitations.row') },
      { key: 'reason', label: $t('invitations.whyRejected') },
    ]"
  />
</template>
