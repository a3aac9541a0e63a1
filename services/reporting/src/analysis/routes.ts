import { on, route } from '@canvass/platform';
import { z } from 'zod';
import { dataSetSchema, openStudy } from '../study/open-study';
import { analyse } from './analyse';
import { analysisRequestSchema, analysisSchema } from './schemas';

const variableSchema = z.object({
  code: z.string(),
  kind: z.enum(['single', 'multiple', 'number', 'date', 'text']),
  role: z.string(),
  label: z.string(),
  question: z.string().describe('Empty for the language and for attributes.'),
  questionLabel: z.string(),
  choices: z.array(z.object({ code: z.string(), label: z.string(), value: z.number().optional() })),
});

export const analysisRoutes = [
  route({
    method: 'post',
    path: '/surveys/{id}/analysis',
    summary: 'Analyse the responses',
    access: on('survey', ['Sr', 'Srv']),
    audit: false,
    body: analysisRequestSchema.prefault({}),
    response: analysisSchema,
    handle: async ({ params, body }) => analyse(await openStudy(params.id, body.data), body),
  }),
  route({
    method: 'get',
    path: '/surveys/{id}/analysis/variables',
    summary: 'List the variables that can be analysed',
    access: on('survey', ['Sr', 'Srv']),
    query: z.object({ data: dataSetSchema }),
    response: z.object({ language: z.string(), anonymous: z.boolean(), variables: z.array(variableSchema) }),
    async handle({ params, query }) {
      const study = await openStudy(params.id, query.data);
      const variables = [...study.design.variables, ...study.context].map((variable) => variableSchema.parse(variable));
      return { language: study.survey.language, anonymous: study.isAnonymous, variables };
    },
  }),
];
