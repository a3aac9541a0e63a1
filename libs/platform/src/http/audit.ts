import { ActionAudited } from '@canvass/contracts/platform/v1/resources';
import type { Context } from 'hono';
import { toProblem } from '../problem';
import type { Service } from '../service';
import { API_ROOT, type Route, type ServiceEnv } from './route';

type Subject = Partial<Record<'type' | 'id' | 'name' | 'login', unknown>>;
type Work = (auditAs: (name: string) => void) => Promise<unknown>;

const text = (value: unknown) => (typeof value === 'string' ? value.slice(0, 500) : '');
const isDownload = ({ method, produces }: Route) => method === 'get' || Boolean(produces);
const isAudited = ({ audit, access, method, produces }: Route) =>
  audit ?? (access !== 'public' && (method !== 'get' || Boolean(produces)));

/**
 * Runs a route's work and records who did it. A change can span many writes and services, so its entry is stored
 * before it begins, marked as interrupted, and is corrected at its end. A download is recorded before its first byte.
 */
export async function audited(
  service: Service,
  route: Route,
  c: Context<ServiceEnv>,
  resource: Subject | undefined,
  work: Work,
): Promise<unknown> {
  const { user, address } = c.var.caller;
  if (!user || !isAudited(route)) return work(() => {});
  const entryFor = (action: string, subject: Subject = {}): ActionAudited => ({
    at: Date.now(),
    userId: user.id,
    login: user.login,
    kind: route.method === 'delete' ? 'delete' : isDownload(route) ? 'export' : 'change',
    action,
    path: c.req.path.slice(API_ROOT.length),
    resourceType: text(subject.type),
    resourceId: text(subject.id),
    resourceName: text(subject.login ?? subject.name),
    address,
  });
  const perform = async () => {
    const named: Subject = {};
    const result = await work((name) => (named.name = name));
    return { result, entry: entryFor(route.summary, { ...(resource ?? (result as Subject)), ...named }) };
  };

  if (isDownload(route)) {
    const { result, entry } = await perform();
    await service.events.record(ActionAudited, entry);
    return result;
  }

  const held = await service.events.hold(ActionAudited, entryFor(`${route.summary} (interrupted)`, resource));
  // The held entry stands then, and the caller must hear the outcome of the change itself.
  const warn = (err: unknown) => service.log.warn({ err }, 'An audit entry was not completed');
  try {
    const { result, entry } = await perform();
    await held.replace(entry).catch(warn);
    return result;
  } catch (error) {
    // A refusal has changed nothing. After any other failure, nobody knows.
    await (toProblem(error).status < 500 ? held.cancel() : held.release()).catch(warn);
    throw error;
  }
}
