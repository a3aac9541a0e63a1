import { hash, verify } from '@node-rs/argon2';
import { z } from 'zod';

export const passwordSchema = z.string().min(8, 'A password needs at least 8 characters.').max(1024);

// One password can be typed as different code points on different keyboards.
export const hashPassword = (password: string) => hash(password.normalize('NFKC'));

let decoy: Promise<string> | undefined;

/** Takes as long without a stored hash as with one, so that the time does not tell who has an account. */
export async function passwordMatches(stored: string | undefined, password: string): Promise<boolean> {
  const matches = await verify(stored || (await (decoy ??= hash('decoy'))), password.normalize('NFKC'));
  return matches && Boolean(stored);
}
