<script setup lang="ts">
import { useCurrentSurvey } from '@/features/surveys/current-survey';
import {
  api,
  confirm,
  notify,
  UiAlert,
  UiBadge,
  UiButton,
  UiCheckbox,
  UiEmpty,
  UiJob,
  UiMenu,
  UiPage,
  UiTable,
  attempt,
  useFormat,
  useJob,
  useLoad,
  usePaged,
} from '@canvass/ui';
import { Inbox, RotateCcw, SearchX, Trash2, Upload } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { useI18n } from 'vue-i18n';
import ImportDialog from './import-dialog.vue';
import QuotaFill from './quota-fill.vue';
import ReopenDialog from './reopen-dialog.vue';
import {
  duration,
  mayBeReopened,
  respondentOf,
  STATE_TONES,
  useResponseTime,
  type ResponseFilters,
  type ResponseItem,
} from './response';
import ResponseFilterBar from './response-filter-bar.vue';

const REFRESH_MS = 10_000;

const { id, can } = useCurrentSurvey();
const { t } = useI18n();
const format = useFormat();
const time = useResponseTime();
const path = { id };
const filters = ref<ResponseFilters>({ search: '' });
const test = ref(false);
const isFiltered = computed(() => Object.values(filters.value).some(Boolean));

const counts = useLoad(() => api.get('/surveys/{id}/counts', { path }), { every: REFRESH_MS });
const list = usePaged(
  (cursor) => {
    const { search, state, from, to, condition } = filters.value;
    const query = {
      cursor,
      state,
      test: test.value,
      search: search || undefined,
      from: from ?? undefined,
      to: to ?? undefined,
    };
    return api.get('/surveys/{id}/responses', {
      path,
      query: { ...query, filter: condition && JSON.stringify(condition) },
    });
  },
  { watch: [filters, test] },
);
const summary = computed(() => {
  const { stored, completed, ongoing } = counts.data.value ?? {};
  const numbers = {
    stored: format.number(stored),
    completed: format.number(completed),
    ongoing: format.number(ongoing),
  };
  return t('responses.summary', numbers);
});

const chosenIds = ref(new Set<string>());
const chosen = computed(() => list.items?.filter((response) => chosenIds.value.has(response.id)) ?? []);
const choose = (response: ResponseItem, on?: boolean) => chosenIds.value[on ? 'add' : 'delete'](response.id);
watch([() => list.page, test], () => chosenIds.value.clear());

const importing = ref(false);
const reopening = ref<ResponseItem[]>();
const refresh = () => Promise.all([list.reload(), counts.reload()]);

const { job, follow } = useJob<{ deleted: number }>();
async function remove(which: 'chosen' | 'incomplete' | 'all') {
  const title = t(`responses.delete.${which}`);
  if (!(await confirm({ title, message: t('responses.delete.warning'), action: t('ui.delete') }))) return;
  const scope = which === 'chosen' ? { ids: chosen.value.map((response) => response.id) } : { scope: which };
  const { deleted } = await follow(
    api.post('/surveys/{id}/responses/delete', { path, body: { ...scope, test: test.value } }),
  );
  notify(t('responses.delete.done', { count: format.number(deleted) }, deleted));
  await refresh();
}

const deletions = computed(() =>
  (['incomplete', 'all'] as const).map((which) => ({
    label: t(`responses.delete.${which}`),
    icon: Trash2,
    danger: true,
    action: () => remove(which),
  })),
);
const columns = computed(() => [
  ...(can('Sra') ? [{ key: 'choose', label: t('responses.choose'), hideLabel: true }] : []),
  ...['id', 'state', 'startedAt', 'respondent', 'language'].map((key) => ({
    key,
    label: t(`responses.fields.${key}`),
  })),
  { key: 'seconds', label: t('responses.fields.seconds'), align: 'end' as const },
]);
</script>

<template>
  <UiPage :title="$t('responses.title')" :description="summary">
    <template v-if="can('Sra')" #actions>
      <UiButton :icon="Upload" @click="importing = true">{{ $t('responses.import.title') }}</UiButton>
      <UiMenu :label="$t('responses.delete.menu')" :items="deletions" />
    </template>
    <QuotaFill :survey-id="id" />
    <ResponseFilterBar v-model="filters" v-model:test="test" />
    <UiAlert v-if="test" tone="warning">{{ $t('responses.simulatedNote') }}</UiAlert>
    <UiJob :job :label="$t('responses.delete.working')" />
    <div v-if="can('Sra') && list.items?.length" class="flex min-h-8 flex-wrap items-center gap-3 ps-4">
      <UiCheckbox
        :label="$t('responses.chooseAll')"
        :model-value="chosen.length === list.items.length"
        @update:model-value="(on) => list.items?.forEach((response) => choose(response, on))"
      />
      <template v-if="chosen.length">
        <UiButton v-if="chosen.every(mayBeReopened)" size="sm" :icon="RotateCcw" @click="reopening = chosen">{{
          $t('responses.reopen.title')
        }}</UiButton>
        <UiButton size="sm" :icon="Trash2" @click="attempt(() => remove('chosen'))">{{
          $t('responses.delete.chosen')
        }}</UiButton>
      </template>
    </div>
    <UiTable :label="$t('responses.title')" :list :columns>
      <template #empty>
        <UiEmpty v-if="isFiltered" :icon="SearchX" :title="$t(list.hasNext ? 'responses.searchOn' : 'ui.noMatches')" />
        <UiEmpty v-else :icon="Inbox" :title="$t('responses.empty')" />
      </template>
      <template #choose="{ row }">
        <UiCheckbox
          :label="$t('responses.chooseOne', { id: row.id })"
          hide-label
          :model-value="chosenIds.has(row.id)"
          @update:model-value="choose(row, $event)"
        />
      </template>
      <template #id="{ row }"
        ><RouterLink class="link font-mono" :to="`/surveys/${id}/responses/${row.id}`">{{
          row.id
        }}</RouterLink></template
      >
      <template #state="{ row }"
        ><UiBadge :tone="STATE_TONES[row.state]">{{ $t(`responses.states.${row.state}`) }}</UiBadge></template
      >
      <template #startedAt="{ row }"
        ><span class="whitespace-nowrap">{{ time(row, row.startedAt) }}</span></template
      >
      <template #respondent="{ row }">{{
        respondentOf(row) ?? (row.anonymity === 'none' ? '–' : $t('responses.anonymous'))
      }}</template>
      <template #language="{ row }">{{ format.language(row.language) }}</template>
      <template #seconds="{ row }">{{ duration(row.seconds) }}</template>
    </UiTable>
    <ImportDialog v-if="importing" @close="importing = false" @imported="refresh" />
    <ReopenDialog v-if="reopening" :responses="reopening" @close="reopening = undefined" @reopened="refresh" />
  </UiPage>
</template>
