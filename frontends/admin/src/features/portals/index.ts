import { LayoutPanelTop } from '@lucide/vue';
import { defineFeature } from '@/shell';

export default defineFeature({
  menu: [{ label: 'portals.title', to: '/portals', icon: LayoutPanelTop, order: 20 }],
  routes: [
    {
      path: '/portals',
      component: () => import('./portals-page.vue'),
      meta: { title: 'portals.title', help: 'portals' },
    },
    { path: '/portals/:id', component: () => import('./portal-page.vue'), props: true, meta: { help: 'portals' } },
  ],
});
