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
  return menuFunctions.value?.some(({ onSurvey }) => !onSurvey) ?? false;
}

const hasSurveyFunctions = () => menuFunctions.value?.some(({ onSurvey }) => onSurvey) ?? false;
const toolsMeta = { title: 'plugins.tools', help: 'plugins#menu-functions' };

export default defineFeature({
  menu: [{ label: 'plugins.tools', to: '/tools', icon: Wrench, order: 70, visible: hasFunctions }],
  routes: [{ path: '/tools', component: () => import('./tools-page.vue'), meta: toolsMeta }],
  surveyTabs: [{ label: 'plugins.tools', path: 'tools', order: 100, visible: hasSurveyFunctions }],
  surveyRoutes: [{ path: 'tools', component: () => import('./tools-page.vue'), meta: toolsMeta }],
  setupTabs: [{ label: 'plugins.title', to: '/setup/plugins', order: 2.5, visible: (user) => user.superuser }],
  setupRoutes: [
    {
      path: 'plugins',
      component: () => import('./plugins-page.vue'),
      meta: { title: 'plugins.title', help: 'plugins' },
    },
  ],
});
