<script setup lang="ts">
import { loadVariables } from '@/features/reports/variables';
import { useCurrentSurvey } from '@/features/surveys/current-survey';
import {
  UiButton,
  UiCard,
  UiCheckbox,
  UiCondition,
  UiDateTime,
  UiSearch,
  UiSelect,
  UiState,
  useLoad,
} from '@canvass/ui';
import { Filter } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { STATE_TONES, type ResponseFilters, type ResponseItem } from './response';

const filters = defineModel<ResponseFilters>({ required: true });
const test = defineModel<boolean>('test');

const { id } = useCurrentSurvey();
const { t } = useI18n();
const open = ref(false);
const { data, error, reload } = useLoad(
  async () => (open.value ? loadVariables(id, test.value ? 'simulated' : 'real') : undefined),
  { watch: [open, test] },
);
const states = computed(() =>
  (Object.keys(STATE_TONES) as ResponseItem['state'][]).map((value) => ({
    value,
    label: t(`responses.states.${value}`),
  })),
);

/** A filter that cannot be seen must not go on filtering. */
function toggle() {
  open.value = !open.value;
  if (!open.value) filters.value = { search: filters.value.search, state: filters.value.state };
}
</script>

<template>
  <div class="flex flex-wrap items-center gap-3">
    <UiSearch v-model="filters.search" :label="$t('responses.search')" />
    <UiSelect
      v-model="filters.state"
      :label="$t('responses.fields.state')"
      hide-label
      :placeholder="$t('responses.anyState')"
      :options="states"
    />
    <UiButton :icon="Filter" :aria-expanded="open" @click="toggle">{{
      $t(open ? 'responses.fewerFilters' : 'responses.moreFilters')
    }}</UiButton>
    <div class="ms-auto"><UiCheckbox v-model="test" :label="$t('responses.showSimulated')" /></div>
  </div>
  <UiCard v-if="open">
    <div class="grid gap-4">
      <div class="field-grid">
        <UiDateTime v-model="filters.from" :label="$t('responses.from')" />
        <UiDateTime v-model="filters.to" :label="$t('responses.to')" />
      </div>
      <UiCondition
        v-if="data"
        v-model="filters.condition"
        :label="$t('responses.condition')"
        :variables="data.variables"
      />
      <UiState v-else :error @retry="reload" />
    </div>
  </UiCard>
</template>
