<script setup lang="ts">
import type { FileFormat } from '@canvass/reports';
import {
  api,
  loadAll,
  notify,
  UiFormDialog,
  UiInput,
  UiRadios,
  UiSelect,
  UiState,
  useLoad,
  useOptions,
} from '@canvass/ui';
import { computed, ref, watch } from 'vue';
import { useI18n } from 'vue-i18n';
import { useRouter } from 'vue-router';
import { FORMAT_ICONS } from './portal';

const { reportId, format } = defineProps<{ reportId: string; format: FileFormat }>();
const emit = defineEmits<{ close: [] }>();
const { t } = useI18n();
const router = useRouter();
const options = useOptions();
const {
  data: portals,
  error,
  reload,
} = useLoad(() => loadAll((cursor) => api.get('/portals', { query: { cursor, limit: 1000 } })));
const portalId = ref<string>();
const name = ref('');
const newAccess = ref<'private' | 'public'>('private');
const access = computed(() => portals.value?.find(({ id }) => id === portalId.value)?.access ?? newAccess.value);
watch(portals, (loaded) => (portalId.value ??= loaded?.[0]?.id));

async function add() {
  if (!portalId.value) {
    portalId.value = (
      await api.post('/portals', { body: { name: name.value, heading: name.value, access: newAccess.value } })
    ).id;
    await reload();
  }
  await api.post('/portals/{id}/items', {
    path: { id: portalId.value },
    body: { type: 'report', reportId, format, icon: FORMAT_ICONS[format] },
  });
  const portal = `/portals/${portalId.value}`;
  notify(t('portals.added'), { label: t('portals.goTo'), run: () => router.push(portal) });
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
      <template v-if="!portalId"
        ><UiInput v-model="name" name="name" :label="$t('ui.name')" required />
        <UiRadios
          v-model="newAccess"
          inline
          :label="$t('portals.access')"
          :options="options('portals.accesses', ['private', 'public'])"
      /></template>
      <p class="text-muted">{{ $t(`portals.accessHints.${access}`) }}</p>
    </template>
  </UiFormDialog>
</template>
