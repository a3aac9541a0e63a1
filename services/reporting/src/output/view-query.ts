import { parseInput } from '@canvass/platform';
import { z } from 'zod';
import { listSchema } from '../document/routes';
import { MOST_DRILLS } from '../document/scope';
import { dataSetSchema } from '../study/open-study';

const schema = z.object({
  drills: z.array(z.string().max(700)).max(MOST_DRILLS),
  list: listSchema.optional(),
  data: dataSetSchema,
});

/** A page's whole state is in its query, so the same page works at any address, a portal's included. */
export function readViewQuery(query: URLSearchParams) {
  const [variable, page, search, data] = ['list', 'page', 'search', 'data'].map((name) => query.get(name) ?? undefined);
  return parseInput(schema, { drills: query.getAll('drill'), list: variable && { variable, page, search }, data });
}
