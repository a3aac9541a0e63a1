<script setup lang="ts">
import { nestedPageKey, UiNavTabs } from '@canvass/ui';
import { Settings } from '@lucide/vue';
import { computed, provide, watchEffect } from 'vue';
import { useI18n } from 'vue-i18n';
import { RouterView, useRoute, useRouter } from 'vue-router';
import { useCrumbs } from './breadcrumbs';
import { useLinks } from './use-links';

const { title, root, place } = defineProps<{ title: string; root: string; place: 'resourceTabs' | 'setupTabs' }>();
const { t } = useI18n();
const route = useRoute();
const router = useRouter();
const places = { resourceTabs: useLinks('resourceTabs'), setupTabs: useLinks('setupTabs') };
const tabs = computed(() => places[place].value);
const menu = useLinks('menu');
const icon = computed(() => menu.value.find(({ to }) => to === root)?.icon ?? Settings);
provide(nestedPageKey, true);
useCrumbs(() => [{ label: t(title), to: root }]);
watchEffect(() => route.path === root && tabs.value[0] && router.replace(tabs.value[0].to));
</script>

<template>
  <div class="flex flex-col gap-5">
    <h1 class="flex items-center gap-3 text-2xl font-semibold tracking-tight">
      <span class="page-icon"><component :is="icon" class="size-5" /></span>{{ $t(title) }}
    </h1>
    <UiNavTabs :label="$t(title)" :tabs />
    <RouterView />
  </div>
</template>
