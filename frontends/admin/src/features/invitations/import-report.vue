<script setup lang="ts">
import { UiAlert } from '@canvass/ui';
import type { Added } from './types';
import RejectedRows from '@/features/imports/rejected-rows.vue';

defineProps<{ added?: Added; rejected?: Added['rejected'] }>();
</script>

<template>
  <UiAlert v-if="added" :tone="rejected?.length ? 'warning' : 'success'">
    {{ $t('invitations.added', { ...added, rejected: added.rejectedCount ?? 0 }) }}
  </UiAlert>
  <RejectedRows :rows="rejected" />
</template>
