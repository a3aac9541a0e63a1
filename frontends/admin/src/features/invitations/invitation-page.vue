<script setup lang="ts">
import {
  api,
  attempt,
  UiAlert,
  UiBadge,
  UiButton,
  UiCard,
  UiMenu,
  UiPage,
  UiProgress,
  UiState,
  useFormat,
  useLoad,
} from '@canvass/ui';
import { BellRing, Pencil } from '@lucide/vue';
import { useRoute, useRouter } from 'vue-router';
import { useI18n } from 'vue-i18n';
import { useCurrentSurvey } from '@/features/surveys/current-survey';
import InviteeTable from './invitee-table.vue';
import SendingNotices from './sending-notices.vue';
import { STATUS_TONES } from './types';
import { useInvitationActions } from './use-invitation-actions';
import { useCrumbs } from '@/shell';

const STEPS = ['invitees', 'sent', 'started', 'finished'] as const;

const { t } = useI18n();
const format = useFormat();
const router = useRouter();
const id = String(useRoute().params.id);
const home = `/surveys/${useCurrentSurvey().id}/invitations`;

async function load() {
  const options = { path: { id } };
  const [invitation, funnel] = await Promise.all([
    api.get('/invitations/{id}', options),
    api.get('/invitations/{id}/funnel', options),
  ]);
  return { invitation, funnel };
}
const { data, error, reload } = useLoad(load, { every: 3000 });
useCrumbs(() => [{ label: t('invitations.title'), to: home }, { label: data.value?.invitation.name ?? '…' }]);
const { toggle, toggleLabel, sendNow, menu } = useInvitationActions(reload, () => router.push(home));
</script>

<template>
  <UiState v-if="!data" :error @retry="reload" />
  <UiPage v-else :title="data.invitation.name" :description="data.invitation.subject">
    <template #actions>
      <UiBadge :tone="STATUS_TONES[data.invitation.status]">{{
        $t(`invitations.status.${data.invitation.status}`)
      }}</UiBadge>
      <UiButton :icon="Pencil" :to="`${home}/${id}/edit`">{{ $t('ui.edit') }}</UiButton>
      <UiButton
        v-if="data.invitation.status !== 'completed'"
        :variant="data.invitation.status === 'inactive' && data.funnel.invitees ? 'primary' : 'secondary'"
        @click="attempt(() => toggle(data!.invitation))"
      >
        {{ toggleLabel(data.invitation) }}
      </UiButton>
      <UiMenu :label="$t('ui.actionsFor', { name: data.invitation.name })" :items="menu(data.invitation)" />
    </template>
    <SendingNotices />
    <UiAlert v-if="data.invitation.error" tone="danger" :title="$t('invitations.failed')">{{
      data.invitation.error
    }}</UiAlert>
    <div class="grid gap-5 md:grid-cols-2">
      <UiCard :title="$t('invitations.funnel.title')">
        <div v-for="step in STEPS" :key="step" class="grid grid-cols-[7rem_1fr_4rem] items-center gap-3">
          <span>{{ $t(`invitations.funnel.${step}`) }}</span>
          <UiProgress
            :label="$t(`invitations.funnel.${step}`)"
            :value="data.funnel[step]"
            :max="data.funnel.invitees || 1"
          />
          <span class="text-end font-medium tabular-nums">{{ format.number(data.funnel[step]) }}</span>
        </div>
        <p class="text-muted">
          {{
            $t('invitations.funnel.rest', {
              pending: format.number(data.funnel.pending),
              failed: format.number(data.funnel.failed),
              optedOut: format.number(data.funnel.optedOut),
            })
          }}
        </p>
      </UiCard>
      <UiCard :title="$t('invitations.schedule')">
        <div
          v-for="({ at, doneAt }, number) in data.invitation.schedule"
          :key="number"
          class="flex flex-wrap items-center gap-x-3"
        >
          <span class="w-28">{{
            number ? $t('invitations.reminderNumber', { number }) : $t('invitations.kind.invitation')
          }}</span>
          <span class="text-muted flex-1">{{ at ? format.dateTime(at) : $t('invitations.onActivation') }}</span>
          <UiBadge v-if="doneAt" tone="success">{{
            $t('invitations.doneAt', { time: format.dateTime(doneAt) })
          }}</UiBadge>
        </div>
        <UiButton
          v-if="data.invitation.schedule[0]?.doneAt"
          class="mt-auto self-start"
          size="sm"
          :icon="BellRing"
          @click="attempt(() => sendNow(data!.invitation, 'remind'))"
          >{{ $t('invitations.remind') }}</UiButton
        >
      </UiCard>
    </div>
    <InviteeTable
      :owner="{ root: '/invitations/{id}', id }"
      :invitation="data.invitation"
      :state="JSON.stringify(data.funnel) + data.invitation.status"
      editable
      @changed="reload"
    />
  </UiPage>
</template>
