<script setup lang="ts">
import DataDownload from '@/features/reports/data-download.vue';
import { useCurrentSurvey } from '@/features/surveys/current-survey';
import {
  api,
  confirm,
  notify,
  UiAlert,
  UiButton,
  UiEmpty,
  UiJob,
  UiMenu,
  UiPage,
  attempt,
  useFormat,
  useJob,
  useLoad,
  usePaged,
} from '@canvass/ui';
import { Inbox, RotateCcw, Trash2, Upload } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { useI18n } from 'vue-i18n';
import ImportDialog from './import-dialog.vue';
import QuotaFill from './quota-fill.vue';
import ReopenDialog from './reopen-dialog.vue';
import { mayBeReopened, type ResponseFilters, type ResponseItem } from './response';
import ResponseFilterBar from './response-filter-bar.vue';
import ResponseTable from './response-table.vue';

const REFRESH_MS = 10_000;

const { id, survey, can } = useCurrentSurvey();
const { t } = useI18n();
const format = useFormat();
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
watch([() => list.page, test], () => chosenIds.value.clear());

const importing = ref(false);
const reopening = ref<ResponseItem[]>();
const refresh = () => Promise.all([list.reload(), counts.reload()]);

const { job, follow } = useJob<{ deleted: number }>();
async function remove(which: 'chosen' | 'incomplete' | 'all') {
  const title = t(`responses.delete.${which}`);
  if (
    !(await confirm({
      title,
      message: t('responses.delete.warning'),
      action: t('ui.delete'),
      always: which !== 'chosen',
    }))
  )
    return;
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
</script>

<template>
  <UiPage :title="$t('responses.title')" :description="summary">
    <template #actions>
      <UiButton v-if="can('Sra')" :icon="Upload" @click="importing = true">{{ $t('responses.import.title') }}</UiButton>
      <DataDownload :data="test ? 'simulated' : 'real'" />
      <UiMenu v-if="can('Sra')" :label="$t('responses.delete.menu')" :items="deletions" />
    </template>
    <QuotaFill :survey-id="id" />
    <ResponseFilterBar v-model="filters" v-model:test="test" />
    <UiAlert v-if="test" tone="warning">{{ $t('responses.simulatedNote') }}</UiAlert>
    <UiJob :job :label="$t('responses.delete.working')" />
    <div v-if="chosen.length" class="bg-accent-soft flex flex-wrap items-center gap-3 rounded-xl px-4 py-2">
      <span class="me-auto font-medium">{{ $t('ui.selected', { count: chosen.length }) }}</span>
      <UiButton v-if="chosen.every(mayBeReopened)" size="sm" :icon="RotateCcw" @click="reopening = chosen">{{
        $t('responses.reopen.title')
      }}</UiButton>
      <UiButton size="sm" :icon="Trash2" @click="attempt(() => remove('chosen'))">{{
        $t('responses.delete.chosen')
      }}</UiButton>
    </div>
    <ResponseTable v-model:chosen="chosenIds" :list :test :filtered="isFiltered">
      <template #empty>
        <UiEmpty
          :icon="Inbox"
          :title="$t('responses.empty')"
          :description="$t(test ? 'responses.emptyTestHint' : 'responses.emptyHint')"
        >
          <UiButton v-if="test" :to="`/surveys/${id}/logic/simulate`">{{ $t('design.pages.simulate') }}</UiButton>
          <template v-else>
            <UiButton :to="`/surveys/${id}/publish`">{{ $t('design.pages.share') }}</UiButton>
            <UiButton v-if="survey.counts?.simulated" @click="test = true">{{
              $t('responses.showSimulated')
            }}</UiButton>
          </template>
        </UiEmpty>
      </template>
    </ResponseTable>
    <ImportDialog v-if="importing" @close="importing = false" @imported="refresh" />
    <ReopenDialog v-if="reopening" :responses="reopening" @close="reopening = undefined" @reopened="refresh" />
  </UiPage>
</template>
