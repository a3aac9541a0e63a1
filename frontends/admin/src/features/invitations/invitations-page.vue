<script setup lang="ts">
import { api, askName, UiBadge, UiButton, UiEmpty, UiMenu, UiPage, UiTable, useFormat, usePaged } from '@canvass/ui';
import { Mail, Plus } from '@lucide/vue';
import { RouterLink } from 'vue-router';
import { useI18n } from 'vue-i18n';
import { useCurrentSurvey } from '@/features/surveys/current-survey';
import InterviewersCard from './interviewers-card.vue';
import SendingNotices from './sending-notices.vue';
import { STATUS_TONES } from './types';
import { useInvitationActions } from './use-invitation-actions';

const { id } = useCurrentSurvey();
const format = useFormat();
const list = usePaged((cursor) => api.get('/surveys/{id}/invitations', { path: { id }, query: { cursor } }), {
  every: 5000,
});
const { toggle, toggleLabel, menu } = useInvitationActions(list.reload);
const { t } = useI18n();
const rename = ({ id, name }: { id: string; name: string }) =>
  askName({
    title: t('ui.rename'),
    name,
    action: (name) => api.patch('/invitations/{id}', { path: { id }, body: { name } }).then(list.reload),
  });
</script>

<template>
  <UiPage :title="$t('invitations.title')">
    <template #actions>
      <UiButton variant="primary" :icon="Plus" :to="`/surveys/${id}/invitations/new`">{{
        $t('invitations.new')
      }}</UiButton>
    </template>
    <SendingNotices />
    <UiTable
      :label="$t('invitations.title')"
      :list
      :columns="[
        { key: 'name', label: $t('ui.name') },
        { key: 'status', label: $t('ui.status') },
        { key: 'invitees', label: $t('invitations.invitees'), align: 'end' },
        { key: 'nextRunAt', label: $t('invitations.nextRun') },
      ]"
    >
      <template #empty
        ><UiEmpty :icon="Mail" :title="$t('invitations.none')" :description="$t('invitations.noneHint')"
      /></template>
      <template #name="{ row }"
        ><RouterLink :to="`/surveys/${id}/invitations/${row.id}`" class="row-link">{{ row.name }}</RouterLink></template
      >
      <template #status="{ row }"
        ><UiBadge :tone="STATUS_TONES[row.status]">{{ $t(`invitations.status.${row.status}`) }}</UiBadge></template
      >
      <template #invitees="{ row }">{{ format.number(row.invitees) }}</template>
      <template #nextRunAt="{ row }">{{ row.nextRunAt ? format.dateTime(row.nextRunAt) : '–' }}</template>
      <template #actions="{ row }">
        <UiMenu
          :label="$t('ui.actionsFor', { name: row.name })"
          :items="[
            { label: toggleLabel(row), hidden: row.status === 'completed', action: () => toggle(row) },
            { label: $t('ui.rename'), action: () => rename(row) },
            ...menu(row),
          ]"
        />
      </template>
    </UiTable>
    <InterviewersCard />
  </UiPage>
</template>
