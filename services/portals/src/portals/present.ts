import { z } from 'zod';
import { service } from '../context';
import { itemSchema } from '../items/schema';
import { reportsIn } from '../items/sharing';
import { settingsSchema, type StoredPortal } from './model';

export const listedPortalSchema = z
  .object({ ...settingsSchema.shape, id: z.string(), url: z.string(), hasPassword: z.boolean(), itemCount: z.number() })
  .meta({ id: 'ListedPortal' });

export const portalSchema = listedPortalSchema
  .extend({
    items: z.array(
      z.object({
        id: z.string(),
        item: itemSchema,
        report: z.object({ name: z.string(), surveyId: z.string() }).optional(),
      }),
    ),
  })
  .meta({ id: 'Portal' });

export function listed(
  { _id, name, heading, template, color, language, access, passwordHash, items }: StoredPortal,
  baseUrl: string,
) {
  const url = `${baseUrl}/portals/${_id}`;
  return {
    id: _id,
    name,
    heading,
    template,
    color,
    language,
    access,
    url,
    hasPassword: Boolean(passwordHash),
    itemCount: items.length,
  };
}

export async function present(portal: StoredPortal): Promise<z.output<typeof portalSchema>> {
  // Items can be removed even while reporting is away.
  const reports = await reportsIn(portal.items).catch(() => undefined);
  const items = portal.items.map(({ id, sharedBy, ...item }) => {
    const report = item.type === 'report' ? reports?.get(item.reportId) : undefined;
    return { id, item, report: report && { name: report.name, surveyId: report.surveyId } };
  });
  return { ...listed(portal, (await service.settings.read()).baseUrl), items };
}
