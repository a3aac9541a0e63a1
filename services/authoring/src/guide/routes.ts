import { found, on, route } from '@canvass/platform';
import { z } from 'zod';
import { GuideEntries, recordStep, STEP_ACTIONS, STEPS } from './model';

const HISTORY_LENGTH = 50;
const entrySchema = z.object({ action: z.enum(STEP_ACTIONS), by: z.string(), at: z.date() });
const stepSchema = z.object({
  step: z.enum(STEPS),
  status: z.enum(['open', 'begun', 'completed']),
  history: z.array(entrySchema).describe('Newest first'),
});

export const guideRoutes = [
  route({
    method: 'get',
    path: '/surveys/{id}/guide',
    summary: "Read a survey's checklist of steps",
    access: on('survey', 'R'),
    response: z.object({ steps: z.array(stepSchema) }),
    async handle({ params }) {
      const steps = STEPS.map(async (step) => {
        const entries = await GuideEntries.find({ surveyId: params.id, step })
          .sort({ _id: -1 })
          .limit(HISTORY_LENGTH)
          .lean();
        const action = entries[0]?.action ?? 'reset';
        return stepSchema.parse({ step, status: action === 'reset' ? 'open' : action, history: entries });
      });
      return { steps: await Promise.all(steps) };
    },
  }),
  route({
    method: 'post',
    path: '/surveys/{id}/guide/{step}',
    summary: 'Mark a step of the guide',
    access: on('survey', 'M'),
    body: z.strictObject({ action: z.enum(STEP_ACTIONS) }),
    handle: ({ params, body, user }) =>
      recordStep(
        params.id,
        found(
          STEPS.find((step) => step === params.step),
          'step',
        ),
        body.action,
        user,
      ),
  }),
];
