import { CheckLoginResponse, PluginsServiceService } from '@canvass/contracts/plugins/v1/plugins';
import { implement, Problem } from '@canvass/platform';
import type { LoginResult } from '@canvass/plugin-sdk';
import { withDefaults } from './description';
import { hosted, inForce, settled } from './registry';

let started = false;

/** Just after the service's start it is not yet known which plugins have a say. */
async function deciding() {
  if (!started) await settled();
  started = true;
  return inForce();
}

const asText = (result: unknown) => (typeof result === 'string' ? result.slice(0, 1000) : '');

export const pluginsRpc = implement(PluginsServiceService, {
  async runHook({ hook, dataJson }) {
    for (const plugin of (await deciding()).filter(({ description }) =>
      description?.hooks.some((name) => name === hook),
    )) {
      const veto = asText(await plugin.call('hook', hook, JSON.parse(dataJson)));
      if (veto) throw new Problem('conflict', veto, { code: 'vetoed' });
    }
    return {};
  },
  async checkLogin({ login, password }) {
    const provider = (await deciding()).find(({ description }) => description?.login);
    if (!provider) return CheckLoginResponse.fromPartial({});
    const result = await provider.call<LoginResult | undefined>('login', { login, password });
    const { create, name, email } = (typeof result === 'object' && result) || {};
    const accepted = result === true || (typeof result === 'object' && result !== null);
    return { provided: true, accepted, create: create === true, name: asText(name), email: asText(email) };
  },
  async validate({ validator, configJson, answersJson, surveyId, question, language }) {
    const [id = '', name = ''] = validator.split('/');
    const plugin = hosted.get(id);
    const fields = plugin?.description?.validators[name]?.fields;
    if (!fields) throw new Problem('unavailable', `There is no validator "${validator}".`);
    const given = {
      surveyId,
      question,
      language,
      answers: JSON.parse(answersJson),
      config: withDefaults(fields, JSON.parse(configJson)),
    };
    return { message: asText(await plugin.call('validate', name, given)) };
  },
});
