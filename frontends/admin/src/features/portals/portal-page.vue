<script setup lang="ts">
import { PORTAL_TEMPLATES } from '@canvass/reports/portal';
import { api, UiBadge, UiButton, UiCard, UiCopy, UiPage, UiState, useLoad } from '@canvass/ui';
import { ExternalLink, LayoutPanelTop, Settings } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { useI18n } from 'vue-i18n';
import { useCrumbs } from '@/shell';
import { ACCESS_TONES } from './portal';
import PortalSettingsDialog from './portal-settings-dialog.vue';
import PortalZone from './portal-zone.vue';

const props = defineProps<{ id: string }>();
const { t } = useI18n();
const {
  data: portal,
  error,
  reload,
} = useLoad(() => api.get('/portals/{id}', { path: props }), { watch: () => props.id });
const widths = computed<readonly number[]>(() => PORTAL_TEMPLATES[portal.value?.template ?? 'single']);
const configuring = ref(false);
const changes = ref(0);
watch(portal, () => changes.value++);
useCrumbs(() => [{ label: t('portals.title'), to: '/portals' }, { label: portal.value?.name ?? '…' }]);
</script>

<template>
  <UiState v-if="!portal" :error @retry="reload" />
  <UiPage v-else :title="portal.name" :icon="LayoutPanelTop">
    <template #actions>
      <UiBadge :tone="ACCESS_TONES[portal.access]">{{ $t(`portals.accesses.${portal.access}`) }}</UiBadge>
      <UiButton :icon="Settings" @click="configuring = true">{{ $t('portals.settings') }}</UiButton>
      <UiButton variant="primary" :icon="ExternalLink" :href="`/portals/${id}`" target="_blank">{{
        $t('portals.open')
      }}</UiButton>
    </template>
    <UiCard
      ><UiCopy :label="$t('portals.link')" :value="portal.url" :hint="$t(`portals.accessHints.${portal.access}`)"
    /></UiCard>
    <div class="flex flex-wrap items-start gap-4">
      <PortalZone
        v-for="(width, zone) in widths"
        :key="zone"
        v-model="portal"
        :zone
        :zone-count="widths.length"
        class="min-w-0 basis-56"
        :style="{ flexGrow: width }"
      />
    </div>
    <iframe :key="changes" :src="`/portals/${id}`" :title="$t('ui.preview')" class="card h-[28rem] w-full" />
    <PortalSettingsDialog v-if="configuring" v-model="portal" @close="configuring = false" />
  </UiPage>
</template>
