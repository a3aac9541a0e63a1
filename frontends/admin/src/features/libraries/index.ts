import { defineFeature } from '@/shell';

const help = 'resources#question-libraries';

export default defineFeature({
  resourceTabs: [{ label: 'libraries.title', to: '/resources/libraries', order: 10 }],
  resourceRoutes: [
    { path: 'libraries', component: () => import('./libraries-page.vue'), meta: { title: 'libraries.title', help } },
  ],
  routes: [
    {
      path: '/resources/libraries/:libraryId',
      component: () => import('./library-page.vue'),
      meta: { help, wide: true },
    },
  ],
});
