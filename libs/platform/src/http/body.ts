import { Problem } from '../problem';

const MOST_NESTING = 100;

function tooLarge(maxBytes: number): Problem {
  const limit = maxBytes >= 2 ** 20 ? `${maxBytes / 2 ** 20} MiB` : `${maxBytes / 1024} KiB`;
  return new Problem('too-large', `The content is larger than the limit of ${limit}.`);
}

/** The body's chunks, refused as soon as the limit is passed. `allowance` is room for a form's framing. */
export async function* limitedChunks(message: Request | Response, maxBytes: number, allowance = 0) {
  if (Number(message.headers.get('content-length')) > maxBytes + allowance) throw tooLarge(maxBytes);
  let size = 0;
  for await (const chunk of message.body ?? []) {
    if ((size += chunk.length) > maxBytes + allowance) throw tooLarge(maxBytes);
    yield chunk;
  }
}

export async function readBody(request: Request, maxBytes: number): Promise<Buffer> {
  const declared = request.headers.get('content-length');
  if (Number(declared) > maxBytes) throw tooLarge(maxBytes);
  // With a declared length the server can hand the bytes over without a web stream, which is much quicker.
  if (declared) return Buffer.from(await request.arrayBuffer());
  const chunks: Uint8Array[] = [];
  for await (const chunk of limitedChunks(request, maxBytes)) chunks.push(chunk);
  return Buffer.concat(chunks);
}

function checkShape(value: unknown, depth = 0): void {
  if (typeof value !== 'object' || value === null) return;
  if (depth >= MOST_NESTING) throw new Problem('invalid-input', `The JSON is nested more than ${MOST_NESTING} deep.`);
  for (const [key, inner] of Object.entries(value)) {
    // MongoDB cannot store such a key.
    if (key.includes('\0')) throw new Problem('invalid-input', 'A key in the JSON holds a null character.');
    checkShape(inner, depth + 1);
  }
}

/** An empty body reads as an empty object, so that a route whose keys are all optional needs none. */
export async function readJson(request: Request, maxBytes: number): Promise<unknown> {
  const text = new TextDecoder().decode(await readBody(request, maxBytes));
  let value: unknown;
  try {
    value = text.trim() ? JSON.parse(text) : {};
  } catch (error) {
    throw new Problem('invalid-input', `The body is not valid JSON: ${(error as Error).message}`);
  }
  checkShape(value);
  return value;
}
