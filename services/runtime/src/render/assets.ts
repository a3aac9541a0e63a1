import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import pollScript from '../browser/poll.ts?script';
import surveyScript from '../browser/survey.ts?script';
import base from './styles/base.css?raw';
import inputs from './styles/inputs.css?raw';
import matrix from './styles/matrix.css?raw';
import poll from './styles/poll.css?raw';

function asset(text: string, type: string, extension: string) {
  const digest = createHash('sha256').update(text).digest('hex').slice(0, 12);
  return { text, type, digest, name: `${digest}.${extension}`, gzipped: gzipSync(text, { level: 9 }) };
}

const STYLE = asset(base + inputs + matrix + poll, 'text/css', 'css');
const SCRIPT = asset(surveyScript, 'text/javascript', 'js');
const POLL_SCRIPT = asset(pollScript, 'text/javascript', 'js');

export const STYLE_PATH = `/s/assets/${STYLE.name}`;
export const SCRIPT_PATH = `/s/assets/${SCRIPT.name}`;

export const acceptsGzip = (request: Request) => request.headers.get('accept-encoding')?.includes('gzip') ?? false;

function serve({ text, type, digest, gzipped }: typeof STYLE, request: Request, cacheControl: string): Response {
  const headers = {
    'content-type': `${type}; charset=utf-8`,
    'cache-control': cacheControl,
    'cross-origin-resource-policy': 'cross-origin',
    etag: `W/"${digest}"`,
    vary: 'accept-encoding',
  };
  if (request.headers.get('if-none-match') === headers.etag) return new Response(null, { status: 304, headers });
  if (!acceptsGzip(request)) return new Response(text, { headers });
  return new Response(gzipped, { headers: { ...headers, 'content-encoding': 'gzip' } });
}

/** During an upgrade a page from one release can ask a replica of another. It gets that one's file, but not for keeps. */
export function serveAsset(name: string, request: Request): Response | undefined {
  const found = name.endsWith('.css') ? STYLE : name.endsWith('.js') ? SCRIPT : undefined;
  return found && serve(found, request, found.name === name ? 'public, max-age=31536000, immutable' : 'no-store');
}

/** One script serves every poll: it reads which one from its own address. */
export function servePollScript(request: Request): Response {
  const response = serve(POLL_SCRIPT, request, 'public, max-age=600');
  response.headers.append('vary', 'accept');
  return response;
}
