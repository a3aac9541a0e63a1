import { PATIENT, runtime, service } from '../context';
import { Surveys } from '../surveys/model';
import { FINISHED } from '../unfinished';
import { Versions } from './model';

/** Gives the runtime the versions that it lacks. Harmless to repeat. */
export async function deliverVersions(surveyId: string): Promise<void> {
  const survey = await Surveys.findById(surveyId).lean();
  if (!survey?.undelivered) return;
  const owed = await Versions.find({ surveyId, version: { $gt: survey.deliveredVersion } })
    .sort({ version: 1 })
    .lean();
  for (const { version, json } of owed) {
    await runtime.publishVersion({ surveyId, version, definitionJson: json }, PATIENT);
    await Surveys.updateOne({ _id: surveyId }, { $max: { deliveredVersion: version } });
  }
  await Surveys.updateOne(
    { _id: surveyId, $expr: { $eq: ['$version', '$deliveredVersion'] } },
    { $unset: { undelivered: 1 } },
  );
}

/** Finishes what a crash or an absent runtime left undone. */
export async function deliverOwedVersions(): Promise<void> {
  for (const surveyId of await Surveys.distinct('_id', { undelivered: true, ...FINISHED })) {
    await deliverVersions(surveyId).catch((err: unknown) =>
      service.log.warn({ err, surveyId }, 'A version is still undelivered'),
    );
  }
}
