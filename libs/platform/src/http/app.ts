import { Hono } from 'hono';
import { isUnexpected, Problem, toProblem } from '../problem';
import type { Service } from '../service';
import { traced } from '../telemetry';
import { CALLER_HEADER, CALLER_TOKEN, MANIFEST_PATH, type Caller } from './caller';
import { API_ROOT, bySpecificity, honoPath, type ServiceEnv } from './route';
import { serveRoute } from './serve-route';

/** An app for what a service serves outside the API. `c.var.caller` tells who is asking. */
export const pagesApp = () => new Hono<ServiceEnv>();

export function createApp(service: Service): Hono<ServiceEnv> {
  const app = new Hono<ServiceEnv>();
  app.use((c, next) => {
    const caller = c.env.caller ?? service.keys.verify<Caller>(CALLER_TOKEN, c.req.header(CALLER_HEADER));
    if (!caller) throw new Problem('unauthenticated', 'This service is reached through the gateway.');
    c.set('caller', caller);
    return traced(`${service.name} ${c.req.method}`, next, c.env.caller ? undefined : c.req.header());
  });
  app.get(MANIFEST_PATH, (c) => c.json(service.manifest()));
  for (const route of service.routes().sort(bySpecificity)) {
    app.on(route.method, API_ROOT + honoPath(route.path), (c) => serveRoute(service, route, c));
  }
  if (service.parts.pages) app.route('/', service.parts.pages);
  app.notFound(() => new Problem('not-found', 'There is nothing at this address.').toResponse());
  app.onError((err, c) => {
    const problem = toProblem(err);
    if (isUnexpected(err) && !c.req.raw.signal.aborted)
      service.log.error({ err }, `${c.req.method} ${c.req.routePath} failed`);
    return problem.toResponse();
  });
  return app;
}
