import { found, invalidField, isDuplicateKey, listOf, newOrderedId, on, Problem, route } from '@canvass/platform';
import { z } from 'zod';
import { runtime, service } from '../context';
import { emailSchema } from '../invitees/edit';
import { admit, linkOf } from '../invitees/links';

const MOST_INTERVIEWERS = 200;

interface Interviewer {
  _id: string;
  surveyId: string;
  email: string;
}

export const Interviewers = service.db.model<Interviewer>('interviewers', [
  [{ surveyId: 1, email: 1 }, { unique: true }],
]);

const interviewerSchema = z.object({ id: z.string(), email: z.string(), url: z.string() });

async function show(interviewers: Interviewer[]) {
  const { baseUrl } = await service.settings.read();
  return interviewers.map(({ _id: id, surveyId, email }) => ({ id, email, url: linkOf(baseUrl, surveyId, id) }));
}

export const interviewerRoutes = [
  route({
    method: 'get',
    path: '/surveys/{id}/interviewers',
    summary: "List a survey's phone interviewers",
    access: on('survey', 'Si'),
    response: listOf(interviewerSchema),
    handle: async ({ params }) => ({
      items: await show(await Interviewers.find({ surveyId: params.id }).sort({ email: 1 }).lean()),
      next: null,
    }),
  }),
  route({
    method: 'post',
    path: '/surveys/{id}/interviewers',
    summary: 'Add a phone interviewer',
    access: on('survey', 'Si'),
    body: z.strictObject({ email: emailSchema.toLowerCase() }),
    response: interviewerSchema,
    status: 201,
    async handle({ params: { id: surveyId }, body: { email } }) {
      if ((await Interviewers.countDocuments({ surveyId })) >= MOST_INTERVIEWERS) {
        throw new Problem('too-large', `A survey has at most ${MOST_INTERVIEWERS} interviewers.`);
      }
      const interviewer = { _id: newOrderedId(), surveyId, email };
      await admit(surveyId, [{ ...interviewer, name: '', attributes: {} }], true);
      await Interviewers.insertMany([interviewer], { lean: true }).catch(async (error: unknown) => {
        await runtime.removeInvitees({ surveyId, ids: [interviewer._id], erase: false });
        throw isDuplicateKey(error)
          ? invalidField('email', 'This interviewer is in the list already.', 'conflict')
          : error;
      });
      return (await show([interviewer]))[0]!;
    },
  }),
  route({
    method: 'delete',
    path: '/surveys/{id}/interviewers/{interviewerId}',
    summary: 'Remove a phone interviewer',
    access: on('survey', 'Si'),
    async handle({ params: { id: surveyId, interviewerId: _id } }) {
      found(await Interviewers.exists({ _id, surveyId }), 'interviewer');
      await runtime.removeInvitees({ surveyId, ids: [_id], erase: false });
      await Interviewers.deleteOne({ _id });
    },
  }),
];
