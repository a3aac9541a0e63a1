import { meter, Problem, toProblem, traced, type Caller } from '@canvass/platform';
import type { Gateway } from '@canvass/platform/cluster/run';
import { API_ROOT } from '@canvass/platform/http/route';
import { rootLog } from '@canvass/platform/log';
import type { HttpBindings } from '@hono/node-server';
import type { IncomingMessage } from 'node:http';
import { Admission } from './admission';
import { BuiltFiles } from './built-files';
import { clientResolver } from './client-address';
import { readGatewayConfig } from './config';
import { errorPage } from './error-page';
import { Routing } from './routing';
import { authenticate, credentialOf } from './sign-in-check';
import { SpareImages } from './spare-images';
import { Upstream } from './upstream';

const FRONTENDS = new Map([
  ['admin', new BuiltFiles('admin')],
  ['panel-app', new BuiltFiles('panel-portal')],
  ['docs', new BuiltFiles('docs', (page) => `${page || 'index'}.html`)],
]);

const gateway: Gateway = (host) => {
  const config = readGatewayConfig();
  const clientOf = clientResolver(config.CANVASS_TRUSTED_PROXIES);
  const admission = new Admission(config.CANVASS_MAX_IN_FLIGHT, config.CANVASS_REQUESTS_PER_MINUTE);
  const upstream = new Upstream(host);
  const routing = new Routing(host, upstream);
  const images = new SpareImages();
  const alwaysSecure = host.config.CANVASS_BASE_URL?.startsWith('https:') ?? false;
  const durations = meter().createHistogram('canvass_request_duration', { unit: 'ms' });

  async function dispatch(request: Request, incoming: IncomingMessage, path: string, client: Caller) {
    const [, first = '', ...rest] = path.split('/');
    if (!first) return new Response(null, { status: 302, headers: { location: '/admin/' } });
    if (first === 'favicon.ico') return new Response(null, { status: 204 });
    const frontend = FRONTENDS.get(first);
    if (frontend && !rest.length) return new Response(null, { status: 302, headers: { location: `/${first}/` } });
    if (frontend) return frontend.serve(rest.join('/'), request);
    if (path === `${API_ROOT}/openapi.json`) return Response.json(await routing.document());

    const began = performance.now();
    const service = routing.find(request.method, path) ?? (await routing.findAfresh(request.method, path));
    const credential = credentialOf(incoming, first === 'api');
    const caller = credential ? { ...client, ...(await authenticate(host, credential, first === 'api')) } : client;
    const send = () => upstream.send(service, request, caller, incoming);
    const response = await (first === 'files' && request.method === 'GET' ? images.serve(path, send) : send());
    durations.record(performance.now() - began, { service, status: response.status });
    return response;
  }

  return {
    async fetch(request, bindings) {
      const { incoming, outgoing } = bindings as HttpBindings;
      const path = incoming.url!.split('?', 1)[0]!;
      const isApi = path.startsWith('/api/');
      const forPerson = !isApi && incoming.headers.accept?.includes('text/html');
      // Defaults, which a response's own headers replace.
      outgoing.setHeader('x-content-type-options', 'nosniff');
      outgoing.setHeader('referrer-policy', 'same-origin');
      if (isApi) outgoing.setHeader('cache-control', 'no-store');
      if (isApi) outgoing.setHeader('content-security-policy', "default-src 'none'");
      try {
        const client = clientOf(incoming.socket.remoteAddress ?? '', incoming.headers);
        client.secure ||= alwaysSecure;
        admission.enter(client.address);
        const answer = traced(`gateway ${request.method}`, () => dispatch(request, incoming, path, client));
        const response = await answer.finally(() => admission.leave());
        const isProblem = response.status >= 400 && response.headers.get('content-type') === 'application/problem+json';
        return isProblem && forPerson ? await errorPage(response) : response;
      } catch (err) {
        if (!(err instanceof Problem) && !incoming.destroyed) rootLog.error({ err }, 'The gateway failed a request');

        return forPerson ? errorPage(toProblem(err).toResponse()) : toProblem(err).toResponse();
      }
    },
    faults: () => routing.faults(),
    close: async () => upstream.close(),
  };
};

export default gateway;
