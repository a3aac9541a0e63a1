<script setup lang="ts">
import type { Drill, ReportDocument, ReportInput } from '@canvass/reports';
import { request, UiAlert, UiButton, UiState, useLoad } from '@canvass/ui';
import { X } from '@lucide/vue';
import { refDebounced } from '@vueuse/core';
import { computed, watch } from 'vue';
import { useCurrentSurvey } from '@/features/surveys/current-survey';
import type { DataSet } from '../variables';
import ReportSections from './report-sections.vue';
import type { LoadTexts, TextPage } from './report-texts.vue';

const REFRESH_MS = 4000;

const { definition, data = 'auto' } = defineProps<{ definition: ReportInput; data?: DataSet; bare?: boolean }>();
const emit = defineEmits<{ calculated: [ReportDocument] }>();
const drills = defineModel<Drill[]>('drills', { default: () => [] });
const path = { id: useCurrentSurvey().id };

// A definition that is being typed is calculated once the typing pauses.
const settled = refDebounced(
  computed(() => JSON.stringify(definition)),
  250,
);
const body = computed(() => ({ definition: JSON.parse(settled.value) as ReportInput, drills: drills.value, data }));
const {
  data: report,
  error,
  stale,
  reload,
} = useLoad(() => request<ReportDocument>('post', '/surveys/{id}/reports/preview', { path, body: body.value }), {
  watch: body,
  every: REFRESH_MS,
});
watch(report, (calculated) => calculated && emit('calculated', calculated));

const loadTexts: LoadTexts = (list) =>
  request<TextPage>('post', '/surveys/{id}/reports/texts', { path, body: { ...body.value, list } });
const drillText = (drill: Drill) => report.value?.drills.find((shown) => shown.drill === drill)?.text ?? drill;
/** A refusal replaces the figures, which are no longer those asked for. A lost connection leaves them standing. */
const isRefused = computed(() => error.value && error.value.status >= 400 && error.value.status < 500);
</script>

<template>
  <div class="flex min-w-0 flex-col gap-4" :aria-busy="stale || undefined">
    <div
      v-if="drills.length"
      role="status"
      class="bg-accent-soft sticky top-16 z-10 flex flex-wrap items-center gap-2 rounded-xl border p-2 ps-4 shadow-sm"
    >
      <span class="font-medium">{{
        $t('reports.drilledTo', { count: report?.responses ?? 0 }, report?.responses ?? 0)
      }}</span>
      <span v-for="drill in drills" :key="drill" class="bg-surface flex items-center rounded-lg border ps-3">
        {{ drillText(drill) }}
        <UiButton
          size="sm"
          variant="ghost"
          :icon="X"
          :label="$t('ui.removeNamed', { name: drillText(drill) })"
          @click="drills = drills.filter((other) => other !== drill)"
        />
      </span>
    </div>
    <UiAlert v-if="isRefused" tone="warning" :title="$t('reports.notCalculated')">{{ error?.problem.detail }}</UiAlert>
    <UiState v-else-if="!report" :error @retry="reload" />
    <template v-else>
      <UiAlert v-if="error" tone="warning">{{ $t('reports.notRefreshed') }}</UiAlert>
      <UiAlert v-for="notice in report.notices" :key="notice" tone="warning">{{ notice }}</UiAlert>
      <slot :report />
      <ReportSections :report :load-texts :bare @drill="drills = [...new Set([...drills, $event])]" />
    </template>
  </div>
</template>
