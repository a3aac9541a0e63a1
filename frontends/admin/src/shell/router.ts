import { ApiError, notifyError, offerRetry, onSignedOut, tracked } from '@canvass/ui';
import { createRouter, createWebHistory, type RouteLocationNormalized } from 'vue-router';
import { features } from './registry';
import { useSession } from './session';

const signInFor = (route: RouteLocationNormalized) => ({
  path: '/sign-in',
  query: route.path === '/' || route.path === '/folders' ? {} : { next: route.fullPath },
});

export function createAdminRouter() {
  const session = useSession();
  const router = createRouter({
    history: createWebHistory(import.meta.env.BASE_URL),
    scrollBehavior: (to, from, saved) => saved ?? (to.path === from.path ? false : { top: 0 }),
    routes: [
      { path: '/', redirect: '/folders' },
      ...features.flatMap((feature) => feature.routes ?? []),
      {
        path: '/surveys/:surveyId',
        component: () => import('@/features/surveys/survey-layout.vue'),
        children: features.flatMap((feature) => feature.surveyRoutes ?? []),
      },
      {
        path: '/resources',
        component: () => import('./tabs-layout.vue'),
        props: { title: 'shell.resources', root: '/resources', place: 'resourceTabs' },
        children: features.flatMap((feature) => feature.resourceRoutes ?? []),
      },
      {
        path: '/setup',
        component: () => import('./tabs-layout.vue'),
        props: { title: 'setup.title', root: '/setup', place: 'setupTabs' },
        children: features.flatMap((feature) => feature.setupRoutes ?? []),
      },
      { path: '/:unknown(.*)*', component: () => import('./not-found-page.vue'), meta: { title: 'shell.notFound' } },
    ],
  });

  router.beforeEach(async (to) => {
    if (to.meta.public) return;
    if (!session.user) await session.load().catch(notifyError);
    if (!session.user) return signInFor(to);
  });
  // A page's code is gone after an upgrade, and a browser remembers a failed import: only a fresh load gets past either.
  router.onError((error, to) => {
    console.warn(error);
    offerRetry(new ApiError(0, { code: 'page-not-loaded' }), () => location.assign(router.resolve(to.fullPath).href));
  });

  // A page's code is fetched on the first visit, which takes a while on a slow line.
  let arrive = () => {};
  router.beforeEach(() => {
    arrive();
    void tracked(new Promise<void>((resolve) => (arrive = resolve)));
  });
  router.afterEach(() => arrive());
  router.onError(() => arrive());

  onSignedOut(() => {
    const route = router.currentRoute.value;
    if (!session.user || route.meta.public) return;
    session.user = undefined;
    void router.push(signInFor(route));
  });
  return router;
}
