import { ActionAudited } from '@canvass/contracts/platform/v1/resources';
import { consume, newOrderedId } from '@canvass/platform';
import { service } from '../context';
import type { StoredUser } from '../users/model';

export type AuditEntry = Omit<ActionAudited, 'at'> & { _id: string; at: Date };

export const AuditEntries = service.db.model<AuditEntry>('audit', [
  { at: 1, _id: 1 },
  { login: 1, at: 1, _id: 1 },
  { kind: 1, at: 1, _id: 1 },
  { resourceId: 1, at: 1, _id: 1 },
]);

async function store(_id: string, entry: ActionAudited): Promise<void> {
  await AuditEntries.updateOne({ _id }, { $setOnInsert: { ...entry, at: new Date(entry.at) } }, { upsert: true });
}

const AUTOSAVE_SPAN_MS = 600_000;

/** The editor saves at every pause in the typing. One entry for each user, draft and ten minutes tells as much. */
const entryId = ({ path, userId, at }: ActionAudited, eventId: string) =>
  path.endsWith('/draft') ? `${userId}${path}/${Math.floor(at / AUTOSAVE_SPAN_MS)}` : eventId;

export const auditConsumer = consume(ActionAudited, (entry, { id }) => store(entryId(entry, id), entry));

export function recordSignIn({ _id: userId, login }: StoredUser, action: string, address: string): Promise<void> {
  return store(
    newOrderedId(),
    ActionAudited.fromPartial({ at: Date.now(), userId, login, kind: 'sign-in', action, address }),
  );
}
