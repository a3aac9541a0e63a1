import ipaddr from 'ipaddr.js';
import { lookup } from 'node:dns/promises';
import { limitedChunks } from './http/body';
import { Upload } from './http/upload';
import { invalidField, Problem } from './problem';

const MOST_REDIRECTS = 5;

const refused = (message: string) =>
  new Problem('invalid-input', message, { code: 'address-refused', errors: [{ path: 'url', message }] });

/** The guard's whole decision: a host passes if the operator allows it or all its addresses are public. */
export function mayReach(url: URL, addresses: string[], allowedHosts: string[]): boolean {
  const names = [url.host, url.hostname, url.hostname.replace(/^\[|\]$/g, '')];
  if (allowedHosts.some((host) => names.includes(host.toLowerCase()))) return true;
  return addresses.length > 0 && addresses.every((address) => ipaddr.process(address).range() === 'unicast');
}

/** Resolves an address that a user gave, and refuses private and link-local ones. Nothing is sent to it. */
export async function checkAddress(address: string, allowedHosts: string[]) {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) throw invalidField('url', 'This is not an http or https address.');
  const addresses = await lookup(url.hostname.replace(/^\[|\]$/g, ''), { all: true }).catch(() => {
    throw invalidField('url', `The host ${url.hostname} cannot be found.`);
  });
  const numbers = addresses.map((entry) => entry.address);
  if (!mayReach(url, numbers, allowedHosts)) {
    throw refused(`${url.hostname} is a private address. An operator can allow it in CANVASS_ALLOWED_HOSTS.`);
  }
  return { url, addresses };
}

export interface OutboundRequest {
  method?: 'GET' | 'POST';
  headers?: Record<string, string>;
  body?: string;
  timeoutMs?: number;
}

/** Fetches a user's address. It connects to the very addresses that were checked, and checks each redirect of a GET. */
export async function guardedFetch(address: string, allowedHosts: string[], request: OutboundRequest = {}) {
  const { Agent, fetch } = await import('undici');
  const { timeoutMs = 60_000, method = 'GET', ...init } = request;
  const signal = AbortSignal.timeout(timeoutMs);
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const { url, addresses } = await checkAddress(address, allowedHosts);
    const dispatcher = new Agent({
      pipelining: 0,
      connect: { autoSelectFamily: true, lookup: (_host, _options, done) => done(null, addresses) },
    });
    const response = await fetch(url, { ...init, method, signal, dispatcher, redirect: 'manual' }).catch(
      (error: Error) => {
        const cause = signal.aborted ? 'it took too long' : ((error.cause as Error | undefined) ?? error).message;
        throw invalidField('url', `${url.host} did not answer: ${cause}`);
      },
    );
    const location = response.headers.get('location');
    if (method !== 'GET' || !location || response.status < 300 || response.status > 399) return response as Response;
    await response.body?.cancel();
    address = URL.canParse(location, url.href) ? new URL(location, url).href : location;
  }
  throw invalidField('url', `The address redirects more than ${MOST_REDIRECTS} times.`);
}

/** A file from a user's address, in the form of an uploaded one. The caller discards it. */
export async function fetchUpload(address: string, allowedHosts: string[], maxBytes: number): Promise<Upload> {
  const response = await guardedFetch(address, allowedHosts);
  if (!response.ok) throw invalidField('url', `The address answered with status ${response.status}.`);
  const name = new URL(address).pathname.split('/').pop() || 'download';
  const upload = new Upload(name, response.headers.get('content-type') ?? '');
  return upload.fill(limitedChunks(response, maxBytes)).catch((error: unknown) => {
    throw error instanceof Problem ? error : invalidField('url', 'The download broke off.');
  });
}
