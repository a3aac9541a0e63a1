import { defineFeature } from '@/shell';

export default defineFeature({
  resourceTabs: [{ label: 'files.title', to: '/resources/files', order: 50 }],
  resourceRoutes: [
    {
      path: 'files',
      component: () => import('./files-page.vue'),
      meta: { title: 'files.title', help: 'resources#files' },
    },
  ],
});
