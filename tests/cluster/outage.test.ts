import { eventually, startInstance } from '@canvass/platform/testing';
import { startSmtp } from '@canvass/platform/testing/smtp';
import { open, surveyOf } from '@canvass/runtime/testing/respondent';
import { expect, onTestFinished, test } from 'vitest';
import { startServers } from './servers';

test('while the database is down a page comes back with its answers, and the operator gets one mail', async () => {
  const [servers, smtp] = [await startServers(1), await startSmtp()];
  onTestFinished(() => Promise.all([servers.stop(), smtp.close()]));
  const canvass = await startInstance({ ...servers.variables, SMTP_URL: smtp.url }, [
    'gateway',
    'identity',
    'authoring',
    'runtime',
    'mailer',
  ]);
  onTestFinished(() => canvass.stop());
  await canvass.admin.patch('/settings', { errorMailAddress: 'operator@example.org' });
  // A test mail has the mailer read the settings now, so that it knows the address before the outage.
  await canvass.admin.post('/mail/test', { to: 'test@example.org' });
  const { id, url } = await canvass.publish(surveyOf([[{ code: 'q', type: 'text', text: 'Say' }]]));
  const page = await open(url);

  await servers.members[0].kill();
  const returned = await page.next({ q: 'Kept in the form' });
  expect([returned.reply.status, returned.state, returned.values.q], canvass.log).toEqual([
    503,
    'page',
    ['Kept in the form'],
  ]);
  await expect.poll(async () => (await fetch(`${canvass.url}/readyz`)).status).toBe(503);
  await expect.poll(() => smtp.mailsTo('operator@example.org')).toHaveLength(1);

  servers.members[0].start();
  await eventually(async () => (await returned.next()).state === 'complete', 120_000);
  await expect.poll(() => canvass.admin.get(`/surveys/${id}/counts`)).toMatchObject({ stored: 1, completed: 1 });
  expect(await smtp.mailsTo('operator@example.org')).toMatchObject([{ subject: 'Canvass: errors were logged' }]);
});
