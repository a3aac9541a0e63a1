import { readEnvironment } from '@canvass/platform';
import { z } from 'zod';

export const pluginsEnvironment = z.object({
  CANVASS_PLUGINS: z.string().optional(),
  CANVASS_PLUGIN_SECONDS: z.coerce.number().min(1).max(50).default(10),
  CANVASS_PLUGIN_MEGABYTES: z.coerce.number().int().min(128).default(384),
});

export const readPluginsConfig = () => readEnvironment(pluginsEnvironment);
