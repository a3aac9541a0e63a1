import { Users } from '@lucide/vue';
import { defineFeature, type User } from '@/shell';

const visible = (user: User) => user.managesUsers;

export default defineFeature({
  menu: [{ label: 'users.title', to: '/users', icon: Users, order: 80, visible }],
  commands: [{ label: 'users.groups', to: '/users/groups', visible }],
  routes: [
    { path: '/users', component: () => import('./users-page.vue'), meta: { title: 'users.title', help: 'users' } },
    {
      path: '/users/groups',
      component: () => import('./groups-page.vue'),
      meta: { title: 'users.groups', help: 'users#groups' },
    },
    { path: '/users/groups/:id', component: () => import('./group-page.vue'), meta: { help: 'users#groups' } },
    { path: '/users/:id', component: () => import('./user-page.vue'), meta: { help: 'users#permissions' } },
  ],
});
