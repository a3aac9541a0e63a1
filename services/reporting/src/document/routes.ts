import { invalidField, on, route, type User } from '@canvass/platform';
import { reportSchema, variableCodeSchema, type ReportDocument, type TextList } from '@canvass/reports';
import type { Resource } from '@canvass/contracts/platform/v1/resources';
import { z } from 'zod';
import { service } from '../context';
import { definitionOf, findReport, onReport, READERS } from '../reports/model';
import { dataSetSchema, openLatestKnownStudy } from '../study/open-study';
import { textListBlocks } from './blocks/texts';
import { buildDocument, openScope } from './build-document';
import { elementListing } from './element-sections';
import { MOST_DRILLS } from './scope';

const viewSchema = z.strictObject({
  drills: z.array(z.string().max(700)).max(MOST_DRILLS).default([]).describe('Each is "variable:choice".'),
  data: dataSetSchema,
});
const previewSchema = viewSchema.extend({ definition: reportSchema });

export const listSchema = z.strictObject({
  variable: variableCodeSchema,
  page: z.coerce.number().int().min(1).default(1),
  search: z.string().trim().max(200).default(''),
});

const documentSchema = z
  .looseObject({ title: z.string(), responses: z.number().nullable(), sections: z.array(z.looseObject({})) })
  .describe('Sections of charts, tables, figures and texts, with every figure formatted for display.')
  .meta({ id: 'ReportDocument' }) as unknown as z.ZodType<ReportDocument, ReportDocument>;

const textListSchema = z.object({
  total: z.number(),
  page: z.number(),
  pageSize: z.number(),
  items: z.array(z.object({ text: z.string(), responseId: z.string().optional() })),
});

export const maySeeResponses = async (user: User, survey: Resource) =>
  (await service.access.rightsOf(user)).may('Srv', survey);

export const documentRoutes = [
  route({
    method: 'post',
    path: '/reports/{id}/results',
    summary: 'Calculate a report',
    access: onReport(READERS),
    audit: false,
    body: viewSchema,
    response: documentSchema,
    async handle({ params, body: { drills, data }, user, resource }) {
      const definition = definitionOf(await findReport(params.id));
      const view = { drills, withResponseIds: await maySeeResponses(user, resource) };
      return buildDocument(await openLatestKnownStudy(resource.id, data), definition, view);
    },
  }),
  route({
    method: 'post',
    path: '/surveys/{id}/reports/preview',
    summary: 'Calculate a report that is not saved',
    access: on('survey', READERS),
    audit: false,
    body: previewSchema,
    response: documentSchema,
    async handle({ body: { definition, drills, data }, user, resource }) {
      const view = { drills, withResponseIds: await maySeeResponses(user, resource) };
      return buildDocument(await openLatestKnownStudy(resource.id, data), definition, view);
    },
  }),
  route({
    method: 'post',
    path: '/surveys/{id}/reports/texts',
    summary: 'Page or search a list of texts in a report',
    access: on('survey', READERS),
    audit: false,
    body: previewSchema.extend({ list: listSchema }),
    response: textListSchema,
    async handle({ body: { definition, drills, data, list }, user, resource }) {
      const view = { drills, list, withResponseIds: await maySeeResponses(user, resource) };
      const { scope } = await openScope(await openLatestKnownStudy(resource.id, data), definition, view);
      const element = elementListing(scope, list.variable);
      if (!element) throw invalidField('list.variable', 'No element of the report lists this variable.');
      const blocks = await textListBlocks({ ...scope, element }, scope.presenter.variable(list.variable)!);
      const texts = blocks.find((block): block is TextList => block.type === 'texts');
      return texts ?? { total: 0, page: 1, pageSize: element.textsPerPage, items: [] };
    },
  }),
];
