<script setup lang="ts">
import { api, UiButton, UiNavTabs, UiPage, UiState, useLoad } from '@canvass/ui';
import { Contact, ExternalLink } from '@lucide/vue';
import { useI18n } from 'vue-i18n';
import { RouterView } from 'vue-router';
import { useCrumbs } from '@/shell';
import type { Panel } from './types';

defineProps<{ pages: string[] }>();
const { t } = useI18n();
const { data: panel, error, reload } = useLoad(() => api.get('/panel'));
useCrumbs(() => [{ label: t('panel.title'), to: '/panel' }]);
</script>

<template>
  <UiState v-if="!panel" :error @retry="reload" />
  <UiPage v-else :title="panel.name" :icon="Contact">
    <template #actions
      ><UiButton :icon="ExternalLink" :href="panel.portalUrl" target="_blank">{{
        t('panel.openPortal')
      }}</UiButton></template
    >
    <UiNavTabs
      :label="t('panel.title')"
      :tabs="pages.map((page) => ({ label: t(`panel.pages.${page}`), to: `/panel/${page}` }))"
    />
    <RouterView v-slot="{ Component }"
      ><component :is="Component" :panel @changed="(changed: Panel) => (panel = changed)"
    /></RouterView>
  </UiPage>
</template>
