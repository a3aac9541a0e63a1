import { found, pagesApp, parseInput, Problem, route, type User } from '@canvass/platform';
import { FILE_FORMATS, isDataFormat } from '@canvass/reports';
import { MEDIA_TYPES } from '@canvass/tables';
import { z } from 'zod';
import { service } from '../context';
import { maySeeResponses } from '../document/routes';
import { codebookFile } from '../export/raw-data';
import { codebookFormat } from '../export/routes';
import { definitionOf, findReport, onReport, READERS, type StoredReport } from '../reports/model';
import { dataSetSchema, openStudy } from '../study/open-study';
import { exportPlanOf, reportFile, type Audience } from './report-file';

export const fileRoutes = [
  route({
    method: 'get',
    path: '/reports/{id}/files/{format}',
    summary: 'Download a report as html or pdf, or its raw data as csv, xlsx or sav',
    access: onReport(READERS),
    query: z.object({
      drill: z.string().optional().describe('"variable:choice"; may be repeated.'),
      data: dataSetSchema,
    }),
    produces: ['text/html', 'application/pdf', ...Object.values(MEDIA_TYPES)],
    async handle({ params, user, resource, c }) {
      const { format } = parseInput(z.object({ format: z.enum(FILE_FORMATS) }), params);
      if (isDataFormat(format)) await service.access.require(user, 'survey', 'Srv', resource.id);
      return reportFile(await findReport(params.id), format, new URL(c.req.url).searchParams, {});
    },
  }),
  route({
    method: 'get',
    path: '/reports/{id}/codebook',
    summary: "Download the codebook of a report's raw data",
    access: onReport(READERS),
    query: z.object({ format: codebookFormat, data: dataSetSchema }),
    produces: [MEDIA_TYPES.csv, MEDIA_TYPES.xlsx],
    async handle({ params, query, resource }) {
      const definition = definitionOf(await findReport(params.id));
      const study = await openStudy(resource.id, query.data);
      return codebookFile(study, exportPlanOf(study, definition), query.format, definition.name);
    },
  }),
];

async function audienceOf(report: StoredReport, user: User | undefined): Promise<Audience> {
  const isPublic = definitionOf(report).settings.visibility === 'public';
  const [survey] = await service.access.locate('survey', [report.surveyId]);
  const isReader = user && (await service.access.rightsOf(user)).may(READERS, found(survey, 'report'));
  if (isReader) return { withResponseIds: await maySeeResponses(user, survey!) };
  if (isPublic && found(survey, 'report')) return { isOutsider: true };
  throw user
    ? new Problem('forbidden', 'This report is private, and your account has no access to its survey.')
    : new Problem('unauthenticated', 'This report is private. Sign in at /admin/ and open this address again.');
}

export const reportPages = pagesApp().get('/reports/:id/:format{pdf}?', async (c) => {
  const report = await findReport(c.req.param('id'));
  const audience = await audienceOf(report, c.var.caller.user);
  return reportFile(report, c.req.param('format') ? 'pdf' : 'html', new URL(c.req.url).searchParams, audience);
});
