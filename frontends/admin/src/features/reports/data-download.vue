<script setup lang="ts">
import { download, UiButton, UiMenu } from '@canvass/ui';
import { Download } from '@lucide/vue';
import { computed } from 'vue';
import { useI18n } from 'vue-i18n';
import { useCurrentSurvey } from '@/features/surveys/current-survey';
import type { DataSet } from './variables';

const { data } = defineProps<{ data: DataSet }>();
const { t } = useI18n();
const { id, can } = useCurrentSurvey();

const file = (route: string, format: string) => download(route, { path: { id }, query: { format, data } });
const items = computed(() => [
  ...['csv', 'xlsx', 'sav'].map((format) => ({
    label: t(`reports.formats.${format}`),
    hidden: !can('Srv'),
    action: () => file('/surveys/{id}/responses/export', format),
  })),
  { label: t('reports.codebook'), action: () => file('/surveys/{id}/codebook', 'xlsx') },
]);
</script>

<template>
  <UiMenu :label="t('ui.download')" :items
    ><UiButton variant="primary" :icon="Download">{{ t('ui.download') }}</UiButton></UiMenu
  >
</template>
