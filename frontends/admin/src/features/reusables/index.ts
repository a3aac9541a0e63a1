import { Boxes } from '@lucide/vue';
import { defineFeature } from '@/shell';

const TYPES = ['dropdown', 'header', 'footer'] as const;

export default defineFeature({
  menu: [{ label: 'shell.resources', to: '/resources', icon: Boxes, order: 40 }],
  resourceTabs: TYPES.map((type, index) => ({
    label: `reusables.${type}.title`,
    to: `/resources/${type}s`,
    order: 20 + index,
  })),
  resourceRoutes: TYPES.map((type) => ({
    path: `${type}s`,
    component: () => import('./reusables-page.vue'),
    props: { type, key: type },
    meta: { title: `reusables.${type}.title`, help: 'resources' },
  })),
});
