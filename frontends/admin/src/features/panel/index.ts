import { Contact } from '@lucide/vue';
import { defineFeature } from '@/shell';

const pages = {
  overview: () => import('./overview-page.vue'),
  panelists: () => import('./panelists-page.vue'),
  design: () => import('./design-page.vue'),
  samples: () => import('./samples-page.vue'),
  portal: () => import('./portal-page.vue'),
};

export default defineFeature({
  menu: [{ label: 'panel.title', to: '/panel', icon: Contact, order: 30 }],
  commands: Object.keys(pages).map((page) => ({ label: `panel.pages.${page}`, to: `/panel/${page}` })),
  routes: [
    {
      path: '/panel',
      redirect: '/panel/overview',
      component: () => import('./panel-layout.vue'),
      props: { pages: Object.keys(pages) },
      children: Object.entries(pages).map(([path, component]) => ({
        path,
        component,
        meta: { title: `panel.pages.${path}`, help: `panels#${path === 'design' ? 'profile-form' : path}` },
      })),
    },
  ],
});
