<script setup lang="ts">
import {
  api,
  attempt,
  UiAlert,
  UiBadge,
  UiButton,
  UiCard,
  UiForm,
  UiNumber,
  UiPage,
  UiProgress,
  UiStat,
  UiTable,
  useFormat,
  type ApiResult,
} from '@canvass/ui';
import { computed, ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { useCurrentSurvey } from '../../surveys/current-survey';
import { useDraft } from '../draft/draft';
import { numberedQuestions } from './flow';

const { id, survey, reload } = useCurrentSurvey();
const { settled, editable, flush } = useDraft();
const { t } = useI18n();
const format = useFormat();
const count = ref(100);
const outcome = ref<ApiResult<'post', '/surveys/{id}/simulate'> & { count: number }>();

async function simulate(respondents: number) {
  if (!(await flush())) throw new Error(t('publish.notSaved'));
  const result = await api.post('/surveys/{id}/simulate', { path: { id }, body: { count: respondents } });
  outcome.value = respondents ? { ...result, count: respondents } : undefined;
  await reload();
}

const rows = computed(() =>
  numberedQuestions(settled.value).map(({ question, label }) => ({
    label,
    reached: outcome.value?.reached[question.code] ?? 0,
  })),
);
</script>

<template>
  <UiPage :title="$t('design.pages.simulate')" :description="$t('simulate.hint')">
    <UiCard v-if="editable">
      <UiForm :action="() => simulate(count)" :submit-label="$t('simulate.run')">
        <UiNumber
          v-model="count"
          class="max-w-56"
          name="count"
          min="1"
          max="5000"
          step="1"
          :label="$t('simulate.count')"
          required
        />
      </UiForm>
    </UiCard>
    <UiAlert v-if="survey.counts?.simulated">
      {{ $t('simulate.stored', { count: format.number(survey.counts.simulated) }) }}
      <template #actions>
        <UiButton size="sm" :to="`/surveys/${id}/results?data=simulated`">{{ $t('simulate.results') }}</UiButton>
        <UiButton v-if="editable" size="sm" @click="attempt(() => simulate(0), $t('ui.deleted'))">{{
          $t('simulate.clear')
        }}</UiButton>
      </template>
    </UiAlert>
    <template v-if="outcome">
      <div class="grid grid-cols-3 gap-4">
        <UiStat
          v-for="key in ['completed', 'screenedOut', 'quotaFull'] as const"
          :key
          :label="$t(`simulate.${key}`)"
          :value="format.number(outcome[key])"
        />
      </div>
      <UiTable
        :label="$t('simulate.reached')"
        :rows
        :columns="[
          { key: 'label', label: $t('editor.form') },
          { key: 'bar', label: $t('simulate.share') },
          { key: 'reached', label: $t('simulate.reached'), align: 'end' },
        ]"
      >
        <template #bar="{ row }">
          <UiProgress v-if="row.reached" class="w-48" :label="row.label" :value="row.reached" :max="outcome.count" />
          <UiBadge v-else tone="warning">{{ $t('simulate.never') }}</UiBadge>
        </template>
      </UiTable>
    </template>
  </UiPage>
</template>
