<script setup lang="ts">
import {
  api,
  attempt,
  confirm,
  notify,
  UiBadge,
  UiButton,
  UiCheckbox,
  UiEmpty,
  UiMenu,
  UiSearch,
  UiSelect,
  UiTable,
  useOptions,
} from '@canvass/ui';
import { useFormat, usePaged } from '@canvass/ui';
import { Download, Plus, Users } from '@lucide/vue';
import { computed, reactive, ref, watch } from 'vue';
import { useI18n } from 'vue-i18n';
import { RouterLink } from 'vue-router';
import AddInviteesDialog from './add-invitees-dialog.vue';
import ExportDialog from './export-dialog.vue';
import InviteeDialog from './invitee-dialog.vue';
import ResendDialog from './resend-dialog.vue';
import { STATUS_TONES, type Invitation, type Invitee, type Owner } from './types';
import { useClipboard } from '@vueuse/core';

const SELECTIONS = ['all', 'responded', 'not-responded', 'failed'] as const;

/** `state` changes whenever the rows may have. */
const { owner, invitation, editable, state } = defineProps<{
  owner: Owner;
  invitation?: Invitation;
  editable: boolean;
  state?: string;
}>();
const emit = defineEmits<{ changed: [] }>();
const { t } = useI18n();
const format = useFormat();
const options = useOptions();
// An installation without HTTPS has no Clipboard API.
const { copy } = useClipboard({ legacy: true });
const path = { id: owner.id };
const filter = reactive({ search: '', only: 'all' as (typeof SELECTIONS)[number] });
const list = usePaged((cursor) => api.get(`${owner.root}/invitees`, { path, query: { ...filter, cursor } }), {
  watch: () => filter,
});
watch(() => state, list.reload);

const chosen = reactive(new Set<string>());
// What cannot be seen must not be deleted along with what can.
watch([filter, () => list.page], () => chosen.clear());
const open = ref<'add' | 'export'>();
const edited = ref<Invitee>();
const resendTo = ref<string[]>();

function refresh() {
  chosen.clear();
  emit('changed');
  return list.reload();
}

async function remove(ids: string[]) {
  const title = t('invitations.deleteInvitees', ids.length);
  if (!(await confirm({ title, message: invitation && t('invitations.linkStops'), action: t('ui.delete') }))) return;
  await api.delete(`${owner.root}/invitees`, { path, body: { ids } });
  await refresh();
}

const actionsFor = (invitee: Invitee) => [
  { label: t('ui.edit'), action: () => (edited.value = invitee) },
  {
    label: t('invitations.copyLink'),
    hidden: !invitee.url,
    action: () => copy(invitee.url!).then(() => notify(t('ui.copied'))),
  },
  { label: t('invitations.resend'), hidden: !invitation, action: () => (resendTo.value = [invitee.id]) },
  { label: t('ui.delete'), danger: true, action: () => remove([invitee.id]) },
];

const columns = computed(() => [
  ...(editable ? [{ key: 'chosen', label: t('users.choose'), hideLabel: true }] : []),
  { key: 'email', label: t('profile.email') },
  { key: 'name', label: t('ui.name') },
  ...(invitation ? ['status', 'sentAt', 'reminders', 'responded'] : ['attributes']).map((key) => ({
    key,
    label: t(`invitations.column.${key}`),
  })),
]);
</script>

<template>
  <div class="flex flex-wrap items-center gap-2">
    <UiSearch v-model="filter.search" :label="t('invitations.search')" />
    <UiSelect
      v-if="invitation"
      v-model="filter.only"
      hide-label
      :label="t('invitations.only.label')"
      :options="options('invitations.only', SELECTIONS)"
    />
    <span class="flex-1" />
    <template v-if="chosen.size"
      ><span class="text-muted">{{ t('ui.selected', { count: chosen.size }) }}</span>
      <UiButton v-if="invitation" @click="resendTo = [...chosen]">{{ t('invitations.resend') }}</UiButton>
      <UiButton @click="attempt(() => remove([...chosen]))">{{ t('ui.delete') }}</UiButton>
    </template>
    <UiButton v-if="editable" :icon="Download" @click="open = 'export'">{{ t('ui.export') }}</UiButton>
    <UiButton
      v-if="editable"
      :variant="list.items?.length ? 'secondary' : 'primary'"
      :icon="Plus"
      @click="open = 'add'"
      >{{ t('invitations.addInvitees') }}</UiButton
    >
  </div>
  <UiTable
    :label="t('invitations.invitees')"
    :list
    :columns
    :filtered="Boolean(filter.search) || filter.only !== 'all'"
  >
    <template #empty>
      <UiEmpty :icon="Users" :title="t('invitations.noInvitees')" :description="t('invitations.noInviteesHint')" />
    </template>
    <template #chosen-heading
      ><UiCheckbox
        hide-label
        :label="t('ui.selectPage')"
        :model-value="list.items?.every(({ id }) => chosen.has(id))"
        @update:model-value="(on) => list.items?.forEach(({ id }) => chosen[on ? 'add' : 'delete'](id))"
    /></template>
    <template #chosen="{ row }">
      <UiCheckbox
        :model-value="chosen.has(row.id)"
        hide-label
        :label="t('users.chooseNamed', { name: row.email })"
        @update:model-value="$event ? chosen.add(row.id) : chosen.delete(row.id)"
      />
    </template>
    <template #attributes="{ row }"
      ><span class="text-muted line-clamp-1">{{ Object.values(row.attributes).join(' · ') }}</span></template
    >
    <template #status="{ row }">
      <UiBadge :tone="STATUS_TONES[row.status]">{{ t(`invitations.inviteeStatus.${row.status}`) }}</UiBadge>
      <p v-if="row.reason" class="text-muted max-w-64 text-xs wrap-anywhere">{{ row.reason }}</p>
    </template>
    <template #sentAt="{ row }">{{ format.dateTime(row.sentAt) }}</template>
    <template #responded="{ row }">
      <RouterLink
        v-if="row.responseId"
        :to="`/surveys/${invitation!.surveyId}/responses/${row.responseId}`"
        class="link"
        >{{ t('invitations.seeResponse') }}</RouterLink
      >
      <template v-else>{{ t(`invitations.responded.${row.responded}`) }}</template>
    </template>
    <template v-if="editable" #actions="{ row }"
      ><UiMenu :label="t('ui.actionsFor', { name: row.email })" :items="actionsFor(row)"
    /></template>
  </UiTable>
  <AddInviteesDialog v-if="open === 'add'" :owner :invitation @added="refresh" @close="open = undefined" />
  <ExportDialog
    v-if="open === 'export'"
    :owner
    :only="filter.only"
    :selections="invitation && SELECTIONS"
    @close="open = undefined"
  />
  <InviteeDialog v-if="edited" :owner :invitee="edited" @saved="refresh" @close="edited = undefined" />
  <ResendDialog
    v-if="resendTo"
    :invitation="invitation!"
    :ids="resendTo"
    @sent="refresh"
    @close="resendTo = undefined"
  />
</template>
