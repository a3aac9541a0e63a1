import { Problem, readBody } from '@canvass/platform';
import type { Typed } from '@canvass/survey';

const MOST_BYTES = 4 * 2 ** 20;
const MOST_BYTES_WITH_IMAGES = 25 * 2 ** 20;

export class PostedForm {
  readonly values = new Map<string, string[]>();
  readonly files = new Map<string, File>();

  constructor(entries: Iterable<[string, string | File]>) {
    for (const [name, value] of entries) {
      if (typeof value !== 'string') {
        if (value.size > 0) this.files.set(name, value);
      } else if (!this.values.get(name)?.push(value)) {
        this.values.set(name, [value]);
      }
    }
  }

  readonly all: Typed = (name) => this.values.get(name) ?? [];

  /** The last value, which for a button is that of the one pressed. */
  get(name: string): string | undefined {
    return this.values.get(name)?.at(-1);
  }
}

export async function readForm(request: Request): Promise<PostedForm> {
  const type = request.headers.get('content-type') ?? '';
  if (!type.startsWith('multipart/')) {
    return new PostedForm(new URLSearchParams((await readBody(request, MOST_BYTES)).toString()));
  }
  const body = await readBody(request, MOST_BYTES_WITH_IMAGES);
  const parts = await new Response(body as BodyInit, { headers: { 'content-type': type } }).formData().catch(() => {
    throw new Problem('invalid-input', 'The form is malformed or was cut off.');
  });
  return new PostedForm(parts);
}
