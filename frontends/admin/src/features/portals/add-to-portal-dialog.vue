<script setup lang="ts">
import type { FileFormat } from '@canvass/reports';
import { api, loadAll, UiFormDialog, UiInput, UiSelect, UiState, useLoad } from '@canvass/ui';
import { ref, watch } from 'vue';
import { FORMAT_ICONS } from './portal';

const { reportId, format } = defineProps<{ reportId: string; format: FileFormat }>();
const emit = defineEmits<{ close: [] }>();
const {
  data: portals,
  error,
  reload,
} = useLoad(() => loadAll((cursor) => api.get('/portals', { query: { cursor, limit: 1000 } })));
const portalId = ref<string>();
const name = ref('');
watch(portals, (loaded) => (portalId.value ??= loaded?.[0]?.id));

async function add() {
  if (!portalId.value) {
    portalId.value = (await api.post('/portals', { body: { name: name.value, heading: name.value } })).id;
    await reload();
  }
  await api.post('/portals/{id}/items', {
    path: { id: portalId.value },
    body: { type: 'report', reportId, format, icon: FORMAT_ICONS[format] },
  });
}
</script>

<template>
  <UiFormDialog
    open
    size="sm"
    :title="$t('portals.addTo')"
    :description="$t('portals.opensEvenPrivate')"
    :action="add"
    :submit-label="$t('ui.add')"
    :success-message="$t('portals.added')"
    @update:open="emit('close')"
  >
    <UiState v-if="!portals" :error @retry="reload" />
    <template v-else>
      <UiSelect
        v-model="portalId"
        :label="$t('portals.one')"
        :placeholder="$t('portals.new')"
        :options="
          portals.map(({ id, name, access }) => ({ value: id, label: `${name} (${$t(`portals.accesses.${access}`)})` }))
        "
      />
      <UiInput v-if="!portalId" v-model="name" name="name" :label="$t('ui.name')" required />
    </template>
  </UiFormDialog>
</template>
