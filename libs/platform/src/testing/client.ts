import { setTimeout as sleep } from 'node:timers/promises';

/* eslint-disable @typescript-eslint/no-explicit-any -- a test reads replies as it finds them */
export interface Reply {
  status: number;
  headers: Headers;
  /** Parsed JSON, or else the text. */
  body: any;
  bytes: Buffer;
}

export function fileForm(name: string, content: string | Uint8Array, fields: Record<string, string> = {}): FormData {
  const form = new FormData();
  for (const [field, value] of Object.entries(fields)) form.set(field, value);
  form.set('file', new Blob([content as BlobPart]), name);
  return form;
}

/** The API as one user. `send` returns any reply; the other methods return the body and throw on a refusal. */
export class ApiClient {
  constructor(
    readonly url: string,
    readonly token?: string,
  ) {}

  async send(method: string, path: string, body?: unknown, headers: Record<string, string> = {}): Promise<Reply> {
    const isJson = body !== undefined && !(body instanceof FormData);
    const response = await fetch(`${this.url}/api/v1${path}`, {
      method,
      redirect: 'manual',
      headers: {
        ...(this.token && { authorization: `Bearer ${this.token}` }),
        ...(isJson && { 'content-type': 'application/json' }),
        ...headers,
      },
      body: isJson ? JSON.stringify(body) : (body as FormData),
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const parsed = /json/.test(response.headers.get('content-type') ?? '') ? JSON.parse(String(bytes)) : String(bytes);
    return { status: response.status, headers: response.headers, body: parsed, bytes };
  }

  get = (path: string) => this.succeed('GET', path);
  post = (path: string, body?: unknown) => this.succeed('POST', path, body);
  put = (path: string, body?: unknown) => this.succeed('PUT', path, body);
  patch = (path: string, body?: unknown) => this.succeed('PATCH', path, body);
  delete = (path: string, body?: unknown) => this.succeed('DELETE', path, body);

  upload(path: string, name: string, content: string | Uint8Array, fields?: Record<string, string>) {
    return this.post(path, fileForm(name, content, fields));
  }

  /** Every item of a paged list. */
  async all(path: string): Promise<any[]> {
    const items = [];
    for (let cursor = ''; cursor !== null;) {
      const page = await this.get(`${path}${path.includes('?') ? '&' : '?'}limit=1000${cursor && `&cursor=${cursor}`}`);
      items.push(...page.items);
      cursor = page.next;
    }
    return items;
  }

  private async succeed(method: string, path: string, body?: unknown): Promise<any> {
    const reply = await this.send(method, path, body);
    if (reply.status >= 300) throw new Error(`${method} ${path} answered ${reply.status}: ${reply.bytes}`);
    return reply.body;
  }
}

/** Repeats a look until it finds something. The limit is for a busy machine, and is no claim about speed. */
export async function eventually<T>(look: () => T | Promise<T>, timeoutMs = 60_000): Promise<NonNullable<T>> {
  const deadline = Date.now() + timeoutMs;
  for (;;) {
    let failure: unknown = new Error(`Nothing came of ${look}`);
    try {
      const result = await look();
      if (result) return result;
    } catch (error) {
      failure = error;
    }
    if (Date.now() > deadline) throw failure;
    await sleep(50);
  }
}
