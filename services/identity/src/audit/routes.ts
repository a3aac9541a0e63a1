import { containing, findPage, listOf, pageQuery, route } from '@canvass/platform';
import { z } from 'zod';
import { AuditEntries } from './model';

const kind = z.enum(['change', 'export', 'delete', 'sign-in']);
const moment = z.iso.datetime({ offset: true }).transform((text) => new Date(text));

const entrySchema = z.object({
  id: z.string(),
  at: z.date(),
  login: z.string(),
  kind,
  action: z.string(),
  path: z.string(),
  resourceType: z.string(),
  resourceId: z.string(),
  resourceName: z.string(),
  address: z.string(),
});

const filters = z.object({
  login: z.string().max(100),
  kind,
  resourceId: z.string().max(100),
  search: z.string().max(200).describe('Part of the action or of the name of what it was done to'),
  from: moment,
  to: moment,
});

export const auditRoutes = [
  route({
    method: 'get',
    path: '/audit',
    summary: 'Read the audit log, newest first',
    access: 'superuser',
    query: pageQuery.extend(filters.partial().shape),
    response: listOf(entrySchema),
    async handle({ query }) {
      const { login, kind, resourceId, search, from, to } = query;
      const filter = {
        ...(login && { login }),
        ...(kind && { kind }),
        ...(resourceId && { resourceId }),
        ...(search && { $or: [{ action: containing(search) }, { resourceName: containing(search) }] }),
        ...((from || to) && { at: { ...(from && { $gte: from }), ...(to && { $lt: to }) } }),
      };
      const page = await findPage(AuditEntries, filter, query, { by: 'at', descending: true });
      return { ...page, items: page.items.map((entry) => entrySchema.parse({ ...entry, id: entry._id })) };
    },
  }),
];
