import { defineFeature } from '@/shell';

export default defineFeature({
  commands: [{ label: 'fromData.title', to: '/from-data' }],
  routes: [
    {
      path: '/from-data',
      component: () => import('./from-data-page.vue'),
      meta: { title: 'fromData.title', help: 'data-files#a-survey-from-a-data-file' },
    },
  ],
});
