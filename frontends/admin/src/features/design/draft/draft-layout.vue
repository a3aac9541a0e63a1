<script setup lang="ts">
import { api, UiButton, UiState, useLoad } from '@canvass/ui';
import { Eye, Rocket } from '@lucide/vue';
import { ref } from 'vue';
import { RouterView } from 'vue-router';
import { useCurrentSurvey } from '../../surveys/current-survey';
import { provideComments } from '../comments/comments';
import PreviewDialog from '../editor/preview-dialog.vue';
import PublishDialog from '../publish/publish-dialog.vue';
import DraftControls from './draft-controls.vue';
import DraftProvider from './draft-provider.vue';
import { fetchDraft } from './saver';
import SurveyMenu from './survey-menu.vue';

const { id, survey, can, reload: reloadSummary } = useCurrentSurvey();
const route = `/surveys/${id}`;
provideComments(id);
const dialog = ref<'preview' | 'publish'>();
const { data: initial, error, reload } = useLoad(async () => Object.freeze(await fetchDraft(route)));
const { data: published } = useLoad(
  async () => {
    const { questions } = await api.get('/surveys/{id}/published-codes', { path: { id } });
    return new Map(questions.map(({ code, parts }) => [code, parts]));
  },
  { watch: () => survey.value.version },
);
</script>

<template>
  <UiState v-if="!initial" :error @retry="reload" />
  <DraftProvider v-else :initial :route :published :editable="can('M')" @saved="reloadSummary">
    <Teleport defer to="#survey-actions">
      <DraftControls />
      <UiButton :icon="Eye" @click="dialog = 'preview'">{{ $t('ui.preview') }}</UiButton>
      <UiButton
        v-if="can('M')"
        :variant="survey.changed ? 'primary' : 'secondary'"
        :icon="Rocket"
        @click="dialog = 'publish'"
      >
        {{ $t(survey.version && survey.changed ? 'publish.changes' : 'publish.action') }}
      </UiButton>
      <SurveyMenu
    /></Teleport>
    <RouterView />
    <PreviewDialog v-if="dialog === 'preview'" @update:open="dialog = undefined" />
    <PublishDialog v-if="dialog === 'publish'" @close="dialog = undefined" />
  </DraftProvider>
</template>
