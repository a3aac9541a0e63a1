<script setup lang="ts">
import { questionsOf } from '@canvass/survey';
import { api, attempt, inform, UiAlert, UiButton, UiCard, UiCopy, useFormat } from '@canvass/ui';
import { ExternalLink, Pause, Play, RefreshCw } from '@lucide/vue';
import { computed } from 'vue';
import { useI18n } from 'vue-i18n';
import { RouterLink } from 'vue-router';
import { useCurrentSurvey } from '../../surveys/current-survey';
import { useLiveSurvey } from './use-live-survey';

const { id, survey, can, reload } = useCurrentSurvey();
const { t } = useI18n();
const format = useFormat();
const live = useLiveSurvey();

const act = (action: 'pause' | 'resume' | 'reload') =>
  attempt(() => api.post(`/surveys/{id}/${action}`, { path: { id } }).then(reload), t(`overview.done.${action}`));

async function pause() {
  if (
    await inform({ title: t('overview.pauseTitle'), message: t('overview.pauseMessage'), action: t('overview.pause') })
  )
    await act('pause');
}

const facts = computed(() => {
  const { settings, translations } = live.value;
  return [
    { key: 'overview.version', value: survey.value.version || '–', page: 'publish/versions' },
    { key: 'design.pages.questions', value: questionsOf(live.value).length, page: 'questions' },
    { key: 'overview.translations', value: Object.keys(translations).length, page: 'languages' },
    { key: 'settings.startsAt', value: settings.startsAt ? format.dateTime(settings.startsAt) : t('overview.atOnce') },
    { key: 'settings.stopsAt', value: settings.stopsAt ? format.dateTime(settings.stopsAt) : t('overview.never') },
    {
      key: 'settings.maxResponses',
      value: settings.maxResponses ? format.number(settings.maxResponses) : t('overview.noLimit'),
    },
    { key: 'settings.access', value: t(`settings.accesses.${settings.access}`) },
    { key: 'settings.oncePer', value: t(`settings.once.${settings.oncePer ?? 'automatic'}`) },
    { key: 'settings.anonymity', value: t(`settings.anonymities.${settings.anonymity}`) },
  ];
});
</script>

<template>
  <UiCard :title="$t(`surveys.status.${survey.status}`)" :description="$t(`overview.reasons.${survey.status}`)">
    <template v-if="survey.version && can('M')" #actions>
      <UiButton variant="ghost" :icon="RefreshCw" :title="$t('overview.reloadHint')" @click="act('reload')">{{
        $t('overview.reload')
      }}</UiButton>
      <UiButton v-if="survey.paused" :icon="Play" @click="act('resume')">{{ $t('overview.resume') }}</UiButton>
      <UiButton v-else :icon="Pause" @click="pause">{{ $t('overview.pause') }}</UiButton>
    </template>
    <UiCopy v-if="survey.version" :label="$t('publish.link')" :value="survey.url">
      <UiButton :icon="ExternalLink" :label="$t('editor.newTab')" :href="survey.url" target="_blank" />
    </UiCopy>
    <UiAlert v-if="survey.version && survey.changed">{{ $t('overview.unpublishedChanges') }}</UiAlert>
    <UiAlert v-if="survey.counts?.simulated">{{
      $t('overview.simulated', { count: format.number(survey.counts.simulated) })
    }}</UiAlert>
    <dl class="grid grid-cols-2 gap-x-4 gap-y-3 sm:grid-cols-3">
      <div v-for="{ key, value, page = 'settings' } in facts" :key>
        <dt class="text-muted text-xs">{{ $t(key) }}</dt>
        <dd>
          <RouterLink
            :to="`/surveys/${id}/${page}`"
            class="hover:text-accent block py-0.5 font-medium"
            :aria-label="`${$t(key)}: ${value}`"
            >{{ value }}</RouterLink
          >
        </dd>
      </div>
    </dl>
  </UiCard>
</template>
