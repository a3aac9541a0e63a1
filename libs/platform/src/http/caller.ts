import type { User } from '@canvass/contracts/identity/v1/identity';

/** What the gateway found out about a request. It leaves the process only as a signed token. */
export interface Caller {
  /** The client's IP address. */
  address: string;
  /** Whether the client's connection is HTTPS. */
  secure: boolean;
  user?: User;
  /** The session or API token that the user came with. */
  credentialId?: string;
}

export const CALLER_HEADER = 'x-canvass-caller';
export const SERVICE_HEADER = 'x-canvass-service';
export const CALLER_TOKEN = 'http-caller';
export const SESSION_COOKIE = 'canvass_session';
export const MANIFEST_PATH = '/_manifest';
