<script setup lang="ts">
import { useI18n } from 'vue-i18n';
import { UiNavTabs } from '@canvass/ui';
import { computed } from 'vue';
import { RouterView, useRoute } from 'vue-router';

const { t } = useI18n();
const route = useRoute();
const tabs = computed(() => {
  const parent = route.matched.at(-2);
  const base = parent?.path.replace(':surveyId', String(route.params.surveyId));
  return (parent?.children ?? []).map(({ path, meta }) => ({
    to: path ? `${base}/${path}` : `${base}`,
    label: t(meta?.title ?? ''),
  }));
});
</script>

<template>
  <UiNavTabs sub :label="$t('design.subPages')" :tabs />
  <RouterView />
</template>
