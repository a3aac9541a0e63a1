<script setup lang="ts">
import { UiBadge, UiCheckbox, UiTable, useFormat, useLoad, type Paged } from '@canvass/ui';
import { computed } from 'vue';
import { useI18n } from 'vue-i18n';
import { RouterLink } from 'vue-router';
import { loadVariables } from '@/features/reports/variables';
import { useCurrentSurvey } from '@/features/surveys/current-survey';
import { duration, respondentOf, STATE_TONES, useResponseName, useResponseTime, type ResponseItem } from './response';

const ANSWERS_SHOWN = 4;

const props = defineProps<{ list: Paged<ResponseItem>; test: boolean; filtered: boolean }>();
const chosenIds = defineModel<Set<string>>('chosen', { required: true });
const { id, can } = useCurrentSurvey();
const { t } = useI18n();
const format = useFormat();
const time = useResponseTime();
const nameOf = useResponseName();
const { data: known } = useLoad(() => loadVariables(id, props.test ? 'simulated' : 'real'), {
  watch: () => props.test,
});

const choose = (response: ResponseItem, on?: boolean) => chosenIds.value[on ? 'add' : 'delete'](response.id);

/** The first answers in words, which tell responses apart better than their ids do. */
const firstAnswers = ({ answers }: ResponseItem) =>
  (known.value?.variables ?? [])
    .filter(({ code }) => answers[code] !== undefined)
    .slice(0, ANSWERS_SHOWN)
    .map(({ code, choices }) =>
      [answers[code]]
        .flat()
        .map((value) => choices.find((choice) => choice.code === value)?.label ?? value)
        .join(', '),
    )
    .join(' · ');

const columns = computed(() => {
  const rows = props.list.items ?? [];
  const keys = [
    'startedAt',
    'state',
    rows.some((row) => respondentOf(row) || row.anonymity !== 'none') && 'respondent',
    'answers',
    new Set(rows.map(({ language }) => language)).size > 1 && 'language',
  ];
  return [
    ...(can('Sra') ? [{ key: 'choose', label: t('responses.choose') }] : []),
    ...keys.flatMap((key) => (key ? { key, label: t(`responses.fields.${key}`) } : [])),
    { key: 'seconds', label: t('responses.fields.seconds'), align: 'end' as const },
  ];
});
</script>

<template>
  <UiTable :label="t('responses.title')" :list :columns :filtered>
    <template #empty><slot name="empty" /></template>
    <template #choose-heading>
      <UiCheckbox
        hide-label
        :label="t('ui.selectPage')"
        :model-value="list.items?.every((row) => chosenIds.has(row.id))"
        @update:model-value="(on) => list.items?.forEach((row) => choose(row, on))"
      />
    </template>
    <template #choose="{ row }">
      <UiCheckbox
        hide-label
        :label="t('responses.chooseOne', { name: nameOf(row) })"
        :model-value="chosenIds.has(row.id)"
        @update:model-value="choose(row, $event)"
      />
    </template>
    <template #startedAt="{ row }">
      <RouterLink class="row-link whitespace-nowrap" :to="`/surveys/${id}/responses/${row.id}`">{{
        row.startedAt ? time(row, row.startedAt) : t('responses.undated')
      }}</RouterLink>
    </template>
    <template #state="{ row }"
      ><UiBadge :tone="STATE_TONES[row.state]">{{ t(`responses.states.${row.state}`) }}</UiBadge></template
    >
    <template #respondent="{ row }">{{
      respondentOf(row) || (row.anonymity === 'none' ? '–' : t('responses.anonymous'))
    }}</template>
    <template #answers="{ row }"
      ><span class="text-muted line-clamp-1 wrap-anywhere" dir="auto">{{ firstAnswers(row) }}</span></template
    >
    <template #language="{ row }">{{ format.language(row.language) }}</template>
    <template #seconds="{ row }">{{ duration(row.seconds) }}</template>
  </UiTable>
</template>
