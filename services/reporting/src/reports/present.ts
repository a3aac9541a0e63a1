import { reportSchema } from '@canvass/reports';
import { z } from 'zod';
import { service } from '../context';
import { problemsOf } from '../document/problems';
import { openLatestKnownStudy } from '../study/open-study';
import { definitionOf, type StoredReport } from './model';

export const listedReportSchema = z
  .object({
    id: z.string(),
    surveyId: z.string(),
    name: z.string(),
    description: z.string(),
    visibility: z.enum(['private', 'public']),
    url: z.string().describe('The HTML page. Anyone with this address can open a public report.'),
    revision: z.number(),
    updatedAt: z.string(),
    problems: z.array(z.object({ path: z.string(), message: z.string() })),
  })
  .meta({ id: 'ListedReport' });

export const fullReportSchema = listedReportSchema.extend({ definition: reportSchema }).meta({ id: 'Report' });

/** Reports of one survey as the API gives them, each checked against the survey as it is now. */
export async function present(surveyId: string, reports: StoredReport[]) {
  const study = await openLatestKnownStudy(surveyId, 'auto');
  const { baseUrl } = await service.settings.read();
  return reports.map((report) => {
    const definition = definitionOf(report);
    return {
      id: report._id,
      surveyId,
      name: definition.name,
      description: definition.description,
      visibility: definition.settings.visibility,
      url: `${baseUrl}/reports/${report._id}`,
      revision: report.revision,
      updatedAt: report.updatedAt.toISOString(),
      problems: problemsOf(study, definition),
      definition,
    };
  });
}

export const presentOne = async (report: StoredReport) => (await present(report.surveyId, [report]))[0]!;

export const presentListed = async (surveyId: string, reports: StoredReport[]) =>
  (await present(surveyId, reports)).map(({ definition, ...listed }) => listed);
