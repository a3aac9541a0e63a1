import type { RouteComponent, RouteRecordRaw } from 'vue-router';
import { defineFeature } from '@/shell';

type Page = () => Promise<RouteComponent>;

const page = (path: string, title: string, help: string, component: Page, wide = false): RouteRecordRaw => ({
  path,
  component,
  meta: { title: `design.pages.${title}`, help, wide },
});
const group = (path: string, children: RouteRecordRaw[]): RouteRecordRaw => ({
  path,
  children,
  component: () => import('./sub-pages.vue'),
});

export default defineFeature({
  surveyTabs: [
    { label: 'design.pages.overview', path: '', order: 0 },
    { label: 'design.pages.questions', path: 'questions', order: 10 },
    { label: 'design.pages.logic', path: 'logic', order: 15 },
    { label: 'design.pages.look', path: 'look', order: 20 },
    { label: 'design.pages.settings', path: 'settings', order: 25 },
    { label: 'design.pages.languages', path: 'languages', order: 30 },
    { label: 'design.pages.publish', path: 'publish', order: 35 },
  ],
  surveyRoutes: [
    {
      // One parent keeps the draft, with its undo history, while the author moves between these pages.
      path: '',
      component: () => import('./draft/draft-layout.vue'),
      children: [
        page('', 'overview', 'publishing', () => import('./overview/overview-page.vue')),
        page('questions', 'questions', 'editor', () => import('./editor/editor-page.vue'), true),
        group('logic', [
          page('', 'branching', 'editor#branching', () => import('./logic/branching-page.vue')),
          page('quotas', 'quotas', 'survey-settings#quotas', () => import('./logic/quotas-page.vue')),
          page('piping', 'piping', 'editor#piping', () => import('./logic/piping-page.vue')),
          page('simulate', 'simulate', 'editor#trying-it-out', () => import('./logic/simulate-page.vue')),
        ]),
        group('look', [
          page('', 'theme', 'survey-settings#look', () => import('./look/theme-page.vue')),
          page('texts', 'texts', 'survey-settings#texts', () => import('./look/texts-page.vue')),
          page('labels', 'labels', 'survey-settings#texts', () => import('./look/labels-page.vue')),
          page('quick-edit', 'quickEdit', 'survey-settings#texts', () => import('./look/quick-edit-page.vue')),
        ]),
        page('settings', 'settings', 'survey-settings', () => import('./settings/settings-page.vue')),
        page('languages', 'languages', 'translations', () => import('./translations/languages-page.vue')),
        page('languages/:language', 'languages', 'translations', () => import('./translations/translate-page.vue')),
        group('publish', [
          page('', 'share', 'publishing', () => import('./publish/publish-page.vue')),
          page('versions', 'versions', 'publishing#versions', () => import('./publish/versions-page.vue')),
        ]),
      ],
    },
  ],
  routes: [
    {
      path: '/translate/:id/:language',
      component: () => import('./translations/outside-translator-page.vue'),
      meta: { public: true, title: 'design.pages.translate' },
    },
  ],
});
