import { found, listOf, route } from '@canvass/platform';
import { questionsOf, toSurvey } from '@canvass/survey';
import { z } from 'zod';
import { service } from '../context';
import { definitionSchema } from '../drafts/http';
import { createSurvey } from '../surveys/create';

import { createdSchema, folderQuery } from '../surveys/routes';
import { simulate } from '../trials/routes';
import { publish } from '../versions/publish';
import courseEvaluation from './course-evaluation.json';
import customerSatisfaction from './customer-satisfaction.json';
import employeeEngagement from './employee-engagement.json';
import eventFeedback from './event-feedback.json';
import netPromoter from './net-promoter.json';
import productConcept from './product-concept.json';
import researchConsent from './research-consent.json';
import websiteUsability from './website-usability.json';

const TEMPLATES = new Map<string, unknown>([
  ['customer-satisfaction', customerSatisfaction],
  ['employee-engagement', employeeEngagement],
  ['course-evaluation', courseEvaluation],
  ['event-feedback', eventFeedback],
  ['net-promoter', netPromoter],
  ['research-consent', researchConsent],
  ['product-concept', productConcept],
  ['website-usability', websiteUsability],
]);

const SAMPLE = { name: 'Sample: customer satisfaction', description: 'A sample survey. Its responses are simulated.' };
const SAMPLE_RESPONDENTS = 300;

export const templateRoutes = [
  route({
    method: 'get',
    path: '/survey-templates',
    summary: 'List the ready-made surveys',
    access: 'signed-in',
    response: listOf(z.object({ id: z.string(), name: z.string(), description: z.string(), questions: z.number() })),
    async handle() {
      const items = [...TEMPLATES].map(([id, template]) => {
        const survey = toSurvey(template);
        return { id, name: survey.name, description: survey.description ?? '', questions: questionsOf(survey).length };
      });
      return { items, next: null };
    },
  }),
  route({
    method: 'get',
    path: '/survey-templates/{template}',
    summary: 'Read a ready-made survey, to create your own from it',
    access: 'signed-in',
    response: definitionSchema,
    handle: async ({ params }) => toSurvey(found(TEMPLATES.get(params.template), 'template')),
  }),
  route({
    method: 'post',
    path: '/surveys/sample',
    summary: 'Create the sample survey, with simulated responses',
    access: 'signed-in',
    query: folderQuery,
    response: createdSchema,
    status: 201,
    async handle({ query, user }) {
      await service.access.require(user, 'folder', 'Cs', query.folder);
      const sample = toSurvey({ ...customerSatisfaction, ...SAMPLE });
      const survey = await createSurvey(query.folder, sample, user, async (id) => {
        await publish(id, user);
        await simulate(id, SAMPLE_RESPONDENTS, 1);
      });
      return { id: survey._id, name: survey.name };
    },
  }),
];
