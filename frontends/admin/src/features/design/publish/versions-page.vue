<script setup lang="ts">
import {
  api,
  confirm,
  notify,
  send,
  UiBadge,
  UiCard,
  UiDialog,
  UiEmpty,
  UiMenu,
  UiState,
  UiTable,
  useFormat,
  usePaged,
  type ApiResult,
  type MenuItem,
} from '@canvass/ui';
import { Diff, Eye, History, RotateCcw } from '@lucide/vue';
import { ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { useCurrentSurvey } from '../../surveys/current-survey';
import { useDraft } from '../draft/draft';
import { storedFrom } from '../draft/saver';
import PreviewDialog from '../editor/preview-dialog.vue';
import ChangeList from './change-list.vue';
import { useReview } from './use-review';

const { id, survey } = useCurrentSurvey();
const draft = useDraft();
const { t } = useI18n();
const format = useFormat();
const { review, error, reload } = useReview();
const list = usePaged((cursor) => api.get('/surveys/{id}/versions', { path: { id }, query: { cursor } }), {
  watch: () => survey.value.version,
});
const viewed = ref<number>();
const compared = ref<ApiResult<'get', '/surveys/{id}/versions/{version}/changes'> & { version: number }>();

async function compare(version: number) {
  compared.value = {
    version,
    ...(await api.get('/surveys/{id}/versions/{version}/changes', { path: { id, version } })),
  };
}

async function restore(version: number) {
  if (
    !(await confirm({
      title: t('versions.restoreTitle', { version }),
      message: t('versions.restoreMessage'),
      action: t('versions.restore'),
    }))
  )
    return;
  await draft.flush();
  const headers = { 'If-Match': draft.stored.value.tag };
  draft.adopt(await storedFrom(send('post', `${draft.route}/versions/${version}/restore`, { headers })));
  notify(t('versions.restored', { version }));
}

const menu = (version: number): MenuItem[] => [
  { label: t('versions.view'), icon: Eye, action: () => (viewed.value = version) },
  { label: t('versions.compare'), icon: Diff, hidden: version === 1, action: () => compare(version) },
  { label: t('versions.restore'), icon: RotateCcw, hidden: !draft.editable, action: () => restore(version) },
];
</script>

<template>
  <UiCard v-if="survey.version" :title="$t('publish.differences')">
    <UiState v-if="error || !review" :error @retry="reload" />
    <ChangeList v-else-if="review.changes.length" :changes="review.changes" />
    <p v-else class="text-muted">{{ $t('publish.unchanged') }}</p>
  </UiCard>
  <UiTable
    :label="$t('design.pages.versions')"
    :list
    :columns="[
      { key: 'version', label: $t('overview.version') },
      { key: 'note', label: $t('versions.note') },
      { key: 'publishedBy', label: $t('versions.by') },
      { key: 'publishedAt', label: $t('versions.at') },
      { key: 'questions', label: $t('design.pages.questions'), align: 'end' },
    ]"
  >
    <template #version="{ row }"
      >{{ row.version }}
      <UiBadge v-if="row.version === survey.version" class="ms-2" tone="success">{{
        $t('versions.live')
      }}</UiBadge></template
    >
    <template #publishedAt="{ row }">{{ format.dateTime(row.publishedAt) }}</template>
    <template #actions="{ row }"
      ><UiMenu
        :label="$t('ui.actionsFor', { name: $t('versions.numbered', { version: row.version }) })"
        :items="menu(row.version)"
    /></template>
    <template #empty
      ><UiEmpty :icon="History" :title="$t('versions.empty')" :description="$t('versions.emptyHint')"
    /></template>
  </UiTable>
  <PreviewDialog v-if="viewed" :version="viewed" @update:open="viewed = undefined" />
  <UiDialog
    v-if="compared"
    open
    :title="$t('versions.numbered', { version: compared.version })"
    :description="$t('versions.compare')"
    @update:open="compared = undefined"
  >
    <ChangeList :changes="compared.changes" />
  </UiDialog>
</template>
