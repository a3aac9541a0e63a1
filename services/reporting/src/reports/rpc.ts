import { ReportsServiceService } from '@canvass/contracts/reporting/v1/reports';
import { implement, parseInput } from '@canvass/platform';
import { FILE_FORMATS, reportSchema } from '@canvass/reports';
import { z } from 'zod';
import { reportFile } from '../output/report-file';
import {
  asPrivate,
  definitionOf,
  findReport,
  MOST_REPORTS,
  provideStandardReports,
  replaceReports,
  Reports,
} from './model';

const CHUNK_BYTES = 2 ** 20;
const importSchema = z.object({ reports: z.array(reportSchema).max(MOST_REPORTS) });

export const reportsRpc = implement(ReportsServiceService, {
  async exportReports({ surveyId }) {
    await provideStandardReports(surveyId);
    const reports = await Reports.find({ surveyId }).sort({ order: 1 }).lean();
    return { reportsJson: JSON.stringify(reports.map(definitionOf)) };
  },

  async importReports({ surveyId, reportsJson }) {
    const { reports } = parseInput(importSchema, { reports: JSON.parse(reportsJson || '[]') as unknown });
    if (surveyId) await replaceReports(surveyId, reports.map(asPrivate));
    return {};
  },

  async describeReports({ reportIds }) {
    const reports = (await Reports.find({ _id: { $in: reportIds } }).lean()).map((report) => {
      const { name, settings } = definitionOf(report);
      return { id: report._id, surveyId: report.surveyId, name, minimumGroupSize: settings.minimumGroupSize };
    });
    return { reports };
  },

  async *renderFile({ reportId, format, query }) {
    const known = parseInput(z.enum(FILE_FORMATS), format);
    const response = await reportFile(await findReport(reportId), known, new URLSearchParams(query), {
      isOutsider: true,
    });
    yield { headers: Object.fromEntries(response.headers), chunk: Buffer.alloc(0) };
    for await (const bytes of response.body ?? []) {
      for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
        yield { headers: {}, chunk: Buffer.from(bytes.subarray(at, at + CHUNK_BYTES)) };
      }
    }
  },
});
