import { listOf, route, SERVICE_NAMES, VERSION } from '@canvass/platform';
import mongoose from 'mongoose';
import { z } from 'zod';
import { service } from '../context';
import { callbackUrl } from '../sign-in/provider';
import { changeSettings, readSettings, settingsSchema, withoutSecrets } from './settings';

const replicaSchema = z.object({
  processId: z.string(),
  hostname: z.string(),
  version: z.string(),
  startedAt: z.date(),
  faults: z.array(z.string()),
  deadLetters: z.number(),
});

export const setupRoutes = [
  route({
    method: 'get',
    path: '/settings',
    summary: 'Read the system settings',
    access: 'superuser',
    response: settingsSchema,
    handle: async () => withoutSecrets(await readSettings()),
  }),
  route({
    method: 'patch',
    path: '/settings',
    summary: 'Change the system settings',
    access: 'superuser',
    body: settingsSchema.partial(),
    response: settingsSchema,
    async handle({ body }) {
      await changeSettings(body);
      service.settings.announceChange();
      return withoutSecrets(await readSettings());
    },
  }),
  route({
    method: 'get',
    path: '/system',
    summary: 'Read the versions and addresses in use',
    access: 'superuser',
    response: z.object({
      version: z.string(),
      node: z.string(),
      mongodb: z.string(),
      mongodbAddress: z.string(),
      mongoose: z.string(),
      nats: z.string().nullable(),
      baseUrl: z.string(),
      baseUrlFixed: z.boolean().describe('Set by CANVASS_BASE_URL, which overrides the setting'),
      providerCallbackUrl: z.string(),
    }),
    async handle() {
      const { db, host, port } = service.db.connection;
      const { bus, config } = service.host;
      return {
        version: VERSION,
        node: process.versions.node,
        mongodb: String((await db!.admin().buildInfo()).version),
        mongodbAddress: `${host}:${port}`,
        mongoose: mongoose.version,
        nats: (bus.isOnline && bus.nats.info?.version) || null,
        baseUrl: (await service.settings.read()).baseUrl,
        baseUrlFixed: Boolean(config.CANVASS_BASE_URL),
        providerCallbackUrl: await callbackUrl(),
      };
    },
  }),
  route({
    method: 'get',
    path: '/cluster',
    summary: 'List the live replicas of every service',
    access: 'superuser',
    response: listOf(z.object({ service: z.string(), replicas: z.array(replicaSchema) })),
    async handle() {
      const live = service.host.directory.all();
      const items = SERVICE_NAMES.map((name) => ({
        service: name,
        replicas: live
          .filter((replica) => replica.service === name)
          .map((replica) => replicaSchema.parse({ ...replica, startedAt: new Date(replica.startedAt) })),
      }));
      return { items, next: null };
    },
  }),
];
