import { IdentityServiceService } from '@canvass/contracts/identity/v1/identity';
import type { AuthenticateResponse } from '@canvass/contracts/identity/v1/identity';
import { Problem, SESSION_COOKIE } from '@canvass/platform';
import type { Host } from '@canvass/platform/cluster/host';
import { parse } from 'hono/utils/cookie';
import type { IncomingMessage } from 'node:http';

/** The API token or session that a request carries. A cookie counts for a change only if our own pages sent it. */
export function credentialOf({ headers, method }: IncomingMessage, isApi: boolean): string | undefined {
  const token = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
  if (token) return token;
  const session = headers.cookie?.includes(SESSION_COOKIE) && parse(headers.cookie, SESSION_COOKIE)[SESSION_COOKIE];
  if (!session) return undefined;
  if (method === 'GET' || method === 'HEAD' || headers['x-canvass-request']) return session;
  if (!isApi) return headers['sec-fetch-site'] === 'same-origin' ? session : undefined;
  throw new Problem('forbidden', 'A change made with a cookie needs the header X-Canvass-Request.', { code: 'csrf' });
}

export async function authenticate(host: Host, secret: string, isApi: boolean): Promise<Partial<AuthenticateResponse>> {
  const deadlineMs = isApi ? 10_000 : 3000;
  try {
    const reply = await host.channels.call('identity', IdentityServiceService.authenticate, { secret } as never, {
      deadlineMs,
    });
    return reply as AuthenticateResponse;
  } catch (error) {
    // An author who answers a survey is served like any respondent while identity is away.
    if (isApi) throw error;
    return {};
  }
}
