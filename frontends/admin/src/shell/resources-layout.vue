<script setup lang="ts">
import { nestedPageKey, UiNavTabs } from '@canvass/ui';
import { provide, watchEffect } from 'vue';
import { useI18n } from 'vue-i18n';
import { RouterView, useRoute, useRouter } from 'vue-router';
import { useCrumbs } from './breadcrumbs';
import { useLinks } from './use-links';

const { t } = useI18n();
const route = useRoute();
const router = useRouter();
const tabs = useLinks('resourceTabs');
provide(nestedPageKey, true);
useCrumbs(() => [{ label: t('shell.resources'), to: '/resources' }]);
watchEffect(() => route.path === '/resources' && tabs.value[0] && router.replace(tabs.value[0].to));
</script>

<template>
  <div class="flex flex-col gap-5">
    <h1 class="text-2xl font-semibold tracking-tight">{{ $t('shell.resources') }}</h1>
    <UiNavTabs :label="$t('shell.resources')" :tabs />
    <RouterView />
  </div>
</template>
