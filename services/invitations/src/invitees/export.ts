import { Mail } from '@canvass/contracts/mailer/v1/mailer';
import { flag, newId, Problem } from '@canvass/platform';
import { MEDIA_TYPES, writeTable } from '@canvass/tables';
import { z } from 'zod';
import { mailer, service } from '../context';
import { selectInvitees, selectionFields } from './listing';
import { Invitees, type Owner } from './model';

const MOST_MAILED_BYTES = 7 * 2 ** 20;

export const exportQuery = selectionFields.extend({
  format: z.enum(['csv', 'xlsx']).default('csv'),
  delimiter: z
    .string()
    .regex(/^[^\r\n"\p{L}\p{N}]{1,3}$/u, 'Use one to three signs, such as a comma.')
    .default(','),
  links: flag,
});

type ExportOptions = z.output<typeof exportQuery>;

export async function attributeNames(ownerId: string): Promise<string[]> {
  const names = await Invitees.aggregate<{ _id: string }>([
    { $match: { ownerId } },
    { $project: { pairs: { $objectToArray: '$attributes' } } },
    { $unwind: { path: '$pairs', includeArrayIndex: 'place' } },
    { $group: { _id: '$pairs.k', place: { $max: '$place' } } },
    { $sort: { place: 1, _id: 1 } },
  ]);
  return names.map(({ _id }) => _id);
}

/** In the format that the import reads. */
export async function exportInvitees(owner: Owner, options: ExportOptions) {
  const { format, delimiter } = options;
  const names = await attributeNames(owner.id);
  const links = options.links && owner.surveyId ? [names.includes('url') ? 'survey url' : 'url'] : [];
  async function* rows() {
    for await (const batch of selectInvitees(owner, options)) {
      yield batch.map(({ email, name, attributes, url }) => [
        email,
        name,
        ...names.map((key) => (Object.hasOwn(attributes, key) ? attributes[key]! : '')),
        ...links.map(() => url),
      ]);
    }
  }
  const columns = ['email', 'name', ...names, ...links].map((name) => ({ name }));
  return {
    content: writeTable(format, columns, rows(), { delimiter }),
    name: `invitees.${format}`,
    type: MEDIA_TYPES[format],
  };
}

export async function mailInvitees(owner: Owner, options: ExportOptions, to: string, userId: string): Promise<void> {
  await service.throttle.count(`mailed export ${userId}`, { limit: 30, windowSeconds: 3600 });
  const { content, name, type: contentType } = await exportInvitees(owner, options);
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of content) {
    if ((size += chunk.length) > MOST_MAILED_BYTES)
      throw new Problem('too-large', 'The file is over 7 MiB. Download it instead.');
    chunks.push(chunk);
  }
  const attachments = [{ name, contentType, content: Buffer.concat(chunks) }];
  const text = 'The invitees that were exported from Canvass are attached.';
  await mailer.enqueue({
    mails: [Mail.fromPartial({ key: newId(24), to, subject: 'Exported invitees', text, attachments })],
  });
}
