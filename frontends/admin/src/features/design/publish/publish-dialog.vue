<script setup lang="ts">
import { api, UiAlert, UiButton, UiCopy, UiDialog, UiForm, UiInput, UiState } from '@canvass/ui';
import { ExternalLink } from '@lucide/vue';
import { ref } from 'vue';
import { useCurrentSurvey } from '../../surveys/current-survey';
import { useDraft } from '../draft/draft';
import ChangeList from './change-list.vue';
import FindingList from './finding-list.vue';
import { useReview } from './use-review';

defineEmits<{ close: [] }>();
const { id, survey, reload: reloadSummary } = useCurrentSurvey();
const { stored } = useDraft();
const { review, error, reload, blocked } = useReview();
const note = ref('');
const published = ref<{ version: number; url: string }>();

async function publish() {
  const headers = { 'If-Match': stored.value.tag };
  const result = await api.post('/surveys/{id}/publish', { path: { id }, headers, body: { note: note.value } });
  await reloadSummary();
  published.value = result;
}
</script>

<template>
  <UiDialog
    open
    :title="published ? $t('publish.done', { version: published.version }) : $t('publish.title')"
    @update:open="$emit('close')"
  >
    <template v-if="published">
      <UiAlert :tone="survey.status === 'open' ? 'success' : 'warning'" role="status">{{
        $t(`overview.reasons.${survey.status}`)
      }}</UiAlert>
      <UiCopy :label="$t('publish.link')" :value="published.url"
        ><UiButton :icon="ExternalLink" :label="$t('editor.newTab')" :href="published.url" target="_blank"
      /></UiCopy>
      <div class="flex justify-end gap-2">
        <UiButton :to="`/surveys/${id}/publish`" @click="$emit('close')">{{ $t('publish.moreWays') }}</UiButton>
        <UiButton variant="primary" @click="$emit('close')">{{ $t('ui.done') }}</UiButton>
      </div>
    </template>
    <UiState v-else-if="error || !review" :error @retry="reload" />
    <template v-else>
      <UiAlert v-if="blocked" tone="danger">{{ $t('publish.blocked') }}</UiAlert>
      <p v-else class="text-muted">
        {{ $t(!survey.version ? 'publish.first' : review.changes.length ? 'publish.next' : 'publish.unchanged') }}
      </p>
      <FindingList v-if="review.findings.length" :findings="review.findings" @follow="$emit('close')" />
      <ChangeList v-if="review.changes.length" :changes="review.changes" />
      <UiForm v-if="!blocked" :action="publish" :submit-label="$t('publish.now')" align-end>
        <UiInput v-if="review.changes.length" v-model="note" name="note" :label="$t('publish.note')" />
        <template #buttons
          ><UiButton @click="$emit('close')">{{ $t('ui.cancel') }}</UiButton></template
        >
      </UiForm>
    </template>
  </UiDialog>
</template>
