<script setup lang="ts">
import {
  fieldError,
  api,
  fileForm,
  loadAll,
  UiButton,
  UiCheckbox,
  UiCheckboxes,
  UiDialog,
  UiFile,
  UiForm,
  UiInput,
  UiJob,
} from '@canvass/ui';
import { UiRadios, UiSelect, UiState, UiTextarea, useJob, useLoad, type ApiResult } from '@canvass/ui';
import { computed, reactive, ref, watch } from 'vue';
import { useI18n } from 'vue-i18n';
import ImportPreview from './import-preview.vue';
import ImportReport from './import-report.vue';
import type { Added, Invitation, Owner } from './types';

const SEPARATORS = { comma: ',', semicolon: ';', tab: '\t', bar: '|' };

const { owner, invitation } = defineProps<{ owner: Owner; invitation?: Invitation }>();
const emit = defineEmits<{ added: []; close: [] }>();
const { t } = useI18n();
const path = { id: owner.id };
const ways = ['text', 'file', 'url', ...(invitation ? ['lists', 'sample'] : [])];
const way = ref('text');
const given = reactive({
  text: '',
  url: '',
  file: undefined as File | undefined,
  separator: undefined as string | undefined,
});
const listIds = ref<string[]>([]);
const sampleId = ref<string>();
const sendNow = ref(false);
const preview = ref<ApiResult<'post', '/invitations/{id}/invitees/preview'>>();
const added = ref<Added>();
const { job, follow } = useJob<Added>();
const isTable = computed(() => ['text', 'file', 'url'].includes(way.value));
const isWorkbook = computed(() => way.value === 'file' && /\.xlsx$/i.test(given.file?.name ?? ''));
watch([given, way], () => (preview.value = undefined));

async function loadOptions() {
  if (isTable.value) return [];
  if (way.value === 'sample')
    return (await api.get('/panel/samples')).items.map(({ id, name }) => ({ value: id, label: name }));
  const lists = await loadAll((cursor) => api.get('/invitee-lists', { query: { cursor } }));
  return lists.map(({ id, name, invitees }) => ({ value: id, label: name, hint: t('invitations.count', invitees) }));
}
const { data: options, loading, error, reload } = useLoad(loadOptions, { watch: way });

function source() {
  const { file, text, url, separator } = given;
  return way.value === 'file'
    ? fileForm(file!, { separator })
    : { separator, ...(way.value === 'url' ? { url } : { text }) };
}

function begin() {
  if (isTable.value) return api.post(`${owner.root}/invitees/import`, { path, body: source() });
  if (way.value === 'lists')
    return api.post('/invitations/{id}/invitees/from-lists', { path, body: { listIds: listIds.value } });
  return api.post('/invitations/{id}/invitees/from-sample', { path, body: { sampleId: sampleId.value! } });
}

async function advance() {
  if (isTable.value && !preview.value)
    return void (preview.value = await api.post(`${owner.root}/invitees/preview`, { path, body: source() }));
  if (!isTable.value && !(way.value === 'lists' ? listIds.value.length : sampleId.value))
    throw fieldError('chosen', t('ui.chooseOne'));
  const result = await follow(begin());
  emit('added');
  if (sendNow.value) await api.post('/invitations/{id}/send-pending', { path });
  added.value = result;
}

/** A first line without an address is the header, and stays on top. */
function sortLines() {
  const lines = given.text.split('\n').filter((line) => line.trim());
  const header = lines[0]?.includes('@') ? [] : lines.splice(0, 1);
  given.text = [...header, ...lines.sort((a, b) => a.localeCompare(b))].join('\n');
}
</script>

<template>
  <UiDialog open size="lg" :title="t('invitations.addInvitees')" @update:open="emit('close')">
    <div v-if="added" class="flex flex-col gap-4">
      <ImportReport :added :rejected="added.rejected" />
      <UiButton variant="primary" class="self-end" @click="emit('close')">{{ t('ui.ok') }}</UiButton>
    </div>
    <UiForm v-else :action="advance" :submit-label="t(isTable && !preview ? 'ui.preview' : 'ui.add')" align-end>
      <UiRadios
        v-model="way"
        inline
        :label="t('invitations.way.label')"
        :options="ways.map((value) => ({ value, label: t(`invitations.way.${value}`) }))"
      />
      <UiTextarea
        v-if="way === 'text'"
        v-model="given.text"
        name="text"
        rows="6"
        :label="t('invitations.lines')"
        :hint="t('invitations.linesHint')"
        required
      />
      <UiFile
        v-else-if="way === 'file'"
        v-model="given.file"
        name="file"
        :label="t('ui.file')"
        :hint="t('invitations.fileHint')"
        required
      />
      <UiInput
        v-else-if="way === 'url'"
        v-model="given.url"
        name="url"
        type="url"
        :label="t('invitations.way.url')"
        :hint="t('invitations.fileHint')"
        required
      />
      <UiState v-else-if="loading || error" :error @retry="reload" />
      <p v-else-if="!options?.length" class="text-muted">{{ t(`invitations.without.${way}`) }}</p>
      <UiCheckboxes
        v-else-if="way === 'lists'"
        v-model="listIds"
        name="chosen"
        :label="t('invitations.lists')"
        :options
      />
      <UiRadios v-else v-model="sampleId" name="chosen" :label="t('invitations.way.sample')" :options />
      <div v-if="isTable && !isWorkbook" class="flex items-end justify-between gap-3">
        <UiSelect
          v-model="given.separator"
          :label="t('invitations.separator')"
          :placeholder="t('invitations.detect')"
          :options="
            Object.entries(SEPARATORS).map(([name, value]) => ({ value, label: t(`invitations.separators.${name}`) }))
          "
        />
        <UiButton v-if="way === 'text'" @click="sortLines">{{ t('invitations.sort') }}</UiButton>
      </div>
      <ImportPreview v-if="preview" :preview :is-workbook />
      <UiCheckbox
        v-if="invitation?.schedule[0]?.doneAt"
        v-model="sendNow"
        :label="t('invitations.sendNow')"
        :hint="t('invitations.sendNowHint')"
      />
      <UiJob :job />
      <template #buttons
        ><UiButton @click="emit('close')">{{ t('ui.cancel') }}</UiButton></template
      >
    </UiForm>
  </UiDialog>
</template>
