<script setup lang="ts">
import type { Drill } from '@canvass/reports';
import { download, notifyError, UiButton, useSubmit } from '@canvass/ui';
import { Download, ExternalLink } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import LiveReport from '../document/live-report.vue';
import { useCurrentReport } from './current-report';

const { report } = useCurrentReport();
const drills = ref<Drill[]>([]);
const pageUrl = computed(
  () =>
    `/reports/${report.value.id}?${new URLSearchParams([['data', 'auto'], ...drills.value.map((drill) => ['drill', drill])])}`,
);
const pdf = useSubmit(() =>
  download('/reports/{id}/files/pdf', { path: report.value, query: { data: 'auto', drill: drills.value } }),
);
watch(pdf.error, (error) => error && notifyError(error));
</script>

<template>
  <LiveReport v-slot="{ report: shown }" v-model:drills="drills" :definition="report.definition">
    <div class="flex flex-wrap items-center justify-end gap-2">
      <p class="me-auto text-xl font-semibold tracking-tight wrap-anywhere">{{ shown.title }}</p>
      <UiButton :icon="ExternalLink" :href="pageUrl" target="_blank">{{ $t('reports.formats.html') }}</UiButton>
      <UiButton :icon="Download" :busy="pdf.busy.value" @click="pdf.submit()">{{ $t('reports.formats.pdf') }}</UiButton>
    </div>
  </LiveReport>
</template>
