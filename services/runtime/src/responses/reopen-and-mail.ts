import { invalidField } from '@canvass/platform';
import { fillIn, INVITEE_PREFIX } from '@canvass/survey';
import { z } from 'zod';
import { service } from '../context';
import { returnLink } from '../interview/tickets';
import { publishedOrRefuse } from '../surveys/current';
import { isLive, Responses } from './model';
import { reopenResponses } from './reopen';

export const reopenedSchema = z.object({ id: z.string(), url: z.string(), mailedTo: z.string().nullable() });

interface Reopening {
  responses: { id: string; email?: string }[];
  subject?: string;
  message?: string;
}

/** Reopens responses and mails each link to the address given, or else to the response's invitee if that is known. */
export async function reopenAndMail(surveyId: string, { responses, subject, message }: Reopening) {
  const { edition } = await publishedOrRefuse(surveyId);
  const chosen = { _id: { $in: responses.map(({ id }) => id) } };
  const known = await Responses.find({ ...chosen, set: surveyId, state: isLive }, { anonymity: 1 }).lean();
  const anonymityOf = new Map(known.map(({ _id, anonymity }) => [_id, anonymity ?? 'none']));
  for (const [index, { id }] of responses.entries()) {
    if (!anonymityOf.has(id)) throw invalidField(`responses.${index}.id`, 'There is no such response.', 'not-found');
    if (anonymityOf.get(id) === 'none') continue;
    // Its link would show piped invitee data to whoever holds it, and mailing it would put a name to the response.
    const reason = 'An anonymous response cannot be reopened here. Resend the invitation instead.';
    throw invalidField(`responses.${index}.id`, reason, 'unprocessable');
  }

  const emails = new Map(responses.map(({ id, email }) => [id, email]));
  const { fromEmail = '', fromName = '' } = edition.survey.settings;
  const reopened: z.output<typeof reopenedSchema>[] = [];
  for (const { _id: id, attributes = [], language } of await reopenResponses(surveyId, chosen)) {
    const url = returnLink(`/s?s=${surveyId}`, { id, exempt: true });
    const to = emails.get(id) ?? new Map(attributes).get(`${INVITEE_PREFIX}email`);
    const { saveSubject, saveBody } = edition.in(language).labels;
    const mail = { from: fromEmail, fromName, subject: subject || saveSubject, text: fillIn(message ?? saveBody, url) };
    if (to) await service.sendMail({ ...mail, to });
    reopened.push({ id, url, mailedTo: to ?? null });
  }
  return reopened;
}
