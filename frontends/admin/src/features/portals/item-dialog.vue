<script setup lang="ts">
import { FILE_FORMATS, type FileFormat } from '@canvass/reports';
import { PORTAL_ICONS, type PortalIcon } from '@canvass/reports/portal';
import { api, UiFormDialog, UiInput, UiRadios, UiRichText, UiSelect, useOptions } from '@canvass/ui';
import { reactive } from 'vue';
import InsertImage from '@/features/files/insert-image.vue';
import type { Portal, PortalEntry } from './portal';
import ReportPicker from './report-picker.vue';

/** Without an entry, adds an item at the position. */
const { entry, zone, position } = defineProps<{ entry?: PortalEntry; zone: number; position?: number }>();
const emit = defineEmits<{ close: [] }>();
const portal = defineModel<Portal>({ required: true });
const options = useOptions();
const form = reactive({
  type: 'report' as PortalEntry['item']['type'],
  html: '',
  url: '',
  reportId: undefined as string | undefined,
  format: 'html' as FileFormat,
  label: '',
  tooltip: '',
  icon: (entry ? undefined : 'chart') as PortalIcon | undefined,
  ...entry?.item,
});

function itemOf({ type, html, url, reportId = '', format, label, tooltip, icon }: typeof form) {
  if (type === 'text') return { type, zone, html };
  return type === 'link'
    ? { type, zone, url, label, tooltip, icon }
    : { type, zone, reportId, format, label, tooltip, icon };
}

async function save() {
  const [id, body] = [portal.value.id, itemOf(form)];
  portal.value = await (entry
    ? api.put('/portals/{id}/items/{itemId}', { path: { id, itemId: entry.id }, body })
    : api.post('/portals/{id}/items', { path: { id }, query: { position }, body }));
}
</script>

<template>
  <UiFormDialog
    open
    :title="$t(entry ? 'portals.item.edit' : 'portals.item.add')"
    :action="save"
    @update:open="emit('close')"
  >
    <UiRadios
      v-model="form.type"
      inline
      :label="$t('portals.item.type')"
      :options="options('portals.item.types', ['report', 'link', 'text'])"
    />
    <UiRichText v-if="form.type === 'text'" v-model="form.html" name="html" :label="$t('portals.item.types.text')"
      ><template #tools="{ insertImage }"><InsertImage :insert="insertImage" /></template
    ></UiRichText>
    <template v-else>
      <UiInput
        v-if="form.type === 'link'"
        v-model="form.url"
        name="url"
        type="url"
        :label="$t('portals.item.url')"
        placeholder="https://"
        required
      />
      <template v-else>
        <ReportPicker v-model="form.reportId" :initial-survey-id="entry?.report?.surveyId" />
        <UiSelect
          v-model="form.format"
          name="format"
          :label="$t('ui.file')"
          :hint="$t('portals.opensEvenPrivate')"
          :options="options('reports.formats', FILE_FORMATS)"
        />
      </template>
      <div class="grid gap-4 sm:grid-cols-[2fr_1fr]">
        <UiInput v-model="form.label" name="label" :label="$t('reports.labels.label')" />
        <UiSelect
          v-model="form.icon"
          :label="$t('portals.item.icon')"
          :placeholder="$t('ui.none')"
          :options="options('portals.icons', PORTAL_ICONS)"
        />
      </div>
      <UiInput v-model="form.tooltip" name="tooltip" :label="$t('portals.item.tooltip')" />
    </template>
  </UiFormDialog>
</template>
