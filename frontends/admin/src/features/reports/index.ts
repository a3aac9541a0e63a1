import { defineFeature } from '@/shell';

const meta = { title: 'reports.title', help: 'reports' };

export default defineFeature({
  surveyTabs: [
    { label: 'reports.results.title', path: 'results', order: 70, permissions: ['Sr', 'Srv'] },
    { label: 'reports.title', path: 'reports', order: 71, permissions: ['Sr', 'Srv'] },
  ],
  surveyRoutes: [
    {
      path: 'results',
      component: () => import('./results-page.vue'),
      meta: { title: 'reports.results.title', help: 'reports#results' },
    },
    { path: 'reports', component: () => import('./reports-page.vue'), meta },
    {
      path: 'reports/:reportId',
      component: () => import('./editor/report-route.vue'),
      meta: { help: 'reports' },
      children: [
        { path: '', component: () => import('./editor/view-page.vue') },
        {
          path: 'structure',
          component: () => import('./structure/structure-page.vue'),
          meta: { help: 'reports#elements' },
        },
        { path: 'filters', component: () => import('./editor/filters-page.vue'), meta: { help: 'reports#filters' } },
        {
          path: 'weighting',
          component: () => import('./editor/weighting-page.vue'),
          meta: { help: 'statistics#weighting' },
        },
        { path: 'texts', component: () => import('./editor/texts-page.vue') },
        { path: 'labels', component: () => import('./editor/labels-page.vue') },
        { path: 'raw-data', component: () => import('./editor/raw-data-page.vue'), meta: { help: 'data-files' } },
        { path: 'settings', component: () => import('./editor/settings-page.vue') },
        { path: 'share', component: () => import('./editor/share-page.vue'), meta: { help: 'reports#sharing' } },
      ],
    },
  ],
});
