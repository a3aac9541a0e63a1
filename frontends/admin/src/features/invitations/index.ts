import { defineFeature } from '@/shell';

const meta = (help: string, title = 'invitations.title') => ({ title, help: `invitations${help}` });

export default defineFeature({
  surveyTabs: [{ label: 'invitations.title', path: 'invitations', order: 55, permissions: ['Si'], surveysOnly: true }],
  surveyRoutes: [
    { path: 'invitations', component: () => import('./invitations-page.vue'), meta: meta('') },
    { path: 'invitations/new', component: () => import('./invitation-form-page.vue'), meta: meta('#the-mail') },
    { path: 'invitations/:id', component: () => import('./invitation-page.vue'), meta: meta('#invitees') },
    { path: 'invitations/:id/edit', component: () => import('./invitation-form-page.vue'), meta: meta('#the-mail') },
  ],
  resourceTabs: [{ label: 'invitations.lists', to: '/resources/invitee-lists', order: 70 }],
  resourceRoutes: [
    {
      path: 'invitee-lists',
      component: () => import('./lists-page.vue'),
      meta: meta('#invitee-lists', 'invitations.lists'),
    },
    {
      path: 'invitee-lists/:id',
      component: () => import('./list-page.vue'),
      meta: meta('#invitee-lists', 'invitations.lists'),
    },
  ],
});
