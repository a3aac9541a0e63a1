import { ReportsServiceService } from '@canvass/contracts/reporting/v1/reports';
import { invalidField, type User } from '@canvass/platform';
import { isDataFormat } from '@canvass/reports';
import { service } from '../context';
import type { Item, ItemInput } from './schema';

export const reports = service.client('reporting', ReportsServiceService);

/** The reports that these items link to, by id. */
export async function reportsIn(items: Item[]) {
  const reportIds = items.flatMap((item) => (item.type === 'report' ? [item.reportId] : []));
  const described = reportIds.length ? (await reports.describeReports({ reportIds })).reports : [];
  return new Map(described.map((report) => [report.id, report]));
}

/** Sharing a report needs Sr on its survey, and sharing its raw data Srv as well. */
export async function requireSharing(user: User, item: ItemInput): Promise<void> {
  if (item.type !== 'report') return;
  const [report] = (await reports.describeReports({ reportIds: [item.reportId] })).reports;
  if (!report) throw invalidField('reportId', 'There is no such report.', 'not-found');
  await service.access.require(user, 'survey', 'Sr', report.surveyId);
  if (!isDataFormat(item.format)) return;
  await service.access.require(user, 'survey', 'Srv', report.surveyId);
  if (report.minimumGroupSize) {
    throw invalidField('format', 'A report with a minimum group size cannot share its raw data.', 'unprocessable');
  }
}
