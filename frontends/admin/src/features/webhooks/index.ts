import { defineFeature } from '@/shell';

export default defineFeature({
  surveyTabs: [{ label: 'webhooks.title', path: 'webhooks', order: 95, permissions: ['Sra'] }],
  surveyRoutes: [
    {
      path: 'webhooks',
      component: () => import('./webhooks-page.vue'),
      meta: { title: 'webhooks.title', help: 'webhooks' },
    },
  ],
});
