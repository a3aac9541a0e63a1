import { api, toApiError, type ApiResult } from '@canvass/ui';
import { defineStore } from 'pinia';
import { ref } from 'vue';

export const panelId = location.pathname.slice(import.meta.env.BASE_URL.length).split('/')[0]!;

/** The path parameters of every call. */
export const path = { id: panelId };

/** Whether a mailed link still held. Any other failure is thrown. */
export const linkHeld = (call: Promise<unknown>) =>
  call.then(
    () => true,
    (error: unknown) => {
      if (toApiError(error).errors.some((each) => each.path === 'token')) return false;
      throw error;
    },
  );

export const usePortal = defineStore('portal', () => {
  const me = ref<ApiResult<'get', '/panels/{id}/me'>>();
  const panel = ref<ApiResult<'get', '/panels/{id}'>>();

  /** Typed once, for joining, signing in and a forgotten password alike. */
  const email = ref('');

  async function load() {
    panel.value ??= await api.get('/panels/{id}', { path });
    me.value = (await api.get('/panels/{id}/sessions/current', { path })).panelist;
  }

  async function change(body: {
    name?: string;
    profile?: NonNullable<typeof me.value>['profile'];
    subscribed?: boolean;
  }) {
    me.value = await api.patch('/panels/{id}/me', { path, body });
  }

  return { me, panel, email, load, change };
});
