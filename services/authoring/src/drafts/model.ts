import { found, Problem } from '@canvass/platform';
import { parseSurvey, toSurvey, type Survey } from '@canvass/survey';
import type { ClientSession } from 'mongoose';
import { service } from '../context';
import { nameOf, type Actor } from '../names';

export const MOST_DEFINITION_BYTES = 12 * 2 ** 20;

/** The draft of a survey, or the content of a question library, under its owner's id. */
interface StoredDraft {
  _id: string;
  /** Text, as translations have keys with dots and nothing queries inside it. */
  json: string;
  revision: number;
  savedBy: string;
}

export const Drafts = service.db.model<StoredDraft>('drafts');

export interface Draft {
  definition: Survey;
  revision: number;
}

export async function readDraft(id: string, session?: ClientSession): Promise<Draft & { savedBy: string }> {
  const { json, revision, savedBy } = found(await Drafts.findById(id, null, { session }).lean(), 'draft');
  return { definition: toSurvey(JSON.parse(json)), revision, savedBy };
}

export function checkedDefinition(input: unknown): Survey {
  const result = parseSurvey(input);
  if (result.ok) return result.survey;
  const named = result.errors.slice(0, 5).map(({ path, message }) => `${path}: ${message}`);
  throw new Problem('invalid-input', named.join('; '), { errors: result.errors });
}

export function serialize(definition: Survey): string {
  const json = JSON.stringify(definition);
  if (Buffer.byteLength(json) <= MOST_DEFINITION_BYTES) return json;
  throw new Problem('too-large', `A survey is at most ${MOST_DEFINITION_BYTES / 2 ** 20} MiB, translations included.`);
}

export async function insertDraft(_id: string, definition: Survey, actor: Actor, session?: ClientSession) {
  await Drafts.insertMany([{ _id, json: serialize(definition), revision: 1, savedBy: nameOf(actor) }], {
    session: session ?? null,
    lean: true,
  });
}

export interface DraftChange {
  actor: Actor;
  /** The revision that the caller started from, if a newer one must not be overwritten. */
  expected?: number;
  /** Gets a copy of the stored draft, and returns what replaces it. */
  change(definition: Survey): Survey;
}

export async function replaceDraft(id: string, { actor, expected, change }: DraftChange, session: ClientSession) {
  const stored = await readDraft(id, session);
  assertRevision(stored, expected);
  const definition = checkedDefinition(change(structuredClone(stored.definition)));
  const json = serialize(definition);
  if (json === JSON.stringify(stored.definition)) return { definition, revision: stored.revision };
  const revision = stored.revision + 1;
  await Drafts.updateOne({ _id: id }, { json, revision, savedBy: nameOf(actor) }, { session });
  return { definition, revision, previous: stored.definition };
}

export function assertRevision({ revision, savedBy }: { revision: number; savedBy: string }, expected?: number) {
  if (expected === undefined || expected === revision) return;
  throw new Problem('stale', `${savedBy} has saved a newer draft. Load it and make your change again.`, {
    extra: { savedBy },
  });
}
