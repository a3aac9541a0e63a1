import { request, viewer, type Preferences } from '@canvass/ui';
import { defineStore } from 'pinia';
import { ref } from 'vue';
import { setLanguage } from '@/i18n/i18n';

export interface User {
  id: string;
  login: string;
  name: string;
  email: string;
  language: string;
  timeZone: string;
  superuser: boolean;
  managesUsers: boolean;
  preferences: Preferences;
}

export const useSession = defineStore('session', () => {
  const user = ref<User>();

  /** Asks who is signed in, and follows their language and preferences. Call it after sign-in and profile changes. */
  async function load() {
    user.value = (await request<{ user?: User }>('get', '/sessions/current')).user;
    if (!user.value) return;
    viewer.preferences = user.value.preferences;
    viewer.timeZone = user.value.timeZone || viewer.timeZone;
    await setLanguage(user.value.language || navigator.language);
  }

  async function signOut() {
    await request('delete', '/sessions/current');
    // A fresh page leaves nothing of this user in memory.
    location.assign(`${import.meta.env.BASE_URL}sign-in`);
  }

  return { user, load, signOut };
});
