import type { Resource } from '@canvass/contracts/platform/v1/resources';
import type { Context } from 'hono';
import { invalidField, parseInput, Problem } from '../problem';
import type { Service } from '../service';
import { audited } from './audit';
import { readJson } from './body';
import { waitQuery } from './openapi-parts';
import { API_ROOT, type Progress, type Route, type ServiceEnv } from './route';
import { readUpload, type Upload } from './upload';

type RequestContext = Context<ServiceEnv>;

async function authorize(service: Service, { access }: Route, c: RequestContext): Promise<Resource | undefined> {
  const { user } = c.var.caller;
  if (access === 'public') return;
  if (!user) throw new Problem('unauthenticated', 'Send a valid API token, or sign in.');
  if (access === 'superuser' && !user.superuser) throw new Problem('forbidden', 'Only a superuser may do this.');
  if (access === 'user-manager' && !(await service.access.rightsOf(user)).managesUsers) {
    throw new Problem('forbidden', 'Only a superuser or a group administrator may manage users.');
  }
  if (typeof access === 'object') return service.access.enforce(user, access, c.req.param());
}

async function receive(route: Route, request: Request): Promise<{ fields?: unknown; file?: Upload }> {
  const isForm = /^multipart\/form-data/i.test(request.headers.get('content-type') ?? '');
  if (route.upload) {
    const form = isForm ? await readUpload(request, route.upload.maxBytes) : undefined;
    if (!form?.file && !route.upload.optional)
      throw invalidField('file', 'Send a multipart form with the field "file".');
    if (form) return form;
  }
  return { fields: route.body && (await readJson(request, route.maxBodyBytes ?? 2 ** 20)) };
}

/** Checks access before anything of the request is read, then validates, runs and audits it. */
export async function serveRoute(service: Service, route: Route, c: RequestContext): Promise<Response> {
  const resource = await authorize(service, route, c);
  const { user } = c.var.caller;
  const query = route.query && parseInput(route.query, withoutWait(c.req.query()));
  const inBackground = route.job && !parseInput(waitQuery, c.req.query()).wait;
  const { fields, file } = await receive(route, c.req.raw);
  let body: unknown;
  try {
    body = route.body && parseInput(route.body, fields);
  } catch (error) {
    await file?.discard();
    throw error;
  }
  const run = (progress: Progress) =>
    audited(service, route, c, resource, (auditAs) =>
      route.handle({ params: c.req.param(), query, body, file, user, resource, progress, auditAs, c }),
    ).finally(() => file?.discard());
  if (inBackground) {
    const job = await service.jobs.start(user!.id, run);
    return c.json(job, 202, { location: `${API_ROOT}/jobs/${job.id}` });
  }
  const result = await run(() => {});
  if (result instanceof Response) return result;
  return result === undefined ? c.body(null, 204) : c.json(result, route.status ?? 200);
}

const withoutWait = ({ wait: _wait, ...query }: Record<string, string>) => query;
