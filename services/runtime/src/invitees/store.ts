import { isDuplicateKey } from '@canvass/platform';
import { service } from '../context';
import type { StoredInvitee } from './model';

/**
 * Invitees who were added together share a document, as the cost of an import lies in the number of documents.
 * Ids count up as they are made, so up to 32 have their first ten characters in common.
 */
interface Group {
  _id: string;
  /** By `fieldOf` their id, as JSON. */
  members: Record<string, string>;
}

const SHARED_CHARACTERS = 10;
const GROUPS_A_BATCH = 200;

const Groups = service.db.model<Group>('invitee_groups');
const groups = () => service.db.connection.db!.collection<Group>(Groups.collection.name);

const groupOf = (surveyId: string, inviteeId: string) => `${surveyId}:${inviteeId.slice(0, SHARED_CHARACTERS)}`;
const everyGroupOf = (surveyId: string) => ({ _id: { $gt: `${surveyId}:`, $lt: `${surveyId};` } });
const fieldOf = (inviteeId: string) => `i${inviteeId.replace(/[^a-z\d]/gi, (sign) => `_${sign.charCodeAt(0)}_`)}`;

const pack = ({ inviteeId, keyHash, email, name, attributes, interviewer }: StoredInvitee) =>
  JSON.stringify([inviteeId, keyHash, email, name, attributes, interviewer]);

function unpack(json: string): StoredInvitee {
  const [inviteeId, keyHash, email, name, attributes, interviewer] = JSON.parse(json);
  return { inviteeId, keyHash, email, name, attributes, interviewer };
}

/** The driver writes a Map as a document, and filling one is far quicker than an object with ever new keys. */
type GroupToWrite = { _id: string; members: Map<string, string> };

function grouped(surveyId: string, entries: [inviteeId: string, json: string][]): GroupToWrite[] {
  const byId = new Map<string, GroupToWrite>();
  for (const [inviteeId, json] of entries) {
    const _id = groupOf(surveyId, inviteeId);
    if (!byId.has(_id)) byId.set(_id, { _id, members: new Map() });
    byId.get(_id)!.members.set(fieldOf(inviteeId), json);
  }
  return [...byId.values()];
}

const pathsOf = ({ members }: GroupToWrite) =>
  Object.fromEntries([...members].map(([field, json]) => [`members.${field}`, json]));

export async function putInvitees(surveyId: string, invitees: StoredInvitee[]): Promise<void> {
  const given = grouped(
    surveyId,
    invitees.map((invitee) => [invitee.inviteeId, pack(invitee)]),
  );
  if (given.length === 0) return;
  // Most calls bring new people, and inserting them is several times as quick as upserting.
  const { insertedIds } = await groups()
    .insertMany(given as never[], { ordered: false })
    .catch((error: { insertedIds: Record<number, string> }) => {
      if (!isDuplicateKey(error)) throw error;
      return error;
    });
  const inserted = new Set(Object.values(insertedIds));
  const updates = given
    .filter(({ _id }) => !inserted.has(_id))
    .map((group) => ({ updateOne: { filter: { _id: group._id }, update: { $set: pathsOf(group) }, upsert: true } }));
  if (updates.length > 0) await groups().bulkWrite(updates, { ordered: false });
}

export async function removeInvitees(surveyId: string, ids: string[]): Promise<void> {
  const touched = grouped(
    surveyId,
    ids.map((id) => [id, '']),
  );
  if (touched.length === 0) return;
  await groups().bulkWrite([
    ...touched.map((group) => ({
      updateOne: { filter: { _id: group._id }, update: { $unset: pathsOf(group) as never } },
    })),
    { deleteMany: { filter: { _id: { $in: touched.map(({ _id }) => _id) }, members: {} } } },
  ]);
}

export const removeEveryInvitee = (surveyId: string) => groups().deleteMany(everyGroupOf(surveyId));

export async function findInvitee(surveyId: string, inviteeId: string): Promise<StoredInvitee | undefined> {
  const json = (await groups().findOne({ _id: groupOf(surveyId, inviteeId) }))?.members[fieldOf(inviteeId)];
  return json === undefined ? undefined : unpack(json);
}

export async function* everyInviteeId(surveyId: string): AsyncGenerator<string[]> {
  const cursor = groups().find(everyGroupOf(surveyId), { batchSize: GROUPS_A_BATCH });
  try {
    while (await cursor.hasNext()) {
      const members = cursor.readBufferedDocuments().flatMap((group) => Object.values(group.members));
      yield members.map((json) => unpack(json).inviteeId);
    }
  } finally {
    await cursor.close();
  }
}
