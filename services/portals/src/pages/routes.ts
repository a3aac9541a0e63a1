import { IdentityServiceService } from '@canvass/contracts/identity/v1/identity';
import { found, isOutage, pagesApp, readBody } from '@canvass/platform';
import { service } from '../context';
import type { ReportItem } from '../items/schema';
import { reports, reportsIn, requireSharing } from '../items/sharing';
import { Portals, type StoredPortal } from '../portals/model';
import { hasEntry, tryPassword } from './entry';
import { passwordPage, portalPage } from './portal-page';

const HEADERS = {
  'content-security-policy':
    "default-src 'none'; style-src 'unsafe-inline'; img-src 'self' https: data:; form-action 'self'; base-uri 'none'",
  'cache-control': 'no-store',
  'x-robots-tag': 'noindex',
};

const identity = service.client('identity', IdentityServiceService);

/** Read afresh for every request, so that a removed item or a new password holds at once. */
const findPortal = async (id: string) => found(await Portals.findById(id).lean(), 'portal');

async function sharedFile({ items }: StoredPortal, itemId: string): Promise<ReportItem | undefined> {
  const item = items.find(({ id }) => id === itemId);
  if (item?.type !== 'report') return undefined;
  const [sharer] = (await identity.getUsers({ ids: [item.sharedBy!] })).users;
  try {
    await requireSharing(found(sharer, 'user'), item);
    return item;
  } catch (error) {
    if (isOutage(error)) throw error;
    return undefined;
  }
}

/** The report and the format come from the portal's item, never from the address. */
async function relay({ reportId, format }: ReportItem, query: string): Promise<Response> {
  const messages = reports.renderFile({ reportId, format, query })[Symbol.asyncIterator]();
  const first = await messages.next();
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const next = await messages.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value.chunk);
    },
    cancel: async () => void (await messages.return?.()),
  });
  return new Response(body, {
    headers: { ...(first.done ? {} : first.value.headers), 'transfer-encoding': 'chunked' },
  });
}

export const portalPages = pagesApp()
  .get('/portals/:id', async (c) => {
    const portal = await findPortal(c.req.param('id'));
    if (!hasEntry(c, portal)) return c.html(passwordPage(portal), 401, HEADERS);
    return c.html(portalPage(portal, await reportsIn(portal.items)), 200, HEADERS);
  })
  .post('/portals/:id', async (c) => {
    const portal = await findPortal(c.req.param('id'));
    const password = new URLSearchParams(String(await readBody(c.req.raw, 4096))).get('password') ?? '';
    if (hasEntry(c, portal) || (await tryPassword(c, portal, password)))
      return c.redirect(`/portals/${portal._id}`, 303);
    return c.html(passwordPage(portal, true), 401, HEADERS);
  })
  .get('/portals/:id/items/:itemId', async (c) => {
    const portal = await findPortal(c.req.param('id'));
    if (!hasEntry(c, portal)) return c.redirect(`/portals/${portal._id}`, 303);
    const item = found(await sharedFile(portal, c.req.param('itemId')), 'report on this portal');
    return relay(item, new URL(c.req.url).search);
  });
