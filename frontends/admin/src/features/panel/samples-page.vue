<script setup lang="ts">
import { api, confirmDelete, UiButton, UiEmpty, UiMenu, UiTable, usePaged } from '@canvass/ui';
import { Plus, Shuffle } from '@lucide/vue';
import { ref } from 'vue';
import { useI18n } from 'vue-i18n';
import SampleCount from './sample-count.vue';
import SampleDialog from './sample-dialog.vue';
import type { Panel, Sample } from './types';

defineProps<{ panel: Panel }>();
const { t } = useI18n();
const list = usePaged(() => api.get('/panel/samples'));
const edited = ref<Partial<Sample>>();

async function remove({ id, name }: Sample) {
  if (!(await confirmDelete(name))) return;
  await api.delete('/panel/samples/{id}', { path: { id } });
  await list.reload();
}
</script>

<template>
  <div class="flex flex-col gap-4">
    <div class="flex flex-wrap items-center justify-between gap-3">
      <p class="text-muted">{{ t('panel.samplesHint') }}</p>
      <UiButton variant="primary" :icon="Plus" @click="edited = {}">{{ t('panel.newSample') }}</UiButton>
    </div>
    <UiTable
      :label="t('panel.pages.samples')"
      :list
      :columns="[
        { key: 'name', label: t('ui.name') },
        { key: 'order', label: t('panel.order.label') },
        { key: 'count', label: t('panel.today') },
      ]"
    >
      <template #empty
        ><UiEmpty :icon="Shuffle" :title="t('panel.noSamples')" :description="t('panel.noSamplesHint')"
      /></template>
      <template #name="{ row }"
        ><button class="row-link" @click="edited = row">{{ row.name }}</button></template
      >
      <template #order="{ row }">{{ t(`panel.order.${row.order}`) }}</template>
      <template #count="{ row }"><SampleCount :sample="row" /></template>
      <template #actions="{ row }">
        <UiMenu
          :label="t('ui.actionsFor', { name: row.name })"
          :items="[{ label: t('ui.delete'), danger: true, action: () => remove(row) }]"
        />
      </template>
    </UiTable>
    <SampleDialog v-if="edited" :panel :sample="edited" @saved="list.reload()" @close="edited = undefined" />
  </div>
</template>
