import { ReportDeleted } from '@canvass/contracts/reporting/v1/reports';
import { found, newId, newOrderedId, on, Problem, type Permission } from '@canvass/platform';
import { reportSchema, standardReports, type ReportDefinition } from '@canvass/reports';
import type { ClientSession } from 'mongoose';
import { service } from '../context';
import { openDesign } from '../study/open-study';

export const MOST_REPORTS = 1000;

export interface StoredReport {
  _id: string;
  surveyId: string;
  /** Sorts a survey's reports by age. The id is unguessable instead, as it is a public report's address. */
  order: string;
  /** As JSON, since its keys are variable codes, which may hold dots. */
  definitionJson: string;
  revision: number;
  updatedAt: Date;
}

export const Reports = service.db.model<StoredReport>('reports', [{ surveyId: 1, order: 1, _id: 1 }]);

/** Marks the surveys that have had their standard reports, so that deleted ones stay deleted. */
const Provided = service.db.model<{ _id: string }>('provided_surveys');

export const definitionOf = ({ definitionJson }: StoredReport) => reportSchema.parse(JSON.parse(definitionJson));

export const findReport = async (id: string) => found(await Reports.findById(id).lean(), 'report');

export const READERS: Permission[] = ['Sr', 'Srv'];

/** A report has the permissions of its survey. */
export const onReport = (permission: Permission | Permission[]) =>
  on('survey', permission, async ({ id }) => (await findReport(id!)).surveyId);

async function insert(
  surveyId: string,
  definitions: ReportDefinition[],
  session: ClientSession,
): Promise<StoredReport[]> {
  if ((await Reports.countDocuments({ surveyId }).session(session)) + definitions.length > MOST_REPORTS) {
    throw new Problem('unprocessable', `A survey has at most ${MOST_REPORTS} reports.`, { code: 'too-many-reports' });
  }
  const reports = definitions.map((definition) => ({
    _id: newId(20),
    surveyId,
    order: newOrderedId(),
    definitionJson: JSON.stringify(definition),
    revision: 1,
    updatedAt: new Date(),
  }));
  await Reports.insertMany(reports, { lean: true, session });
  return reports;
}

async function markProvided(surveyId: string, session: ClientSession): Promise<boolean> {
  const { upsertedCount } = await Provided.updateOne(
    { _id: surveyId },
    { $setOnInsert: { _id: surveyId } },
    { upsert: true, session },
  );
  return upsertedCount > 0;
}

/** Gives a survey its summary and comment report, the first time that anyone looks for its reports. */
export async function provideStandardReports(surveyId: string): Promise<void> {
  if (await Provided.exists({ _id: surveyId })) return;
  const { survey } = await openDesign(surveyId);
  await service.db.transaction(async (session) => {
    if (await markProvided(surveyId, session)) await insert(surveyId, standardReports(survey.language), session);
  });
}

export async function addReports(surveyId: string, definitions: ReportDefinition[]): Promise<StoredReport[]> {
  await provideStandardReports(surveyId);
  return service.db.transaction((session) => insert(surveyId, definitions, session));
}

export async function removeReports(
  filter: { _id: string } | { surveyId: string },
  session: ClientSession,
): Promise<void> {
  for (const { _id } of await Reports.find(filter, '_id').session(session).lean()) {
    await service.events.record(ReportDeleted, { reportId: _id }, session);
  }
  await Reports.deleteMany(filter, { session });
}

/** With no definitions the survey is as new again, and gets the standard reports when they are next looked for. */
export function replaceReports(surveyId: string, definitions: ReportDefinition[]): Promise<void> {
  return service.db.transaction(async (session) => {
    await removeReports({ surveyId }, session);
    if (!definitions.length) return void (await Provided.deleteOne({ _id: surveyId }, { session }));
    await markProvided(surveyId, session);
    await insert(surveyId, definitions, session);
  });
}

export const removeReportsOf = (surveyId: string) => replaceReports(surveyId, []);

/** A copy never inherits an audience. */
export const asPrivate = (definition: ReportDefinition): ReportDefinition => ({
  ...definition,
  settings: { ...definition.settings, visibility: 'private' },
});
