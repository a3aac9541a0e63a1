import type { User } from '@canvass/platform';
import { z } from 'zod';

export const nameSchema = z.string().trim().min(1, 'Give it a name.').max(255);
export const searchSchema = z.string().trim().max(255).optional();

/** Whoever makes a change. An outside translator has no id. */
export type Actor = Pick<User, 'id' | 'name' | 'login'>;

export const nameOf = (actor: Actor) => actor.name || actor.login;

/** A name with the key that lists sort by: letter case and accents are ignored, and "Wave 2" precedes "Wave 10". */
export function named(name: string) {
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return { name, sortName: plain.replace(/\d+/g, (digits) => digits.padStart(12, '0')).slice(0, 400) };
}
