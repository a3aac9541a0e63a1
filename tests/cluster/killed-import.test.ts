import { fileForm, startInstance } from '@canvass/platform/testing';
import { surveyOf, yesNo } from '@canvass/runtime/testing/respondent';
import { expect, onTestFinished, test } from 'vitest';

const ROWS = 5_000;
const lines = (heading, lineOf) => [heading, ...Array.from({ length: ROWS }, (_, n) => lineOf(n))].join('\n');

test('imports of responses and of panelists leave only an audit entry when their process is killed', async () => {
  const canvass = await startInstance();
  onTestFinished(() => canvass.stop());
  const { admin } = canvass;
  const { id } = await canvass.publish(surveyOf([[yesNo('a')]]));
  const panel = await admin.get('/panel');
  await admin.upload(`/surveys/${id}/responses/import?wait=true`, 'kept.csv', 'a\nno');
  await admin.upload('/panel/panelists/import?wait=true', 'kept.csv', 'email\nkept@example.org');
  const stored = async () => [
    (await admin.get(`/surveys/${id}/counts`)).stored,
    await canvass.inDatabase('panel', (db) => db.collection('panelists').countDocuments()),
  ];

  // An open transaction holds what each import writes last, so neither can end before the kill.
  await canvass.inDatabase('runtime', (runtime) =>
    runtime.client.withSession(async (session) => {
      const panelists = runtime.client.db(runtime.databaseName.replace(/runtime$/, 'panel')).collection('panelists');
      const mark = (countedFor, options) =>
        runtime.collection('surveys').updateOne({ _id: id }, { $set: { countedFor } }, options);
      // The import's last write removes this mark, and only waits if there is one to remove.
      await mark('present');
      session.startTransaction();
      await mark('held', { session });
      await panelists.insertOne({ panelId: panel.id, email: `p${ROWS - 1}@example.org` }, { session });
      await admin.post(
        `/surveys/${id}/responses/import`,
        fileForm(
          'lost.csv',
          lines('a', () => 'yes'),
        ),
      );
      await admin.post(
        '/panel/panelists/import',
        fileForm(
          'lost.csv',
          lines('email', (n) => `p${n}@example.org`),
        ),
      );
      await expect.poll(async () => Math.min(...(await stored()))).toBeGreaterThan(1);
      await canvass.stop();
      await session.abortTransaction();
    }),
  );

  await canvass.addProcess([], { PORT: new URL(canvass.url).port });
  for (const service of ['runtime', 'panel']) {
    await canvass.inDatabase(service, (db) => db.collection('leases').deleteMany({ _id: /^(loads|imports) / }));
    await canvass.inDatabase(service, (db) => db.collection('outbox').updateMany({}, { $unset: { heldUntil: 1 } }));
  }
  await expect.poll(stored).toEqual([1, 1]);
  expect((await admin.post(`/surveys/${id}/analysis`, {})).responses).toBe(1);
  await expect
    .poll(async () => (await admin.all('/audit?search=interrupted')).map(({ path }) => path).sort())
    .toEqual(['/panel/panelists/import', `/surveys/${id}/responses/import`]);
});
