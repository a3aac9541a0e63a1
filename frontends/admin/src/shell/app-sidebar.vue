<script setup lang="ts">
import { UiMenu, type MenuItem } from '@canvass/ui';
import { ChevronsUpDown, LogOut } from '@lucide/vue';
import { computed } from 'vue';
import { useI18n } from 'vue-i18n';
import { RouterLink, useRoute, useRouter } from 'vue-router';
import { useRecentItems } from './recent';
import { useSession } from './session';
import { useLinks } from './use-links';

const { t } = useI18n();
const route = useRoute();
const router = useRouter();
const session = useSession();
const recent = useRecentItems();
const menu = useLinks('menu');
const accountLinks = useLinks('accountMenu');

const name = computed(() => session.user?.name || session.user?.login);
const isCurrent = (to: string) => route.path.replace(/^\/surveys\b/, '/folders').startsWith(to);
const account = computed<MenuItem[]>(() => [
  ...accountLinks.value.map(({ label, icon, to }) => ({ label, icon, action: () => router.push(to) })),
  { label: t('shell.signOut'), icon: LogOut, action: session.signOut },
]);
</script>

<template>
  <aside
    :aria-label="$t('shell.sidebar')"
    class="bg-surface sticky top-0 flex h-dvh w-56 shrink-0 flex-col gap-5 overflow-y-auto border-e p-3 print:hidden"
  >
    <RouterLink to="/" class="flex items-center gap-2.5 rounded-lg px-2 text-lg font-semibold tracking-tight"
      ><img src="/logo.svg" alt="" class="size-7" />Canvass</RouterLink
    >
    <nav :aria-label="$t('shell.menu')" class="flex flex-col gap-0.5">
      <RouterLink
        v-for="link in menu"
        :key="link.to"
        :to="link.to"
        :aria-current="isCurrent(link.to) ? 'page' : undefined"
        class="flex h-9 items-center gap-2.5 rounded-lg px-2.5 font-medium"
        :class="isCurrent(link.to) ? 'bg-accent-soft text-accent' : 'text-muted hover:bg-subtle hover:text-ink'"
      >
        <component :is="link.icon" class="size-4" />{{ link.label }}
      </RouterLink>
    </nav>
    <nav v-if="recent.items.length" :aria-label="$t('shell.recent')" class="flex flex-col">
      <p class="text-muted px-2.5 pb-1 text-xs font-medium">{{ $t('shell.recent') }}</p>
      <RouterLink
        v-for="item in recent.items"
        :key="item.to"
        :to="item.to"
        class="hover:bg-subtle truncate rounded-lg px-2.5 py-1.5"
        >{{ item.label }}</RouterLink
      >
    </nav>
    <div class="mt-auto">
      <UiMenu :label="$t('shell.account')" :items="account">
        <button type="button" class="hover:bg-subtle flex w-full items-center gap-2.5 rounded-lg p-2 text-start">
          <span
            class="bg-accent-soft text-accent grid size-7 shrink-0 place-items-center rounded-full font-semibold uppercase"
            aria-hidden="true"
            >{{ [...(name ?? '')][0] }}</span
          >
          <span class="flex-1 truncate font-medium"
            ><span class="sr-only">{{ $t('shell.account') }}: </span>{{ name }}</span
          >
          <ChevronsUpDown class="text-muted size-4" />
        </button>
      </UiMenu>
    </div>
  </aside>
</template>
