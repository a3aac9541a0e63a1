import { defineFeature } from '@/shell';

const meta = { title: 'responses.title', help: 'responses' };

export default defineFeature({
  surveyTabs: [{ label: 'responses.title', path: 'responses', order: 60, permissions: ['Srv'] }],
  surveyRoutes: [
    { path: 'responses', component: () => import('./responses-page.vue'), meta },
    { path: 'responses/:responseId', component: () => import('./response-page.vue'), meta },
  ],
});
