import { findPage, listOf, on, pageQuery, Problem, route } from '@canvass/platform';
import { reportSchema, type ReportDefinition } from '@canvass/reports';
import { z } from 'zod';
import { service } from '../context';
import {
  addReports,
  asPrivate,
  definitionOf,
  findReport,
  onReport,
  provideStandardReports,
  READERS,
  removeReports,
  Reports,
  type StoredReport,
} from './model';
import { fullReportSchema, listedReportSchema, presentListed, presentOne } from './present';

const nameSchema = z.strictObject({ name: reportSchema.shape.name });

async function save({ _id, revision }: Pick<StoredReport, '_id' | 'revision'>, definition: ReportDefinition) {
  const change = { definitionJson: JSON.stringify(definition), updatedAt: new Date(), revision: revision + 1 };
  const saved = await Reports.findOneAndUpdate({ _id, revision }, change, { returnDocument: 'after' }).lean();
  if (!saved) throw new Problem('stale', 'The report has changed since you loaded it. Load it again.');
  return presentOne(saved);
}

export const reportRoutes = [
  route({
    method: 'get',
    path: '/surveys/{id}/reports',
    summary: "List a survey's reports",
    access: on('survey', READERS),
    query: pageQuery,
    response: listOf(listedReportSchema),
    async handle({ params: { id }, query }) {
      await provideStandardReports(id);
      const { items, next } = await findPage(Reports, { surveyId: id }, query, { by: 'order' });
      return { items: await presentListed(id, items), next };
    },
  }),
  route({
    method: 'post',
    path: '/surveys/{id}/reports',
    summary: 'Create a report',
    access: on('survey', 'Sr'),
    body: reportSchema,
    response: fullReportSchema,
    handle: async ({ params, body }) => presentOne((await addReports(params.id, [body]))[0]!),
  }),
  route({
    method: 'get',
    path: '/reports/{id}',
    summary: 'Read a report',
    access: onReport(READERS),
    response: fullReportSchema,
    handle: async ({ params }) => presentOne(await findReport(params.id)),
  }),
  route({
    method: 'put',
    path: '/reports/{id}',
    summary: 'Change a report',
    access: onReport('Sr'),
    query: z.object({
      revision: z.coerce.number().int().optional().describe('Refuses the change if the report is newer.'),
    }),
    body: reportSchema,
    response: fullReportSchema,
    async handle({ params, query, body }) {
      const report = await findReport(params.id);
      return save({ ...report, revision: query.revision ?? report.revision }, body);
    },
  }),
  route({
    method: 'patch',
    path: '/reports/{id}',
    summary: 'Rename a report',
    access: onReport('Sr'),
    body: nameSchema,
    response: fullReportSchema,
    async handle({ params, body }) {
      const report = await findReport(params.id);
      return save(report, { ...definitionOf(report), ...body });
    },
  }),
  route({
    method: 'post',
    path: '/reports/{id}/copy',
    summary: 'Copy a report',
    access: onReport('Sr'),
    body: nameSchema,
    response: fullReportSchema,
    async handle({ params, body }) {
      const report = await findReport(params.id);
      const [copy] = await addReports(report.surveyId, [asPrivate({ ...definitionOf(report), ...body })]);
      return presentOne(copy!);
    },
  }),
  route({
    method: 'delete',
    path: '/reports/{id}',
    summary: 'Delete a report',
    access: onReport('Sr'),
    handle: ({ params }) => service.db.transaction((session) => removeReports({ _id: params.id }, session)),
  }),
];
