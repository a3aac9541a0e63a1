<script setup lang="ts">
import {
  api,
  UiCard,
  UiDialog,
  UiMenu,
  UiState,
  UiTable,
  useFormat,
  useLoad,
  type ApiResult,
  type MenuItem,
} from '@canvass/ui';
import { Circle, CircleCheck, CircleDotDashed, History, RotateCcw } from '@lucide/vue';
import { ref } from 'vue';
import { useI18n } from 'vue-i18n';
import { RouterLink } from 'vue-router';
import { useCurrentSurvey } from '../../surveys/current-survey';

type Step = ApiResult<'get', '/surveys/{id}/guide'>['steps'][number];

const PAGES: Record<Step['step'], string> = {
  questions: 'questions',
  logic: 'logic',
  look: 'look',
  access: 'settings',
  behaviour: 'settings',
  translate: 'languages',
  test: 'logic/simulate',
  publish: 'publish',
};
const MARKS = {
  open: { icon: Circle, color: 'text-edge' },
  begun: { icon: CircleDotDashed, color: 'text-info' },
  completed: { icon: CircleCheck, color: 'text-success' },
};

const { id, survey, can } = useCurrentSurvey();
const { t } = useI18n();
const format = useFormat();
const detail = ref<Step>();
const { data, error, reload } = useLoad(() => api.get('/surveys/{id}/guide', { path: { id } }), {
  watch: () => survey.value.version,
});

function menu(step: Step): MenuItem[] {
  const mark = (action: Step['history'][number]['action']) => () =>
    api.post('/surveys/{id}/guide/{step}', { path: { id, step: step.step }, body: { action } }).then(reload);
  return [
    {
      label: t('guide.markCompleted'),
      icon: CircleCheck,
      hidden: !can('M') || step.status === 'completed',
      action: mark('completed'),
    },
    {
      label: t('guide.markBegun'),
      icon: CircleDotDashed,
      hidden: !can('M') || step.status === 'begun',
      action: mark('begun'),
    },
    { label: t('ui.reset'), icon: RotateCcw, hidden: !can('M') || step.status === 'open', action: mark('reset') },
    { label: t('guide.history'), icon: History, action: () => (detail.value = step) },
  ];
}
</script>

<template>
  <UiCard :title="$t('guide.title')" :description="$t('guide.hint')">
    <UiState v-if="!data" :error @retry="reload" />
    <ol v-else class="-my-1 -me-2">
      <li v-for="step in data.steps" :key="step.step" class="flex min-h-12 items-center gap-3">
        <component :is="MARKS[step.status].icon" class="size-5 shrink-0" :class="MARKS[step.status].color" />
        <div class="min-w-0 flex-1">
          <RouterLink :to="`/surveys/${id}/${PAGES[step.step]}`" class="hover:text-accent font-medium">{{
            $t(`guide.steps.${step.step}`)
          }}</RouterLink>
          <p v-if="step.history[0]" class="text-muted truncate text-xs">
            {{ $t(`guide.actions.${step.history[0].action}`) }} · {{ step.history[0].by }}
          </p>
        </div>
        <UiMenu :label="$t('ui.actionsFor', { name: $t(`guide.steps.${step.step}`) })" :items="menu(step)" />
      </li>
    </ol>
    <UiDialog
      v-if="detail"
      open
      :title="$t('guide.history')"
      :description="$t(`guide.steps.${detail.step}`)"
      @update:open="detail = undefined"
    >
      <UiTable
        :label="$t('guide.history')"
        :rows="detail.history"
        :columns="[
          { key: 'action', label: $t('ui.status') },
          { key: 'by', label: $t('versions.by') },
          { key: 'at', label: $t('versions.at') },
        ]"
      >
        <template #action="{ row }">{{ $t(`guide.actions.${row.action}`) }}</template>
        <template #at="{ row }">{{ format.dateTime(row.at) }}</template>
      </UiTable>
    </UiDialog>
  </UiCard>
</template>
