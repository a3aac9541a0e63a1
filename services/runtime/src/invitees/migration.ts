import { service } from '../context';
import type { StoredInvitee } from './model';
import { spendTokens, SpentTokens, whoHasSpent } from './spent';
import { putInvitees } from './store';

const BATCH = 2_000;

type Single = StoredInvitee & { _id: string; surveyId: string; finished?: boolean };

/** Version 0.1 kept a document for each invitee, and marked an anonymous finish in it. */
export async function groupInvitees(): Promise<void> {
  // Migrations run before the indexes are made, and looking for a token needs its own.
  await SpentTokens.createIndexes();
  const singles = service.db.connection.db!.collection<Single>('invitees');
  for (let batch; (batch = await singles.find({}, { sort: { _id: 1 }, limit: BATCH }).toArray()).length > 0;) {
    for (const surveyId of new Set(batch.map((single) => single.surveyId))) {
      const invitees = batch.filter((single) => single.surveyId === surveyId);
      const finished = invitees.flatMap(({ finished, inviteeId }) => (finished ? inviteeId : []));
      const spent = new Set(await whoHasSpent(surveyId, finished));
      await spendTokens(
        surveyId,
        finished.filter((id) => !spent.has(id)),
      );
      await putInvitees(surveyId, invitees);
    }
    await singles.deleteMany({ _id: { $in: batch.map(({ _id }) => _id) } });
  }
}
