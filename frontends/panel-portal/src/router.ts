import { createRouter, createWebHistory } from 'vue-router';
import AccountPage from './pages/account-page.vue';
import JoinPage from './pages/join-page.vue';
import ProfilePage from './pages/profile-page.vue';
import ResetPage from './pages/reset-page.vue';
import SignInPage from './pages/sign-in-page.vue';
import SurveysPage from './pages/surveys-page.vue';
import VerifyPage from './pages/verify-page.vue';
import { panelId } from './portal';

const OPEN_PAGES = { 'sign-in': SignInPage, join: JoinPage, verify: VerifyPage, reset: ResetPage };
const MEMBER_PAGES = { surveys: SurveysPage, profile: ProfilePage, account: AccountPage };

export const MEMBER_VIEWS = Object.keys(MEMBER_PAGES);

export const createPortalRouter = () =>
  createRouter({
    history: createWebHistory(`${import.meta.env.BASE_URL}${panelId}/`),
    scrollBehavior: (_to, _from, saved) => saved ?? { top: 0 },
    routes: [
      ...Object.entries({ ...OPEN_PAGES, ...MEMBER_PAGES }).map(([name, component]) => ({
        path: `/${name}`,
        name,
        component,
      })),
      { path: '/:rest(.*)*', redirect: '/surveys' },
    ],
  });
