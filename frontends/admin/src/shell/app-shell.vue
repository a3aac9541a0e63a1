<script setup lang="ts">
import { UiButton } from '@canvass/ui';
import { ChevronRight, CircleHelp, Moon, PanelLeft, Search, Sun } from '@lucide/vue';
import { onKeyStroke, useMediaQuery } from '@vueuse/core';
import { defineAsyncComponent, ref, watch } from 'vue';
import { RouterLink, RouterView, useRoute } from 'vue-router';
import AppSidebar from './app-sidebar.vue';
import { useTrail } from './breadcrumbs';

const CommandPalette = defineAsyncComponent(() => import('./command-palette.vue'));

const dark = defineModel<boolean>('dark');
const route = useRoute();
const trail = useTrail();
const paletteOpen = ref(false);
const menuOpen = ref(true);

// The menu gives way on a tablet, and to a wide page on a small laptop.
const [desktop, huge] = [useMediaQuery('(min-width: 64rem)'), useMediaQuery('(min-width: 90rem)')];
const menuFits = () => (route.meta.wide ? huge.value : desktop.value);
watch([menuFits, () => !desktop.value && route.path], () => (menuOpen.value = menuFits()), { immediate: true });

onKeyStroke('k', (event) => {
  if (!event.ctrlKey && !event.metaKey) return;
  event.preventDefault();
  paletteOpen.value = true;
});
</script>

<template>
  <a href="#content" class="card fixed start-2 top-2 z-50 px-3 py-2 not-focus:sr-only">{{ $t('shell.skip') }}</a>
  <div class="flex min-h-dvh">
    <AppSidebar v-if="menuOpen" />
    <div class="flex min-w-0 flex-1 flex-col">
      <header class="bg-surface flex h-13 shrink-0 items-center gap-1 border-b px-3 print:hidden">
        <UiButton
          variant="ghost"
          :icon="PanelLeft"
          :label="$t('shell.menu')"
          :aria-expanded="menuOpen"
          @click="menuOpen = !menuOpen"
        />
        <nav :aria-label="$t('shell.breadcrumbs')" class="min-w-0 flex-1">
          <ol class="text-muted flex items-center gap-1">
            <li
              v-for="(crumb, index) in trail"
              :key="index"
              class="flex min-w-12 items-center gap-1 last:max-w-3/5 last:shrink-0 last:text-ink"
            >
              <ChevronRight v-if="index" class="size-3.5 shrink-0" />
              <RouterLink v-if="crumb.to" :to="crumb.to" class="hover:text-ink truncate rounded p-1">{{
                crumb.label
              }}</RouterLink>
              <span v-else class="truncate p-1">{{ crumb.label }}</span>
            </li>
          </ol>
        </nav>
        <UiButton variant="ghost" :icon="Search" aria-keyshortcuts="Control+K Meta+K" @click="paletteOpen = true">
          <span class="max-md:sr-only">{{ $t('shell.goTo') }}</span>
          <kbd class="rounded border px-1 font-sans text-xs max-md:hidden" aria-hidden="true">{{
            $t('shell.shortcut')
          }}</kbd>
        </UiButton>
        <UiButton
          variant="ghost"
          :icon="dark ? Sun : Moon"
          :label="$t(dark ? 'shell.light' : 'shell.dark')"
          @click="dark = !dark"
        />
        <UiButton
          variant="ghost"
          :icon="CircleHelp"
          :label="$t('shell.help')"
          :href="`/docs/${route.meta.help ?? 'admin'}`"
          target="_blank"
        />
      </header>
      <main
        id="content"
        tabindex="-1"
        class="w-full flex-1 px-4 pt-6 outline-none md:px-6"
        :class="route.meta.wide ? 'pb-4' : 'max-w-[90rem] pb-20'"
      >
        <RouterView v-slot="{ Component }"><component :is="Component" :key="route.params.surveyId" /></RouterView>
      </main>
    </div>
  </div>
  <CommandPalette v-if="paletteOpen" @close="paletteOpen = false" />
</template>
