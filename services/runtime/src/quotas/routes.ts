import { on, route } from '@canvass/platform';
import { z } from 'zod';
import { currentOf } from '../surveys/current';
import { COMPLETED, readCounters } from './counting';

const fill = z.object({ limit: z.number(), count: z.number() });

export const quotaRoutes = [
  route({
    method: 'get',
    path: '/surveys/{id}/quotas',
    summary: 'Show how full the published quotas are',
    access: on('survey', 'R'),
    response: z.object({ items: z.array(fill.extend({ name: z.string() })), next: z.null(), maximum: fill.nullable() }),
    async handle({ params }) {
      const { head, edition } = await currentOf(params.id);
      if (!head || !edition) return { items: [], next: null, maximum: null };
      const { quotas, maxResponses } = edition.counting;
      const countOf = (key: string) => readCounters(head).get(key) ?? 0;
      return {
        items: quotas.map(({ name, limit, key }) => ({ name, limit, count: countOf(key) })),
        next: null,
        maximum: maxResponses ? { limit: maxResponses, count: countOf(COMPLETED) } : null,
      };
    },
  }),
];
