<script setup lang="ts">
import {
  api,
  confirmDelete,
  download,
  UiBadge,
  UiButton,
  UiEmpty,
  UiFormDialog,
  UiMenu,
  UiSearch,
  UiSelect,
  UiTable,
  useFormat,
  useOptions,
  usePaged,
} from '@canvass/ui';
import { Contact, Download, Upload } from '@lucide/vue';
import { computed, reactive, ref } from 'vue';
import { useI18n } from 'vue-i18n';
import NewPassword from '@/features/sign-in/new-password.vue';
import ImportDialog from './import-dialog.vue';
import PanelistDialog from './panelist-dialog.vue';
import { PANELIST_STATUSES, PANELIST_TONES, type Panel, type Panelist } from './types';

const { panel } = defineProps<{ panel: Panel }>();
const { t } = useI18n();
const format = useFormat();
const options = useOptions();
const filter = reactive<{ search: string; status?: string; choice?: string }>({ search: '' });
const list = usePaged((cursor) => api.get('/panel/panelists', { query: { ...filter, cursor } }), {
  watch: () => filter,
});
const choices = computed(() =>
  panel.attributes.flatMap((each) =>
    each.choices.map(({ code, label }) => ({ value: `${each.code}=${code}`, label: `${each.label}: ${label}` })),
  ),
);
const importing = ref(false);
const shown = ref<Panelist>();
const newPassword = ref<{ id: string; password: string }>();
const exports = ['csv', 'xlsx'].map((format) => ({
  label: t(`reports.formats.${format}`),
  action: () => download('/panel/panelists/export', { query: { format } }),
}));

const setPassword = ({ id, password } = newPassword.value!) =>
  api.put('/panel/panelists/{id}/password', { path: { id }, body: { password } });

async function erase({ id, email }: Panelist) {
  if (!(await confirmDelete(email, t('panel.eraseHint'), true))) return;
  await api.delete('/panel/panelists/{id}', { path: { id } });
  await list.reload();
}
</script>

<template>
  <div class="flex flex-col gap-4">
    <div class="flex flex-wrap items-center gap-2">
      <UiSearch v-model="filter.search" :label="t('panel.search')" />
      <UiSelect
        v-model="filter.status"
        hide-label
        :label="t('ui.status')"
        :placeholder="t('panel.anyStatus')"
        :options="options('panel.status', PANELIST_STATUSES)"
      />
      <UiSelect
        v-if="choices.length"
        v-model="filter.choice"
        hide-label
        class="max-w-56"
        :label="t('panel.profile')"
        :placeholder="t('panel.anyProfile')"
        :options="choices"
      />
      <span class="flex-1" />
      <UiMenu :label="t('ui.export')" :items="exports"
        ><UiButton :icon="Download">{{ t('ui.export') }}</UiButton></UiMenu
      >
      <UiButton :icon="Upload" @click="importing = true">{{ t('ui.import') }}</UiButton>
    </div>
    <UiTable
      :label="t('panel.pages.panelists')"
      :list
      :filtered="Object.values(filter).some(Boolean)"
      :columns="[
        { key: 'email', label: t('profile.email') },
        { key: 'name', label: t('ui.name') },
        { key: 'status', label: t('ui.status') },
        { key: 'invitations', label: t('panel.invited'), align: 'end' },
        { key: 'completions', label: t('panel.completed'), align: 'end' },
        { key: 'createdAt', label: t('panel.joined') },
      ]"
    >
      <template #empty>
        <UiEmpty :icon="Contact" :title="t('panel.nobody')" :description="t('panel.nobodyHint')" />
      </template>
      <template #email="{ row }"
        ><button class="row-link" @click="shown = row">{{ row.email }}</button></template
      >
      <template #status="{ row }"
        ><UiBadge :tone="PANELIST_TONES[row.status]">{{ t(`panel.status.${row.status}`) }}</UiBadge></template
      >
      <template #createdAt="{ row }">{{ format.date(row.createdAt) }}</template>
      <template #actions="{ row }">
        <UiMenu
          :label="t('ui.actionsFor', { name: row.email })"
          :items="[
            { label: t('profile.changePassword'), action: () => (newPassword = { id: row.id, password: '' }) },
            { label: t('ui.delete'), danger: true, action: () => erase(row) },
          ]"
        />
      </template>
    </UiTable>
    <PanelistDialog v-if="shown" :panel :panelist="shown" @close="shown = undefined" />
    <ImportDialog v-if="importing" :panel @imported="list.reload()" @close="importing = false" />
    <UiFormDialog
      v-if="newPassword"
      open
      :title="t('profile.changePassword')"
      :action="() => setPassword()"
      :success-message="t('ui.saved')"
      @update:open="newPassword = undefined"
    >
      <NewPassword v-model="newPassword.password" required />
    </UiFormDialog>
  </div>
</template>
