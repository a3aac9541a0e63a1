<script setup lang="ts">
import { saveFile, UiButton, UiTable } from '@canvass/ui';
import { Download } from '@lucide/vue';
import { useI18n } from 'vue-i18n';

const MOST_SHOWN = 200;

const { rows = [] } = defineProps<{ rows?: { row: number; reason: string }[] }>();
const { t } = useI18n();
const save = () =>
  saveFile(
    new Blob([rows.map(({ row, reason }) => `${t('imports.row')} ${row}: ${reason}\n`).join('')]),
    'rejected-rows.txt',
  );
</script>

<template>
  <template v-if="rows.length">
    <UiTable
      class="max-h-80 overflow-y-auto"
      :label="t('imports.rejectedRows')"
      :rows="rows.slice(0, MOST_SHOWN)"
      :columns="['row', 'reason'].map((key) => ({ key, label: t(`imports.${key}`) }))"
    />
    <UiButton v-if="rows.length > MOST_SHOWN" class="self-start justify-self-start" :icon="Download" @click="save">{{
      t('imports.downloadAll', { shown: MOST_SHOWN, count: rows.length })
    }}</UiButton>
  </template>
</template>
