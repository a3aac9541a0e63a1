import { defineFeature } from '@/shell';

export default defineFeature({
  routes: [
    { path: '/sign-in', component: () => import('./sign-in-page.vue'), meta: { public: true, title: 'signIn.title' } },
    {
      path: '/reset-password',
      component: () => import('./reset-password-page.vue'),
      meta: { public: true, title: 'signIn.resetTitle' },
    },
  ],
});
