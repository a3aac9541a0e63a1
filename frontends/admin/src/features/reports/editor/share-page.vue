<script setup lang="ts">
import { FILE_FORMATS, isDataFormat, type FileFormat } from '@canvass/reports';
import { attempt, download, UiButton, UiCard, UiCopy, UiTable } from '@canvass/ui';
import { BookOpen, Download, ExternalLink, LayoutPanelTop } from '@lucide/vue';
import { ref } from 'vue';
import AddToPortalDialog from '@/features/portals/add-to-portal-dialog.vue';
import { useCurrentSurvey } from '@/features/surveys/current-survey';
import { useCurrentReport } from './current-report';

const { can } = useCurrentSurvey();
const { report } = useCurrentReport();
const files = FILE_FORMATS.filter((format) => !isDataFormat(format) || can('Srv')).map((format) => ({
  id: format,
  format,
}));
const adding = ref<FileFormat>();
const fetchFile = (route: string) =>
  attempt(() => download(`/reports/{id}/${route}`, { path: report.value, query: { data: 'auto' } }));
</script>

<template>
  <div class="flex max-w-4xl flex-col gap-4">
    <UiCard>
      <UiCopy
        :label="$t('reports.share.link')"
        :value="report.url"
        :hint="$t(`reports.settings.${report.visibility}Hint`)"
      />
    </UiCard>
    <UiTable :label="$t('reports.tabs.share')" :rows="files" :columns="[{ key: 'file', label: $t('ui.file') }]">
      <template #file="{ row }">
        <p class="font-medium">{{ $t(`reports.formats.${row.format}`) }}</p>
        <p class="text-muted">{{ $t(`reports.share.${row.format}`) }}</p>
      </template>
      <template #actions="{ row }">
        <div class="flex justify-end gap-2">
          <UiButton
            v-if="row.format === 'html'"
            size="sm"
            :icon="ExternalLink"
            :href="`/reports/${report.id}?data=auto`"
            target="_blank"
            >{{ $t('reports.share.open') }}</UiButton
          >
          <UiButton size="sm" :icon="Download" @click="fetchFile(`files/${row.format}`)">{{
            $t('ui.download')
          }}</UiButton>
          <UiButton v-if="can('Sr')" size="sm" :icon="LayoutPanelTop" @click="adding = row.format">{{
            $t('portals.addTo')
          }}</UiButton>
        </div>
      </template>
    </UiTable>
    <UiButton class="self-start" :icon="BookOpen" @click="fetchFile('codebook')">{{ $t('reports.codebook') }}</UiButton>
    <AddToPortalDialog v-if="adding" :report-id="report.id" :format="adding" @close="adding = undefined" />
  </div>
</template>
