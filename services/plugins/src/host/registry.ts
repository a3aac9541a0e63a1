import { PluginRolesChanged } from '@canvass/contracts/plugins/v1/plugins';
import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { readPluginsConfig } from '../config';
import { service } from '../context';
import { Hosted } from './hosted';
import { Plugins, type StoredPlugin } from './model';

/** The plugins in the folder, in the order of their names. */
export let hosted = new Map<string, Hosted>();

let toldRoles: string | undefined;
let turn: Promise<void> = Promise.resolve();

export const pluginFolder = () =>
  resolve(readPluginsConfig().CANVASS_PLUGINS ?? join(service.host.config.CANVASS_DATA, 'plugins'));

export const inForce = () => [...hosted.values()].filter((plugin) => plugin.inForce);

/** `NAME.mjs`, `NAME.js`, or a folder with an `index` of either kind. */
async function findModules(): Promise<Map<string, string>> {
  const folder = pluginFolder();
  const names = (await readdir(folder).catch(() => [])).filter((name) => /^[A-Za-z][\w-]*(\.m?js)?$/.test(name)).sort();
  return new Map(
    names.flatMap((name): [string, string][] => {
      const files = name.includes('.') ? [name] : ['index.mjs', 'index.js'].map((index) => join(name, index));
      const file = files.map((each) => join(folder, each)).find(existsSync);
      return file ? [[name.split('.')[0]!, file]] : [];
    }),
  );
}

async function storedPlugin(_id: string): Promise<StoredPlugin> {
  const fresh = { $setOnInsert: { enabled: true, generation: 0 } };
  return (
    (await Plugins.findById(_id).lean()) ??
    (await Plugins.findOneAndUpdate({ _id }, fresh, { upsert: true, returnDocument: 'after' }).lean())!
  );
}

async function followFolder(): Promise<void> {
  const modules = await findModules();
  const before = hosted;
  hosted = new Map([...modules].map(([id, file]) => [id, before.get(id) ?? new Hosted(id, file)]));
  for (const [id, plugin] of before) if (!hosted.has(id)) await plugin.stop();
  for (const [id, plugin] of hosted) {
    const stored = await storedPlugin(id);
    const provider = inForce().find((other) => other !== plugin && other.description?.login);
    if (!plugin.isCurrent(stored)) await plugin.restart(stored, provider?.id);
  }
  const roles = [
    ...new Set(
      inForce().flatMap(({ description }) => [...(description?.hooks ?? []), ...(description?.login ? ['login'] : [])]),
    ),
  ];
  if (roles.join() !== toldRoles) await service.events.record(PluginRolesChanged, { roles, at: Date.now() });
  toldRoles = roles.join();
}

/** Brings the running plugins in line with the folder and with what superusers have set. */
export const reconcile = () => (turn = turn.then(followFolder, followFolder));

/** Resolves when no plugin is in the middle of a start. */
export const settled = () => turn.catch(() => {});

export async function stopPlugins(): Promise<void> {
  await settled();
  await Promise.all([...hosted.values()].map((plugin) => plugin.stop()));
}
