<script setup lang="ts">
import {
  api,
  attempt,
  UiAlert,
  UiBadge,
  UiButton,
  UiCard,
  UiEmpty,
  UiFormDialog,
  UiState,
  useFormat,
  useLoad,
} from '@canvass/ui';
import type { ApiBody, ApiItem } from '@canvass/ui';
import { Puzzle } from '@lucide/vue';
import { ref } from 'vue';
import { loadMenuFunctions } from '.';
import PluginFields from './plugin-fields.vue';

type Plugin = ApiItem<'/plugins'>;
const TONES = { running: 'success', disabled: 'neutral', 'needs-setup': 'warning', error: 'danger' } as const;

const format = useFormat();
const { data, error, reload } = useLoad(() => api.get('/plugins'), { every: 5000 });
const edited = ref<Plugin>();

async function change({ id }: Plugin, body: ApiBody<'patch', '/plugins/{id}'>) {
  await api.patch('/plugins/{id}', { path: { id }, body });
  await Promise.all([reload(), loadMenuFunctions()]);
}
</script>

<template>
  <UiState v-if="!data" :error @retry="reload" />
  <div v-else class="flex max-w-3xl flex-col gap-4">
    <UiCard v-if="!data.items.length"
      ><UiEmpty :icon="Puzzle" :title="$t('plugins.none')" :description="$t('plugins.folder', { folder: data.folder })"
    /></UiCard>
    <UiCard
      v-for="plugin in data.items"
      :key="plugin.id"
      :title="plugin.manifest?.name ?? plugin.id"
      :description="plugin.manifest ? `${plugin.manifest.version} · ${plugin.manifest.author}` : undefined"
    >
      <template #actions
        ><UiBadge :tone="TONES[plugin.status]">{{ $t(`plugins.status.${plugin.status}`) }}</UiBadge></template
      >
      <a
        v-if="/^https?:\/\/\S+$/.test(plugin.manifest?.docs ?? '')"
        :href="plugin.manifest!.docs"
        target="_blank"
        class="link"
        >{{ plugin.manifest!.docs }}</a
      >
      <p v-else-if="plugin.manifest">{{ plugin.manifest.docs }}</p>
      <UiAlert
        v-if="plugin.lastError"
        tone="warning"
        :title="$t('plugins.lastError', { time: format.dateTime(plugin.lastError.at) })"
        >{{ plugin.lastError.message }}</UiAlert
      >
      <div class="flex flex-wrap gap-2">
        <UiButton v-if="plugin.fields.length" @click="edited = { ...plugin, settings: { ...plugin.settings } }">{{
          $t('plugins.setUp')
        }}</UiButton>
        <UiButton @click="attempt(() => change(plugin, { enabled: !plugin.enabled }))">{{
          $t(plugin.enabled ? 'plugins.disable' : 'plugins.enable')
        }}</UiButton>
        <UiButton v-if="plugin.enabled" @click="attempt(() => change(plugin, {}), $t('plugins.restarted'))">{{
          $t('plugins.restart')
        }}</UiButton>
      </div>
    </UiCard>
    <UiFormDialog
      v-if="edited"
      open
      :title="edited.manifest!.name"
      :action="() => change(edited!, { settings: edited!.settings })"
      :success-message="$t('ui.saved')"
      @update:open="edited = undefined"
    >
      <PluginFields v-model="edited.settings" :fields="edited.fields" />
    </UiFormDialog>
  </div>
</template>
