import { newId } from '@canvass/platform';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  ADMIN_PASSWORD,
  adminToken,
  ApiClient,
  CanvassProcess,
  eventually,
  Instance,
  startInstance,
} from '@canvass/platform/testing';
import { scratchFolder } from '@canvass/platform/testing/shell';
import { overhearEvents } from '@canvass/platform/testing/traces';
import { interview, surveyOf } from '@canvass/runtime/testing/respondent';
import { parse } from 'csv-parse/sync';
import { expect, onTestFinished, test } from 'vitest';

async function run(args: string[], variables) {
  const command = new CanvassProcess(args, variables);
  return { status: await command.ended, output: command.output };
}

const exported = async (client: ApiClient, id: string) =>
  parse((await client.send('GET', `/surveys/${id}/responses/export`)).bytes, { bom: true, columns: true });

test('a backup taken under load restores into an empty instance with equal exports', { timeout: 400_000 }, async () => {
  const folder = mkdtempSync(join(tmpdir(), 'canvass-backup-'));
  const started: CanvassProcess[] = [];
  onTestFinished(async () => {
    await Promise.all(started.map((one) => one.stop()));
    rmSync(folder, { recursive: true, force: true });
  });
  const file = join(folder, 'one.backup');
  const [first, second] = ['first', 'second'].map((name) => ({
    CANVASS_DATA: join(folder, name),
    CANVASS_ADMIN_PASSWORD: ADMIN_PASSWORD,
  }));
  const start = (variables) => started[started.push(new CanvassProcess(['start'], variables)) - 1].ready();

  const url = await start(first);
  const source = new Instance({ url, token: await adminToken(url), variables: first });
  const quotas = [{ name: 'All', when: { variable: 'n', op: 'answered' }, limit: 1_000_000 }];
  const survey = await source.publish(surveyOf([[{ code: 'n', type: 'numeric', text: 'N' }]], { quotas }));
  await source.admin.post(`/surveys/${survey.id}/reports`, { name: 'Kept' });
  const acknowledged: string[] = [];
  let [isLoading, next] = [true, 0];
  const respondent = async () => {
    while (isLoading) {
      const n = String(next++);
      if ((await interview(survey.url, { n })).state === 'complete') acknowledged.push(n);
    }
  };
  const load = Promise.all([respondent(), respondent()]);
  await eventually(() => acknowledged.length >= 20);
  const before = [...acknowledged];
  const made = await run(['backup', file], first).finally(() => (isLoading = false));
  await load;
  expect(made).toMatchObject({ status: 0 });
  expect(statSync(file).mode & 0o077).toBe(0);
  const original = new Map((await exported(source.admin, survey.id)).map((row) => [row.response_id, row]));

  expect((await run(['restore', file, '--replace'], first)).output).toContain('already runs');
  await started[0].stop();
  writeFileSync(join(folder, 'short.backup'), readFileSync(file).subarray(0, -20));
  expect((await run(['restore', join(folder, 'short.backup')], second)).output).toContain('not a whole Canvass backup');
  expect((await run(['restore', file], { ...second, CANVASS_SECRET: 'another secret'.repeat(3) })).output).toContain(
    'another secret',
  );
  expect(await run(['restore', file], second)).toMatchObject({ status: 0 });
  expect((await run(['restore', file], second)).output).toContain('This instance has data');

  // The token of the first instance shows that users and the secret came along.
  const restored = new ApiClient(await start(second), source.admin.token);
  const rows = await exported(restored, survey.id);
  expect(rows.map(({ n }) => n)).toEqual(expect.arrayContaining(before));
  const complete = rows.filter((row) => row.completed_at);
  expect(complete).toEqual(complete.map((row) => original.get(row.response_id)));
  expect((await restored.get(`/surveys/${survey.id}/counts`)).completed).toBe(complete.length);
  expect((await restored.all(`/surveys/${survey.id}/reports`)).map(({ name }) => name)).toContain('Kept');
});

test('an event that waited in NATS is delivered after a restore, and a restore that broke off blocks the start', async () => {
  const source = await startInstance({}, ['gateway', 'identity']);
  onTestFinished(() => source.stop());
  await (await source.addProcess(['mailer'])).stop();
  const { email } = await source.newUser();
  const events = await overhearEvents(source);
  onTestFinished(events.close);
  await source.stranger.post('/password-resets', { login: email });
  await eventually(() => events.heard.some(({ place }) => place.endsWith('MailRequested')));
  const isPublished = (db) =>
    db
      .collection('outbox')
      .countDocuments()
      .then((count) => count === 0);
  await eventually(() => source.inDatabase('identity', isPublished));
  const file = join(scratchFolder(), 'waiting.backup');
  expect(await run(['backup', file], source.variables)).toMatchObject({ status: 0 });

  const variables = { ...source.variables, CANVASS_NAMESPACE: `t${newId(8)}` };
  await new Instance({ variables }).inDatabase('identity', (db) => db.collection('unfinished_restore').insertOne({}));
  expect((await run(['start', 'identity'], variables)).output).toContain('has not finished');
  expect(await run(['restore', file], variables)).toMatchObject({ status: 0 });
  // The mailer starts only after the event has been published again.
  const restored = await startInstance(variables, ['gateway', 'identity']);
  onTestFinished(() => restored.stop());
  await eventually(() => restored.inDatabase('identity', isPublished));
  await restored.addProcess(['mailer']);
  expect((await restored.mailTo(email)).subject).toMatch(/password/i);
});
