<script setup lang="ts">
import type { Finding } from '@canvass/survey';
import { CircleAlert, TriangleAlert } from '@lucide/vue';
import { RouterLink } from 'vue-router';
import { useDraft } from '../draft/draft';
import EngineMessage from './engine-message.vue';
import { pageOf } from './page-of';

const MOST_SHOWN = 50;
defineProps<{ findings: Finding[] }>();
defineEmits<{ follow: [] }>();
const { route } = useDraft();
</script>

<template>
  <ul class="flex flex-col gap-1">
    <li v-for="(finding, index) in findings.slice(0, MOST_SHOWN)" :key="index" class="flex items-start gap-2">
      <CircleAlert
        v-if="finding.severity === 'error'"
        class="text-danger mt-1 size-4 shrink-0"
        role="img"
        :aria-label="$t('publish.error')"
      />
      <TriangleAlert v-else class="text-warning mt-1 size-4 shrink-0" role="img" :aria-label="$t('publish.warning')" />
      <RouterLink
        :to="pageOf(route, finding)"
        class="decoration-edge hover:text-accent py-0.5 underline underline-offset-2"
        @click="$emit('follow')"
        ><EngineMessage :kind="finding.code" :about="finding"
      /></RouterLink>
    </li>
    <li v-if="findings.length > MOST_SHOWN" class="text-muted">
      {{ $t('publish.andMore', { count: findings.length - MOST_SHOWN }) }}
    </li>
  </ul>
</template>
