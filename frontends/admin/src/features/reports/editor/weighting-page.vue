<script setup lang="ts">
import { api, UiAlert, UiButton, UiCard, UiForm, UiNumber, UiSelect, UiState, useFormat, useLoad } from '@canvass/ui';
import { Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { useCurrentSurvey } from '@/features/surveys/current-survey';
import LiveReport from '../document/live-report.vue';
import { asOption } from '../variables';
import { useReportDraft } from './current-report';

const format = useFormat();
const { id } = useCurrentSurvey();
const { draft, survey, save } = useReportDraft();
const candidates = computed(() =>
  survey.value.variables.filter(
    ({ kind, question, choices }) => (kind === 'single' && choices.length > 1) || (!question && kind === 'text'),
  ),
);
const {
  data: sample,
  error,
  reload,
} = useLoad(() =>
  api.post('/surveys/{id}/analysis', {
    path: { id },
    body: { variables: candidates.value.map(({ code }) => code), data: 'auto' },
  }),
);
const targets = computed(() => draft.value.weighting?.targets ?? {});
const sumOf = (shares: Record<string, number>) => Object.values(shares).reduce((sum, share) => sum + share, 0);

function choicesOf(code: string) {
  const { frequencies = [], answered = 0 } = sample.value?.variables[code] ?? {};
  return frequencies.map((choice) => ({ ...choice, share: answered ? choice.count / answered : 0 }));
}

function setTargets(code: string, shares: Record<string, number> | undefined) {
  const next = Object.entries({ ...targets.value, [code]: shares }).flatMap(([key, value]) =>
    value ? [[key, value] as const] : [],
  );
  draft.value.weighting = next.length ? { targets: Object.fromEntries(next) } : undefined;
}

/** The targets start as the sample is, so that nothing changes until one is. */
const add = (code?: string) =>
  code &&
  setTargets(code, Object.fromEntries(choicesOf(code).map((one) => [one.code, Math.round(one.share * 1000) / 10])));

const unused = computed(() =>
  candidates.value.filter(({ code }) => !(code in targets.value) && choicesOf(code).length).map(asOption),
);
const labelOf = (code: string) => candidates.value.find((variable) => variable.code === code)?.label ?? code;
const check = computed(() => ({
  ...draft.value,
  elements: [],
  texts: {},
  settings: { ...draft.value.settings, showInfo: false },
}));
</script>

<template>
  <UiState v-if="!sample" :error @retry="reload" />
  <UiForm v-else class="max-w-3xl" :action="save" :success-message="$t('ui.saved')">
    <p class="text-muted">{{ $t('reports.weighting.hint') }}</p>
    <UiCard v-for="(shares, code) in targets" :key="code" :title="labelOf(code)">
      <template #actions>
        <UiButton
          size="sm"
          variant="ghost"
          :icon="Trash2"
          :label="$t('ui.removeNamed', { name: labelOf(code) })"
          @click="setTargets(code, undefined)"
        />
      </template>
      <table class="data-table tabular-nums">
        <thead>
          <tr>
            <th>{{ $t('reports.labels.choice') }}</th>
            <th class="text-end">{{ $t('reports.weighting.sample') }}</th>
            <th class="w-36">{{ $t('reports.weighting.target') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="choice in choicesOf(code)" :key="choice.code">
            <th scope="row" class="font-normal">{{ choice.label }}</th>
            <td class="text-end">{{ format.percent(choice.share) }}</td>
            <td class="py-1">
              <UiNumber
                :model-value="shares[choice.code]"
                hide-label
                min="0"
                max="100"
                :label="`${$t('reports.weighting.target')}: ${choice.label}`"
                @update:model-value="shares[choice.code] = $event ?? 0"
              />
            </td>
          </tr>
          <tr class="font-medium">
            <th scope="row" colspan="2">{{ $t('reports.weighting.sum') }}</th>
            <td class="ps-7">{{ format.number(sumOf(shares)) }}</td>
          </tr>
        </tbody>
      </table>
    </UiCard>
    <UiAlert v-if="!unused.length && !draft.weighting">{{ $t('reports.weighting.nothing') }}</UiAlert>
    <UiSelect
      :key="unused.length"
      :model-value="undefined"
      class="max-w-md"
      :label="$t('reports.weighting.add')"
      :placeholder="$t('reports.weighting.choose')"
      :options="unused"
      @update:model-value="add"
    />
    <LiveReport v-if="draft.weighting" :definition="check" bare />
  </UiForm>
</template>
