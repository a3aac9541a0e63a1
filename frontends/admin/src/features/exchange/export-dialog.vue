<script setup lang="ts">
import { download, UiCheckbox, UiFormDialog, UiRadios, UiSelect } from '@canvass/ui';
import { reactive } from 'vue';

const ENCODINGS =
  'UTF-8 UTF-16 ISO-8859-1 ISO-8859-2 ISO-8859-15 windows-1250 windows-1251 windows-1252 KOI8-R Shift_JIS EUC-KR GB18030 Big5';

const { id, library, permissions = [] } = defineProps<{ id: string; library?: boolean; permissions?: string[] }>();
const query = reactive({ format: 'json', encoding: 'UTF-8', reports: false, responses: false, omitPassword: true });
const save = () => download(library ? '/libraries/{id}/export' : '/surveys/{id}/export', { path: { id }, query });
</script>

<template>
  <UiFormDialog
    open
    :title="$t('ui.export')"
    :description="$t('exchange.exportHint')"
    :submit-label="$t('ui.download')"
    :action="save"
  >
    <UiRadios
      v-model="query.format"
      inline
      :label="$t('exchange.format')"
      :options="[
        { value: 'json', label: 'JSON' },
        { value: 'xml', label: 'XML' },
      ]"
    />
    <UiSelect
      v-if="query.format === 'xml'"
      v-model="query.encoding"
      :label="$t('exchange.encoding')"
      :options="ENCODINGS.split(' ').map((value) => ({ value, label: value }))"
    />
    <UiCheckbox
      v-if="permissions.includes('Sr') || permissions.includes('Srv')"
      v-model="query.reports"
      :label="$t('exchange.withReports')"
    />
    <UiCheckbox
      v-if="permissions.includes('Srv')"
      v-model="query.responses"
      :label="$t('exchange.withResponses')"
      :hint="$t('exchange.withResponsesHint')"
    />
    <UiCheckbox
      v-if="!library && permissions.includes('M')"
      v-model="query.omitPassword"
      :label="$t('exchange.omitPassword')"
    />
  </UiFormDialog>
</template>
