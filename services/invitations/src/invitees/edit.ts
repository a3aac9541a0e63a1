import { found, invalidField, isDuplicateKey } from '@canvass/platform';
import { isEmail } from '@canvass/tables';
import { z } from 'zod';
import { mailer } from '../context';
import { LONGEST_VALUE, MOST_ATTRIBUTES } from './import';
import { admit } from './links';
import { emailKeyOf, Invitees, type Owner } from './model';
import { removeInvitees } from './remove';

export const emailSchema = z.string().trim().refine(isEmail, 'This is not an email address.');
export const idsSchema = z.array(z.string().max(40)).min(1).max(1000);

export const inviteeFields = z
  .strictObject({
    email: emailSchema,
    name: z.string().trim().max(LONGEST_VALUE),
    attributes: z
      .record(z.string().min(1).max(100), z.string().max(LONGEST_VALUE))
      .refine(
        (attributes) => Object.keys(attributes).length <= MOST_ATTRIBUTES,
        `The limit is ${MOST_ATTRIBUTES} attributes.`,
      ),
  })
  .partial();

export async function editInvitee(owner: Owner, id: string, fields: z.output<typeof inviteeFields>): Promise<void> {
  const before = found(await Invitees.findOne({ _id: id, ownerId: owner.id }).lean(), 'invitee');
  const emailKey = emailKeyOf(fields.email ?? before.email);
  // What went wrong with the old address says nothing of the new one, which has had no invitation yet.
  const afresh = emailKey !== before.emailKey;
  const $set = { ...fields, emailKey, ...(afresh && { status: 'pending' as const }) };
  await Invitees.updateOne({ _id: id }, { $set, $unset: afresh ? { reason: 1, queuedIn: 1 } : {} }).catch(
    (error: unknown) => {
      throw isDuplicateKey(error) ? invalidField('email', 'Another invitee here has this address.', 'conflict') : error;
    },
  );
  if (!owner.surveyId) return;
  await admit(owner.surveyId, [{ ...before, ...fields }]);
  // A mail that still waits would take the link to the wrong address, and its bounce would stop the right one.
  if (afresh) await mailer.withdraw({ batch: owner.id, addresses: [before.email] });
}

export async function deleteInvitees(owner: Owner, ids: string[]): Promise<void> {
  const filter = { _id: { $in: ids } };
  const addresses = (await Invitees.find({ ownerId: owner.id, ...filter }, { email: 1 }).lean()).map(
    ({ email }) => email,
  );
  if (owner.surveyId && addresses.length) await mailer.withdraw({ batch: owner.id, addresses });
  await removeInvitees(owner, filter);
}
