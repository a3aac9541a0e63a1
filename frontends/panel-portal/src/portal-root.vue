<script setup lang="ts">
import { api, attempt, onSignedOut, UiButton, UiFeedback, UiNavTabs, UiState, useLoad } from '@canvass/ui';
import { usePreferredDark } from '@vueuse/core';
import { computed, watchEffect } from 'vue';
import { useI18n } from 'vue-i18n';
import { RouterView, useRoute, useRouter } from 'vue-router';
import { readableAccent } from './brand';
import { path, usePortal } from './portal';
import { MEMBER_VIEWS } from './router';

const { t, locale } = useI18n();
const route = useRoute();
const router = useRouter();
const portal = usePortal();
const { data: loaded, error, reload } = useLoad(() => portal.load().then(() => true));
const barred = computed(() => !portal.me && MEMBER_VIEWS.includes(String(route.name)));
const isDark = usePreferredDark();
watchEffect(() => document.documentElement.classList.toggle('dark', isDark.value));
onSignedOut(() => (portal.me = undefined));

watchEffect(() => {
  if (!loaded.value || !route.name) return;
  const { name, language, colour } = portal.panel!;
  const { style } = document.documentElement;
  document.documentElement.lang = locale.value = language;
  document.title = `${t(`portal.view.${String(route.name)}`)} · ${name}`;
  style.setProperty('--color-accent', readableAccent(colour, isDark.value));
  style.setProperty('--color-accent-soft', `color-mix(in srgb, ${colour} 8%, var(--color-surface))`);
  if (barred.value) void router.replace('/sign-in');
});

async function signOut() {
  await api.delete('/panels/{id}/sessions', { path });
  portal.me = undefined;
  portal.email = '';
}
</script>

<template>
  <header v-if="portal.panel" class="bg-surface border-t-4 border-b" :style="{ borderTopColor: portal.panel.colour }">
    <div class="mx-auto flex min-h-16 max-w-xl flex-wrap items-center gap-3 px-4 py-2">
      <img v-if="portal.panel.logo" :src="portal.panel.logo" alt="" class="max-h-10 max-w-32 rounded bg-white" />
      <p class="min-w-0 flex-1 text-lg font-semibold wrap-anywhere">{{ portal.panel.name }}</p>
      <UiButton v-if="portal.me" variant="ghost" @click="attempt(signOut)">{{ t('portal.signOut') }}</UiButton>
    </div>
  </header>
  <main class="mx-auto flex max-w-xl flex-col gap-5 p-4 pb-16">
    <UiState v-if="!loaded" :error @retry="reload" />
    <template v-else-if="route.name && !barred">
      <UiNavTabs
        v-if="portal.me"
        :label="t('portal.menu')"
        :tabs="MEMBER_VIEWS.map((view) => ({ label: t(`portal.view.${view}`), to: `/${view}` }))"
      />
      <h1 class="mt-2 text-xl font-semibold">{{ t(`portal.view.${String(route.name)}`) }}</h1>
      <RouterView />
    </template>
  </main>
  <UiFeedback />
</template>
