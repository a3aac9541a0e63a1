import { createHash } from 'node:crypto';
import { download, Problem } from '@canvass/platform';
import { isDataFormat, type DataFormat, type FileFormat, type ReportDefinition } from '@canvass/reports';
import { LRUCache } from 'lru-cache';
import { buildDocument, openScope } from '../document/build-document';
import { variablesIn } from '../document/element-sections';
import type { View } from '../document/scope';
import { Wording } from '../document/wording';
import type { ExportPlan } from '../export/columns';
import { dataFile } from '../export/raw-data';
import { definitionOf, type StoredReport } from '../reports/model';
import { openLatestKnownStudy, openStudy, type DataSet } from '../study/open-study';
import type { Study } from '../study/study';
import { PAGE_POLICY } from './page-policy';
import { picturesIn } from './pictures';
import { render } from './renderer';
import { readViewQuery } from './view-query';

const PDF_TEXTS_PER_LIST = 1000;

export interface Audience {
  /** Came through a public link or a portal. */
  isOutsider?: boolean;
  withResponseIds?: boolean;
}

/** Files by their report and view for its cache period, and by their content so that an idle report is drawn once. */
const files = new LRUCache<string, Uint8Array>({
  maxSize: 32 * 2 ** 20,
  sizeCalculation: (bytes) => bytes.length,
  ttl: 600_000,
  ttlAutopurge: true,
});

/** Each question of the report's elements, once, in the survey's order. */
export function exportPlanOf(study: Study, { elements, rawData, values, weighting }: ReportDefinition): ExportPlan {
  const wanted = new Set(elements.flatMap((element) => variablesIn(study, element)));
  const variables = study.design.variables.filter((variable) => wanted.has(variable));
  return { settings: rawData, variables, values, isWeighted: Boolean(weighting) };
}

async function rawData(surveyId: string, definition: ReportDefinition, format: DataFormat, view: View, data: DataSet) {
  if (view.isShared && definition.settings.minimumGroupSize) {
    throw new Problem('forbidden', 'A report with a minimum group size does not share its raw data.');
  }
  const { scope } = await openScope(await openStudy(surveyId, data), definition, view);
  return dataFile(scope.study, scope.selection, exportPlanOf(scope.study, definition), format, definition.name);
}

async function drawn(
  surveyId: string,
  definition: ReportDefinition,
  format: 'html' | 'pdf',
  view: View,
  data: DataSet,
) {
  const study = await openLatestKnownStudy(surveyId, data);
  const textsPerPage = format === 'pdf' ? PDF_TEXTS_PER_LIST : undefined;
  const document = await buildDocument(study, definition, { ...view, textsPerPage });
  const pictures = format === 'pdf' ? await picturesIn(document) : {};
  const task = { format, document, pictures, responsesUrl: `/admin/surveys/${surveyId}/responses`, data };
  const key = createHash('sha256').update(JSON.stringify(task)).digest('base64');
  const bytes = files.get(key) ?? (await render(task));
  files.set(key, bytes);
  return bytes;
}

/** What is wrong with a report names its variables and filters, which is for its owner alone. */
async function withoutDetails(error: unknown, surveyId: string, definition: ReportDefinition): Promise<never> {
  if (!(error instanceof Problem) || error.kind !== 'unprocessable') throw error;
  const { labels } = new Wording(definition, (await openLatestKnownStudy(surveyId)).survey);
  throw new Problem('unprocessable', labels.unavailable, { code: error.options.code });
}

async function fileOf(report: StoredReport, format: FileFormat, query: URLSearchParams, audience: Audience) {
  const { isOutsider, withResponseIds } = audience;
  const definition = definitionOf(report);
  const { drills, list, data: wanted } = readViewQuery(query);
  const data = isOutsider ? 'real' : wanted;
  if (isDataFormat(format)) return rawData(report.surveyId, definition, format, { drills, isShared: isOutsider }, data);

  const view: View = { drills, list, isShared: true, withResponseIds: withResponseIds && format === 'html' };
  const key = JSON.stringify([report._id, report.revision, format, view, data]);
  const cached = files.get(key);
  const bytes = cached ?? (await drawn(report.surveyId, definition, format, view, data));
  if (!cached && definition.settings.cacheMinutes)
    files.set(key, bytes, { ttl: definition.settings.cacheMinutes * 60_000 });
  if (format === 'pdf')
    return download(bytes, `${definition.heading || definition.name}.pdf`, 'application/pdf', { inline: true });
  return new Response(bytes as BodyInit, {
    headers: { 'content-type': 'text/html; charset=utf-8', 'content-security-policy': PAGE_POLICY },
  });
}

/** One of a report's files. The caller has checked that this audience may have it. */
export async function reportFile(report: StoredReport, format: FileFormat, query: URLSearchParams, audience: Audience) {
  const response = await fileOf(report, format, query, audience).catch((error: unknown) =>
    audience.isOutsider ? withoutDetails(error, report.surveyId, definitionOf(report)) : Promise.reject(error),
  );
  response.headers.set('cache-control', 'no-store');
  response.headers.set('x-robots-tag', 'noindex');
  return response;
}
