import { found, invalidField, listOf, Problem, route, type User } from '@canvass/platform';
import { z } from 'zod';
import { service } from '../context';
import {
  checkValues,
  fieldsSchema,
  manifestSchema,
  surveyPermissionSchema,
  valuesSchema,
  withDefaults,
  type Description,
} from './description';
import { PLUGIN_STATUSES, type Hosted } from './hosted';
import { Plugins, sealSettings, settingsOf } from './model';
import { hosted, inForce, pluginFolder, reconcile } from './registry';

const pluginSchema = z
  .object({
    id: z.string(),
    manifest: manifestSchema.nullable(),
    enabled: z.boolean(),
    status: z.enum(PLUGIN_STATUSES),
    lastError: z.object({ message: z.string(), at: z.date() }).nullable(),
    fields: fieldsSchema,
    settings: valuesSchema.describe('Without the secrets'),
  })
  .meta({ id: 'Plugin' });

const formSchema = z.object({ id: z.string(), label: z.string(), fields: fieldsSchema });
const functionSchema = formSchema.extend({
  onSurvey: surveyPermissionSchema.optional().describe('It runs on one survey, and needs this permission there'),
});
const resultSchema = z.object({
  message: z.string(),
  table: z.array(z.array(z.union([z.string(), z.number()]))).optional(),
});

async function show({ id, status, description }: Hosted) {
  const stored = found(await Plugins.findById(id).lean(), 'plugin');
  const { manifest = null, settings: fields = [] } = description ?? {};
  const shown = withDefaults(
    fields.filter(({ type }) => type !== 'secret'),
    settingsOf(stored),
  );
  const settings = Object.fromEntries(Object.entries(shown).map(([key, value]) => [key, value ?? null]));
  return { id, manifest, status, fields, settings, enabled: stored.enabled, lastError: stored.lastError ?? null };
}

const formsOf = (kind: 'validators' | 'functions') =>
  inForce().flatMap((plugin) =>
    Object.entries<Description['functions'][string]>(plugin.description?.[kind] ?? {}).map(([name, form]) => ({
      plugin,
      name,
      form: { id: `${plugin.id}/${name}`, ...form },
    })),
  );

const mayUse = async (plugin: Hosted, name: string, user: User) => (await plugin.call('mayUse', name, user)) === true;

export const pluginRoutes = [
  route({
    method: 'get',
    path: '/plugins',
    summary: 'List the plugins',
    access: 'superuser',
    response: listOf(pluginSchema).extend({ folder: z.string() }),
    async handle() {
      await reconcile();
      return { items: await Promise.all([...hosted.values()].map(show)), next: null, folder: pluginFolder() };
    },
  }),
  route({
    method: 'patch',
    path: '/plugins/{id}',
    summary: 'Enable, disable or set up a plugin, which starts it afresh',
    access: 'superuser',
    body: z
      .strictObject({
        enabled: z.boolean(),
        settings: valuesSchema.describe('A secret that is left out or empty stays'),
      })
      .partial(),
    response: pluginSchema,
    async handle({ params: { id }, body: { enabled, settings } }) {
      const plugin = found(hosted.get(id), 'plugin');
      const fields = plugin.description?.settings ?? [];
      const before = settingsOf(found(await Plugins.findById(id).lean(), 'plugin'));
      const secrets = fields
        .filter(({ type }) => type === 'secret')
        .map(({ key }) => [key, settings?.[key] || before[key]]);
      const sealedSettings =
        settings && sealSettings(checkValues(fields, { ...before, ...settings, ...Object.fromEntries(secrets) }));
      await Plugins.updateOne(
        { _id: id },
        { $set: { enabled, sealedSettings }, $inc: { generation: 1 }, $unset: { lastError: 1 } },
      );
      await reconcile();
      return show(plugin);
    },
  }),
  route({
    method: 'get',
    path: '/plugin-validators',
    summary: 'List the validators that plugins offer',
    access: 'signed-in',
    response: listOf(formSchema),
    handle: async () => ({ items: formsOf('validators').map(({ form }) => form), next: null }),
  }),
  route({
    method: 'get',
    path: '/plugin-functions',
    summary: 'List the menu functions that you may use',
    access: 'signed-in',
    response: listOf(functionSchema),
    async handle({ user }) {
      const offered = formsOf('functions').map(async ({ plugin, name, form }) =>
        (await mayUse(plugin, name, user).catch(() => false)) ? [form] : [],
      );
      return { items: (await Promise.all(offered)).flat(), next: null };
    },
  }),
  route({
    method: 'post',
    path: '/plugin-functions/{plugin}/{name}',
    summary: 'Run a menu function',
    access: 'signed-in',
    query: z.object({ surveyId: z.string().max(100).optional().describe('For a function with `onSurvey`') }),
    body: valuesSchema,
    response: resultSchema,
    async handle({ params, query: { surveyId }, body, user, auditAs }) {
      const { plugin, name, form } = found(
        formsOf('functions').find(({ form }) => form.id === `${params.plugin}/${params.name}`),
        'function',
      );
      if (!(await mayUse(plugin, name, user)))
        throw new Problem('forbidden', 'The plugin does not let you use this function.');
      const values = checkValues(form.fields, body);
      if (form.onSurvey) {
        if (!surveyId) throw invalidField('surveyId', 'This function runs on a survey. Name one.');
        await service.access.require(user, 'survey', form.onSurvey, surveyId);
        values.surveyId = surveyId;
      }
      auditAs(form.label);
      return resultSchema.catch({ message: '' }).parse(await plugin.call('run', name, values, user));
    },
  }),
];
