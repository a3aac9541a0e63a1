import { UserRound } from '@lucide/vue';
import { defineFeature } from '@/shell';

export default defineFeature({
  accountMenu: [{ label: 'profile.title', to: '/profile', icon: UserRound, order: 10 }],
  routes: [
    {
      path: '/profile',
      component: () => import('./profile-page.vue'),
      meta: { title: 'profile.title', help: 'users#your-profile' },
    },
  ],
});
