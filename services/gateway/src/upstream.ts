import { CALLER_HEADER, CALLER_TOKEN, currentTrace, Problem, SERVICE_HEADER } from '@canvass/platform';
import type { Caller, ServiceName } from '@canvass/platform';
import type { Host } from '@canvass/platform/cluster/host';
import { Agent, request as httpRequest, type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';

const HOP_BY_HOP = ['connection', 'keep-alive', 'upgrade', 'expect', 'te', 'trailer', 'traceparent', 'tracestate'];
const BUFFERED_BYTES = 2 ** 20;
const CONNECT_MS = 2000;

function headersToPass(headers: IncomingHttpHeaders): IncomingHttpHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !HOP_BY_HOP.includes(name)));
}

async function toResponse(reply: IncomingMessage, method: string): Promise<Response> {
  const headers = new Headers();
  for (const [name, values] of Object.entries(headersToPass(reply.headers))) {
    for (const value of [values!].flat()) headers.append(name, value);
  }
  const init = { status: reply.statusCode, headers };
  if (method === 'HEAD' || reply.statusCode === 204 || reply.statusCode === 304) {
    reply.resume();
    return new Response(null, init);
  }
  const small = Number(reply.headers['content-length']) <= BUFFERED_BYTES;
  return new Response((small ? await buffer(reply) : Readable.toWeb(reply)) as BodyInit, init);
}

/** Hands a request to a replica of a service: straight to its app in this process, or else over HTTP. */
export class Upstream {
  private readonly agent = new Agent({ keepAlive: true });
  private readonly turns = new Map<ServiceName, number>();

  constructor(private readonly host: Host) {}

  async send(service: ServiceName, request: Request, caller: Caller, incoming?: IncomingMessage): Promise<Response> {
    const local = this.host.services.get(service);
    const targets = this.targets(service, Boolean(local));
    if (local && !targets[0]) return local.app.fetch(request, { caller });

    const { method } = request;
    const declared = request.headers.get('content-length');
    const streamed = incoming && (declared ? +declared > BUFFERED_BYTES : 'transfer-encoding' in incoming.headers);
    const body = declared && !streamed ? Buffer.from(await request.arrayBuffer()) : undefined;
    const { pathname, search } = new URL(request.url);
    const callerToken = this.host.keys.sign(CALLER_TOKEN, caller, 60);
    const carried = { [CALLER_HEADER]: callerToken, [SERVICE_HEADER]: service, ...currentTrace() };
    const headers = { ...headersToPass(incoming?.headers ?? {}), ...carried };
    // Posting a survey page twice is harmless by design; any other change is repeated only if it never left.
    const repeatable = !streamed && (method === 'GET' || method === 'HEAD' || pathname === '/s');
    for (const address of targets) {
      if (!address) {
        const again = body ? new Request(request.url, { method, headers: request.headers, body }) : request;
        return local!.app.fetch(again, { caller });
      }
      const attempt = { sent: false };
      try {
        const options = { method, headers, path: pathname + search };
        return await toResponse(await this.exchange(address, options, streamed ? incoming : body, attempt), method);
      } catch {
        if (attempt.sent && !repeatable) break;
      }
    }
    throw new Problem('unavailable', `The ${service} service does not answer. Try again.`);
  }

  close(): void {
    this.agent.destroy();
  }

  /** Replicas in the order to try them. An empty address is the one in this process. */
  private targets(service: ServiceName, local: boolean): string[] {
    const addresses = this.host.directory.replicasOf(service).flatMap((replica) => replica.httpAddress ?? []);
    if (local) addresses.push('');
    if (addresses.length < 2) return addresses;
    const first = ((this.turns.get(service) ?? 0) + 1) % addresses.length;
    this.turns.set(service, first);
    return [...addresses.slice(first), ...addresses.slice(0, first)];
  }

  private exchange(address: string, options: object, body: Buffer | Readable | undefined, attempt: { sent: boolean }) {
    return new Promise<IncomingMessage>((resolve, reject) => {
      const outgoing = httpRequest(`http://${address}`, { ...options, agent: this.agent }, resolve).on('error', reject);
      const impatience = setTimeout(() => outgoing.destroy(new Error('No connection')), CONNECT_MS);
      const send = () => {
        clearTimeout(impatience);
        attempt.sent = true;
        if (body instanceof Readable) body.on('error', (error) => outgoing.destroy(error)).pipe(outgoing);
        else outgoing.end(body);
      };
      outgoing.once('close', () => clearTimeout(impatience));
      outgoing.once('socket', (socket) => (socket.connecting ? socket.once('connect', send) : send()));
    });
  }
}
