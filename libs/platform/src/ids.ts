import { hash, randomBytes, timingSafeEqual } from 'node:crypto';

const ALPHABET = '0123456789abcdefghjkmnpqrstvwxyz';

const POOL_BYTES = 4096;
let pool = Buffer.alloc(0);

/** Random bytes from a larger draw, since a draw costs much the same whatever its size. Each byte is used once. */
export function takeRandom(length: number): Buffer {
  if (pool.length < length) pool = randomBytes(Math.max(POOL_BYTES, length));
  const taken = pool.subarray(0, length);
  pool = pool.subarray(length);
  return taken;
}

/** An unguessable id of five bits a character, safe in addresses and free of look-alike letters. */
export function newId(length = 16): string {
  let id = '';
  for (const byte of takeRandom(length)) id += ALPHABET[byte & 31];
  return id;
}

let lastTick = 0;

/** An id that sorts by the time of its making, for lists that page by id. It tells that time. */
export function newOrderedId(): string {
  lastTick = Math.max(lastTick + 1, Date.now() * 1000);
  return lastTick.toString(32).padStart(11, '0') + newId(9);
}

export const newSecret = () => randomBytes(32).toString('base64url');

/** For random secrets only; a password needs argon2. */
export const hashSecret = (secret: string) => hash('sha256', secret, 'base64url');

export function sameSecret(a: string, b: string): boolean {
  const [left, right] = [Buffer.from(a), Buffer.from(b)];
  return left.length === right.length && timingSafeEqual(left, right);
}
