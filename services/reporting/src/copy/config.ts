import { z } from 'zod';

export const memoryEnvironment = z.object({ CANVASS_REPORTING_MEMORY_MB: z.coerce.number().int().min(1).default(512) });
