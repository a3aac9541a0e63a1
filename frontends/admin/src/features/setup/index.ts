import { Settings } from '@lucide/vue';
import { defineFeature, type User } from '@/shell';

const visible = (user: User) => user.superuser;

const pages = [
  { path: 'settings', title: 'setup.settings', help: 'setup', component: () => import('./settings-page.vue') },
  { path: 'mail', title: 'setup.mail', help: 'mail', component: () => import('./mail-page.vue') },
  { path: 'inbox', title: 'setup.inbox', help: 'mail#the-local-inbox', component: () => import('./inbox-page.vue') },
  { path: 'cluster', title: 'setup.cluster', help: 'setup#cluster', component: () => import('./cluster-page.vue') },
  { path: 'audit', title: 'setup.audit', help: 'setup#audit-log', component: () => import('./audit-page.vue') },
];
const setupTabs = pages.map(({ path, title }, order) => ({ label: title, to: `/setup/${path}`, order, visible }));

export default defineFeature({
  menu: [{ label: 'setup.title', to: '/setup', icon: Settings, order: 90, visible }],
  commands: setupTabs,
  setupTabs,
  setupRoutes: pages.map(({ path, component, ...meta }) => ({ path, component, meta })),
});
