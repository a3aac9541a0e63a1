<script setup lang="ts">
import {
  api,
  askName,
  confirmDelete,
  UiBadge,
  UiButton,
  UiEmpty,
  UiMenu,
  UiPage,
  UiTable,
  usePaged,
  type ApiItem,
} from '@canvass/ui';
import { Copy, ExternalLink, LayoutPanelTop, Pencil, Plus, Trash2 } from '@lucide/vue';
import { useI18n } from 'vue-i18n';
import { RouterLink, useRouter } from 'vue-router';
import { ACCESS_TONES } from './portal';

const { t } = useI18n();
const router = useRouter();
const list = usePaged((cursor) => api.get('/portals', { query: { cursor } }));

async function create(name: string) {
  const { id } = await api.post('/portals', { body: { name, heading: name } });
  await router.push(`/portals/${id}`);
}

function actionsFor(portal: ApiItem<'/portals'>) {
  const path = { id: portal.id };
  const naming = (title: string, name: string, call: (body: { name: string }) => Promise<unknown>) => () =>
    askName({ title, name, action: (name) => call({ name }).then(list.reload) });
  async function remove() {
    if (!(await confirmDelete(portal.name, t('portals.deleteWarning')))) return;
    await api.delete('/portals/{id}', { path });
    await list.reload();
  }
  return [
    { label: t('portals.open'), icon: ExternalLink, action: () => window.open(`/portals/${portal.id}`) },
    {
      label: t('ui.copy'),
      icon: Copy,
      action: naming(t('ui.copy'), t('ui.copyOf', portal), (body) => api.post('/portals/{id}/copy', { path, body })),
    },
    {
      label: t('ui.rename'),
      icon: Pencil,
      action: naming(t('ui.rename'), portal.name, (body) => api.patch('/portals/{id}', { path, body })),
    },
    { label: t('ui.delete'), icon: Trash2, danger: true, action: remove },
  ];
}
</script>

<template>
  <UiPage :title="$t('portals.title')" :description="$t('portals.description')" :icon="LayoutPanelTop">
    <template #actions>
      <UiButton variant="primary" :icon="Plus" @click="askName({ title: $t('portals.new'), action: create })">{{
        $t('portals.new')
      }}</UiButton>
    </template>
    <UiTable
      :label="$t('portals.title')"
      :list
      :columns="[
        { key: 'name', label: $t('ui.name') },
        { key: 'access', label: $t('portals.access') },
        { key: 'itemCount', label: $t('portals.items'), align: 'end' },
      ]"
    >
      <template #name="{ row }"
        ><RouterLink class="row-link" :to="`/portals/${row.id}`">{{ row.name }}</RouterLink></template
      >
      <template #access="{ row }"
        ><UiBadge :tone="ACCESS_TONES[row.access]">{{ $t(`portals.accesses.${row.access}`) }}</UiBadge></template
      >
      <template #actions="{ row }"><UiMenu :label="$t('ui.actionsFor', row)" :items="actionsFor(row)" /></template>
      <template #empty
        ><UiEmpty :icon="LayoutPanelTop" :title="$t('portals.empty')" :description="$t('portals.emptyHint')"
      /></template>
    </UiTable>
  </UiPage>
</template>
