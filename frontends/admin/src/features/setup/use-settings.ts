import { api, useLoad, type ApiResult } from '@canvass/ui';

export type SystemSettings = ApiResult<'get', '/settings'>;

/** The settings for one form, which saves only its own. */
export function useSettings(keys: (keyof SystemSettings)[]) {
  const { data: settings, error, reload } = useLoad(() => api.get('/settings'));
  async function save() {
    const body = Object.fromEntries(keys.map((key) => [key, settings.value![key]]));
    settings.value = await api.patch('/settings', { body });
  }
  return { settings, error, reload, save };
}
