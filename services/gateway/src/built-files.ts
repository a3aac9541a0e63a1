import { builtFile, hashSecret, Problem } from '@canvass/platform';
import { getMimeType } from 'hono/utils/mime';
import { readdir, readFile } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

export const PAGE_POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob: https:",
  "font-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "frame-ancestors 'self'",
].join('; ');

interface LoadedFile {
  type: string;
  tag: string;
  plain: Buffer;
  packed?: Buffer;
}

/** Serves one folder of the built product from memory. Only files that were there at the start can be named. */
export class BuiltFiles {
  private names?: Promise<Set<string>>;
  private readonly loaded = new Map<string, Promise<LoadedFile>>();

  /** `pageFor` names the HTML file for a path without an extension. */
  constructor(
    private readonly folder: string,
    private readonly pageFor: (path: string) => string = () => 'index.html',
  ) {}

  async serve(path: string, request: Request): Promise<Response> {
    const names = await (this.names ??= this.list());
    const name = names.has(path) && path.includes('.') ? path : path.startsWith('assets/') ? '' : this.pageFor(path);
    if (!names.has(name)) throw new Problem('not-found', 'There is nothing at this address.');
    if (!this.loaded.has(name)) this.loaded.set(name, this.load(name));
    const { type, tag, plain, packed } = await this.loaded.get(name)!;
    const headers = {
      'content-type': type,
      'content-security-policy': PAGE_POLICY,
      'cache-control': name.startsWith('assets/') ? 'public, max-age=31536000, immutable' : 'no-cache',
      etag: tag,
      vary: 'accept-encoding',
    };
    if (request.headers.get('if-none-match') === tag) return new Response(null, { status: 304, headers });
    if (!packed || !request.headers.get('accept-encoding')?.includes('gzip'))
      return new Response(plain as BodyInit, { headers });
    return new Response(packed as BodyInit, { headers: { ...headers, 'content-encoding': 'gzip' } });
  }

  private async list(): Promise<Set<string>> {
    const names = await readdir(builtFile(this.folder), { recursive: true }).catch(() => []);
    return new Set(names.map((name) => name.replaceAll(sep, '/')));
  }

  private async load(name: string): Promise<LoadedFile> {
    const plain = await readFile(join(builtFile(this.folder), name));
    const type = getMimeType(name) ?? 'application/octet-stream';
    const packed = /text|json|svg/.test(type) ? await promisify(gzip)(plain) : undefined;
    return { type, plain, packed, tag: `W/"${hashSecret(plain.toString('latin1')).slice(0, 16)}"` };
  }
}
