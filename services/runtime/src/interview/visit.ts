import type { Caller } from '@canvass/platform';
import { parse } from 'hono/utils/cookie';
import type { Edition } from '../surveys/editions';
import type { Head } from '../surveys/model';

/** A whole page; a poll in a frame on another site; or a poll's bare markup, for its script to place. */
export type Mode = 'page' | 'frame' | 'embed';

/** One request of a respondent. */
export interface Visit {
  request: Request;
  query: URLSearchParams;
  caller: Caller;
  mode: Mode;
  /** Missing in a preview. */
  head?: Head;
  /** What is published now, which decides on access, dates and quotas. */
  current: Edition;
  /** A cookie to send with the reply. */
  setCookie?: string;
}

/** Where a visit's forms are posted. It holds no key and no parameter, so that none lands in a log or the history. */
export function addressOf({ current, head, mode }: Visit): string {
  const survey = head ? `s=${encodeURIComponent(head.customId ?? head._id)}` : `preview=${current.preview}`;
  return mode === 'page' ? `/s?${survey}` : `/ps?${survey}&${mode}=1`;
}

const YEAR_SECONDS = 365 * 86_400;

const cookieName = ({ current }: Visit) => `canvass_${current.preview ? 'preview' : current.surveyId}`;

/** The random value by which a browser is known. An embedded poll keeps it in the site's storage and sends it along. */
export function browserOf(visit: Visit): string | undefined {
  const [name, header] = [cookieName(visit), visit.request.headers.get('cookie')];
  const value = visit.query.get('voter') ?? (header ? parse(header, name)[name] : undefined);
  return value && /^\w{8,64}$/.test(value) ? value : undefined;
}

export function rememberBrowser(visit: Visit, value: string, life: 'session' | 'year' | 'over'): void {
  const { mode, caller } = visit;
  const age = { session: '', year: `; Max-Age=${YEAR_SECONDS}`, over: '; Max-Age=0' }[life];
  const site = mode === 'frame' && caller.secure ? 'None; Partitioned' : 'Lax';
  visit.setCookie = `${cookieName(visit)}=${value}; Path=/; HttpOnly; SameSite=${site}${caller.secure ? '; Secure' : ''}${age}`;
}
