<script setup lang="ts">
import { useCurrentSurvey } from '@/features/surveys/current-survey';
import {
  api,
  apiUrl,
  attempt,
  confirm,
  notify,
  UiAlert,
  UiBadge,
  UiButton,
  UiCard,
  UiPage,
  UiState,
  useFormat,
  useLoad,
} from '@canvass/ui';
import { ArrowLeft, RotateCcw, Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { useRoute, useRouter } from 'vue-router';
import ReopenDialog from './reopen-dialog.vue';
import { duration, mayBeReopened, respondentOf, STATE_TONES, useResponseTime } from './response';

const { id, can } = useCurrentSurvey();
const { t } = useI18n();
const format = useFormat();
const time = useResponseTime();
const router = useRouter();
const path = { id, responseId: String(useRoute().params.responseId) };
const listPath = `/surveys/${id}/responses`;
const { data: response, error, reload } = useLoad(() => api.get('/surveys/{id}/responses/{responseId}', { path }));
const reopening = ref(false);

function attributeName(code: string) {
  const [, source, name] = /^(invitee|opdata)[._](.+)/.exec(code) ?? [];
  return source ? t(`responses.attributes.${source}`, { name }) : code;
}

const facts = computed(() => {
  if (!response.value) return [];
  const { startedAt, completedAt, seconds, language, version, anonymity, attributes } = response.value;
  const known = {
    startedAt: time(response.value, startedAt),
    completedAt: time(response.value, completedAt),
    seconds: duration(seconds),
    language: format.language(language),
    version: String(version || '–'),
    ...(anonymity !== 'none' && { respondent: t('responses.anonymous') }),
  };
  return [
    ...Object.entries(known).map(([key, value]) => [t(`responses.fields.${key}`), value]),
    ...Object.entries(attributes).map(([name, value]) => [attributeName(name), value]),
    [t('responses.fields.id'), path.responseId],
  ];
});

const imageUrl = (imageId: string) =>
  apiUrl('/surveys/{id}/responses/{responseId}/images/{imageId}', { path: { ...path, imageId } });

async function remove() {
  if (
    !(await confirm({
      title: t('responses.delete.one'),
      message: t('responses.delete.warning'),
      action: t('ui.delete'),
    }))
  )
    return;
  await api.delete('/surveys/{id}/responses/{responseId}', { path });
  notify(t('ui.deleted'));
  await router.push(listPath);
}
</script>

<template>
  <UiPage
    :title="$t('responses.one')"
    :description="response && (respondentOf(response) || time(response, response.startedAt))"
  >
    <template #actions>
      <UiButton variant="ghost" :icon="ArrowLeft" :to="listPath">{{ $t('responses.all') }}</UiButton>
      <template v-if="response && can('Sra')">
        <UiButton v-if="mayBeReopened(response)" :icon="RotateCcw" @click="reopening = true">{{
          $t('responses.reopen.title')
        }}</UiButton>
        <UiButton :icon="Trash2" @click="attempt(remove)">{{ $t('ui.delete') }}</UiButton>
      </template>
    </template>
    <UiState v-if="!response" :error @retry="reload" />
    <template v-else>
      <UiAlert v-if="response.test" tone="warning">{{ $t('responses.simulatedNote') }}</UiAlert>
      <div class="grid items-start gap-5 lg:grid-cols-[minmax(0,1fr)_18rem]">
        <UiCard flush>
          <dl class="divide-y">
            <div v-for="question in response.questions" :key="question.code" class="px-5 py-3.5">
              <dt class="text-muted" dir="auto">{{ question.text }}</dt>
              <dd v-if="!question.answers.length" class="mt-1 text-muted italic">{{ $t('responses.notAnswered') }}</dd>
              <dd v-for="answer in question.answers" :key="answer.variable" class="mt-1 flex flex-wrap gap-x-2">
                <span v-if="answer.label" dir="auto">{{ answer.label }}</span>
                <a v-if="answer.image" :href="imageUrl(answer.image)" target="_blank">
                  <img :src="imageUrl(answer.image)" :alt="$t('responses.image')" class="max-h-56 rounded-lg border" />
                </a>
                <span v-else class="min-w-0 font-medium wrap-anywhere whitespace-pre-wrap" dir="auto">{{
                  answer.texts.join('\n')
                }}</span>
              </dd>
            </div>
          </dl>
        </UiCard>
        <UiCard>
          <UiBadge class="self-start justify-self-start" :tone="STATE_TONES[response.state]">{{
            $t(`responses.states.${response.state}`)
          }}</UiBadge>
          <dl class="grid gap-3">
            <div v-for="[name, value] in facts" :key="name">
              <dt class="text-muted wrap-anywhere">{{ name }}</dt>
              <dd class="wrap-anywhere">{{ value }}</dd>
            </div>
          </dl>
        </UiCard>
      </div>
      <ReopenDialog v-if="reopening" :responses="[response]" @close="reopening = false" @reopened="reload" />
    </template>
  </UiPage>
</template>
