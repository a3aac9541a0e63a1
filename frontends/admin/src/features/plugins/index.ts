import { api, type ApiItem } from '@canvass/ui';
import { Wrench } from '@lucide/vue';
import { ref } from 'vue';
import { defineFeature, type User } from '@/shell';

export const menuFunctions = ref<ApiItem<'/plugin-functions'>[]>();
let askedFor: string | undefined;

export async function loadMenuFunctions() {
  menuFunctions.value = (await api.get('/plugin-functions')).items;
}

/** The menu has the entry only for a user to whom some plugin offers a function. */
function hasFunctions({ id }: User): boolean {
  if (askedFor !== id) loadMenuFunctions().catch(() => {});
  askedFor = id;
  return Boolean(menuFunctions.value?.length);
}

export default defineFeature({
  menu: [{ label: 'plugins.tools', to: '/tools', icon: Wrench, order: 70, visible: hasFunctions }],
  routes: [
    {
      path: '/tools',
      component: () => import('./tools-page.vue'),
      meta: { title: 'plugins.tools', help: 'plugins#menu-functions' },
    },
  ],
  setupTabs: [{ label: 'plugins.title', to: '/setup/plugins', order: 2.5, visible: (user) => user.superuser }],
  setupRoutes: [
    {
      path: 'plugins',
      component: () => import('./plugins-page.vue'),
      meta: { title: 'plugins.title', help: 'plugins' },
    },
  ],
});
