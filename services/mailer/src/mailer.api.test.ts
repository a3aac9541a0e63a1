import { eventually, startInstance } from '@canvass/platform/testing';
import { startHttp } from '@canvass/platform/testing/http';
import { startSmtp } from '@canvass/platform/testing/smtp';
import { example, interview, surveyOf, yesNo } from '@canvass/runtime/testing/respondent';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const SERVICES = ['gateway', 'identity', 'authoring', 'runtime', 'invitations', 'mailer'];

async function invite(canvass, addresses, definition = example('benchmark')) {
  const survey = await canvass.publish(definition);
  const wording = {
    name: 'N',
    subject: 'Hello [NAME]',
    message: '[LINK]',
    reminderSubject: 'Reminder',
    reminderMessage: '[LINK]',
  };
  const { id } = await canvass.admin.post(`/surveys/${survey.id}/invitations`, wording);
  await canvass.admin.post(`/invitations/${id}/invitees/import?wait=true`, { text: addresses.join('\n') });
  await canvass.admin.post(`/invitations/${id}/activate`);
  const path = `/invitations/${id}`;
  const statuses = async () => (await canvass.admin.all(`${path}/invitees`)).map(({ status }) => status);
  const completed = () => eventually(async () => (await canvass.admin.get(path)).status === 'completed', 150_000);
  return { path, statuses, completed };
}

describe('by SMTP', () => {
  let canvass, main, alternative;
  let deferrals = 1;
  let answerHeld;
  const server = ({ port }) => ({ host: '127.0.0.1', port, security: 'none', user: '' });

  beforeAll(async () => {
    main = await startSmtp((address) => {
      if (address.startsWith('gone')) return [550, '5.1.1 No such user'];
      if (address.startsWith('typo')) return new Promise((resolve) => (answerHeld = resolve));
      if (address.startsWith('later') && deferrals-- > 0) return [451, 'Try later'];
    });
    alternative = await startSmtp();
    canvass = await startInstance({}, SERVICES);
    await canvass.admin.patch('/settings', {
      mainMailServer: server(main),
      alternativeMailServer: server(alternative),
      senderAddress: 'surveys@example.org',
    });
  });
  afterAll(() => Promise.all([canvass.stop(), main.close(), alternative.close()]));

  test('a refusal marks the invitee and stops further mail, and a deferral is tried again', async () => {
    const { statuses } = await invite(canvass, [
      'fine@example.org,"Eve\nBcc: x@example.org"',
      'gone@example.org,G',
      'later@example.org,L',
    ]);
    await expect.poll(statuses).toEqual(['ok', 'bounced', 'ok']);
    const [mail] = await main.mailsTo('fine@example.org');
    expect([mail.subject, mail.bcc, mail.from.value[0].address]).toEqual([
      'Hello Eve Bcc: x@example.org',
      undefined,
      'surveys@example.org',
    ]);
    expect(mail.headerLines.map(({ line }) => line)).toContain('List-Unsubscribe-Post: List-Unsubscribe=One-Click');

    await expect.poll((await invite(canvass, ['gone@example.org'])).statuses).toEqual(['blocked']);
    expect((await canvass.admin.get('/mail/stopped')).items).toMatchObject([
      { address: 'gone@example.org', cause: 'bounced' },
    ]);
    await canvass.admin.post('/mail/stopped/lift', { address: 'gone@example.org' });
    expect((await canvass.admin.get('/mail/stopped')).items).toEqual([]);
  });

  test('correcting an address takes back the mail to the wrong one, even in mid-attempt', async () => {
    const { path, statuses, completed } = await invite(canvass, ['typo@example.ogr']);
    await eventually(
      async () =>
        answerHeld &&
        (await canvass.inDatabase('invitations', (db) =>
          db.collection('invitees').findOne({ email: 'typo@example.ogr', queuedIn: { $exists: true } }),
        )),
    );
    const [{ id }] = await canvass.admin.all(`${path}/invitees`);
    await canvass.admin.patch(`${path}/invitees/${id}`, { email: 'right@example.org' });
    answerHeld([450, '4.1.2 Domain not found']);
    await completed();
    await canvass.admin.post(`${path}/send-pending`);
    await expect.poll(statuses).toEqual(['ok']);
    expect(await main.mailsTo('right@example.org')).toHaveLength(1);
  });

  test("a test mail reports the server's own words", async () => {
    expect((await canvass.admin.send('POST', '/mail/test', { to: 'gone2@example.org' })).body.detail).toContain(
      'No such user',
    );
    expect(await canvass.admin.post('/mail/test', { to: 'test@example.org' })).toEqual({ transport: 'smtp' });
  });

  test('a password reset overtakes a slow bulk send, which can be stopped and taken up again', async () => {
    await canvass.admin.patch('/settings', { mailsPerMinute: 1 });
    const addresses = Array.from({ length: 30 }, (_, index) => `slow${index}@example.org`);
    const { path, statuses, completed } = await invite(canvass, addresses);
    await expect.poll(statuses).toContain('ok');
    const user = await canvass.newUser();
    await canvass.stranger.post('/password-resets', { login: user.login });
    await expect.poll(() => main.mailsTo(user.email)).toHaveLength(1);
    expect((await canvass.admin.get(path)).status).toBe('sending');

    expect((await canvass.admin.post(`${path}/deactivate`)).status).toBe('inactive');
    await expect.poll(async () => (await canvass.admin.get('/mail')).queued).toBe(0);
    expect(await statuses()).toContain('pending');
    await canvass.admin.patch('/settings', { mailsPerMinute: 100_000 });
    await canvass.admin.post(`${path}/activate`);
    await completed();
    expect(
      main.received
        .map(({ to }) => to)
        .filter((to) => to.startsWith('slow'))
        .sort(),
    ).toEqual(addresses.sort());

    // Stopping a reminder does not make the invitation look unsent.
    await expect.poll(statuses).not.toContain('pending');
    await canvass.admin.patch('/settings', { mailsPerMinute: 1 });
    await canvass.admin.post(`${path}/remind`);
    const isDraining = (db) => db.collection('invitations').findOne({ _id: path.split('/')[2], draining: true });
    await eventually(() => canvass.inDatabase('invitations', isDraining));
    expect((await canvass.admin.post(`${path}/deactivate`)).schedule[0].doneAt).not.toBeNull();
    await canvass.admin.patch('/settings', { mailsPerMinute: 100_000 });
  });

  test('a reminder that waits is taken back when its invitee finishes, or opts out through another invitation', async () => {
    const addresses = Array.from({ length: 30 }, (_, index) => `waits${index}@example.org`);
    await (await invite(canvass, addresses)).completed();
    const { path, statuses, completed } = await invite(canvass, addresses, surveyOf([[yesNo('a')]]));
    await completed();
    await expect.poll(statuses).not.toContain('pending');
    await canvass.admin.patch('/settings', { mailsPerMinute: 1 });
    await canvass.admin.post(`${path}/remind`);
    const reminders = (db) =>
      db
        .collection('mails')
        .find({ batch: path.split('/')[2], _id: /reminder$/i })
        .toArray();
    const waiting = async () =>
      (await canvass.inDatabase('mailer', reminders)).filter(({ state, claim }) => state === 'queued' && !claim);
    const { to } = await eventually(async () => (await waiting()).at(-1));
    const { url } = (await canvass.admin.all(`${path}/invitees`)).find(({ email }) => email === to);
    await interview(url, { a: 'yes' });
    const withdrawn = async () =>
      (await canvass.inDatabase('mailer', reminders)).flatMap((mail) => (mail.state === 'withdrawn' ? mail.to : []));
    await expect.poll(withdrawn).toEqual([to]);

    const leaver = (await waiting()).at(-1).to;
    const [earlier] = await main.mailsTo(leaver);
    await fetch(/http\S+\/m\/\S+/.exec(earlier.text)[0], { method: 'POST' });
    expect((await withdrawn()).sort()).toEqual([to, leaver].sort());
    await canvass.admin.post(`${path}/deactivate`);
    await canvass.admin.patch('/settings', { mailsPerMinute: 100_000 });
  });

  test('a stored password is never shown', async () => {
    await canvass.admin.patch('/settings', {
      alternativeMailServer: { ...server(alternative), password: 'hush-hush' },
    });
    const stored = await canvass.inDatabase('identity', (db) => db.collection('settings').findOne());
    expect(stored.alternativeMailServer.password).toBeTruthy();
    expect(JSON.stringify([stored, await canvass.admin.get('/settings')])).not.toContain('hush-hush');
  });

  test('the alternative server takes over when the main one will not serve', async () => {
    const closed = await startSmtp(() => [421, 'Closing']);
    await canvass.admin.patch('/settings', { mainMailServer: server(closed) });
    await expect.poll((await invite(canvass, ['second@example.org'])).statuses).toEqual(['ok']);
    expect(await alternative.mailsTo('second@example.org')).toHaveLength(1);
    await closed.close();
  });
});

describe('through a stand-in for Mailjet', () => {
  let canvass, mailjet;
  const accepted = [];
  const calls = [];

  beforeAll(async () => {
    mailjet = await startHttp((request, body, response) => {
      const { Messages } = JSON.parse(body);
      calls.push({ url: request.url, size: Messages.length });
      const reply = (status, content) =>
        response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(content));
      if (calls.length === 1) return reply(429, {});
      const entries = Messages.map((message) => {
        if (message.To[0].Email.startsWith('bad'))
          return { Status: 'error', Errors: [{ StatusCode: 400, ErrorMessage: 'Invalid' }] };
        accepted.push(message);
        return { Status: 'success' };
      });
      reply(entries.some(({ Errors }) => Errors) ? 400 : 200, { Messages: entries });
    });
    canvass = await startInstance(
      { MAILJET_API_KEY: 'key', MAILJET_API_SECRET: 'very-secret', MAILJET_API_URL: mailjet.url },
      SERVICES,
    );
  });
  afterAll(() => Promise.all([canvass.stop(), mailjet.close()]));

  test('a batch is settled entry by entry, and events stop further mail', async () => {
    const names = ['bad', 'hard', 'soft', 'spam', 'blocked', ...Array.from({ length: 60 }, (_, index) => `p${index}`)];
    const { path, statuses, completed } = await invite(
      canvass,
      names.map((name) => `${name}@example.org`),
    );
    await expect.poll(statuses).toEqual(['error', ...new Array(64).fill('ok')]);
    expect(accepted).toHaveLength(64);
    expect(accepted[0]).toMatchObject({ TrackClicks: 'disabled', TextPart: expect.stringContaining('/s?s=') });
    expect(calls.filter(({ url, size }) => url !== '/v3.1/send' || size > 50)).toEqual([]);
    expect(canvass.log).not.toContain('very-secret');

    const hook = new URL((await canvass.admin.get('/mail')).mailjetWebhookUrl);
    const tell = async (events, password = hook.password) =>
      (
        await canvass.stranger.send('POST', '/mail/mailjet-events', events, {
          authorization: `Basic ${btoa(`${hook.username}:${password}`)}`,
        })
      ).status;
    const about = (name) => ({ CustomID: accepted.find(({ To }) => To[0].Email.startsWith(name)).CustomID });
    expect(await tell({ event: 'bounce', hard_bounce: true, ...about('hard') }, 'wrong')).toBe(401);
    expect(await tell({ event: 'bounce', hard_bounce: true, ...about('hard') })).toBe(200);
    const events = [
      { event: 'bounce', hard_bounce: false, ...about('soft') },
      { event: 'spam', ...about('spam') },
      { event: 'blocked', ...about('blocked') },
      { event: 'sent' },
    ];
    expect(await tell(events)).toBe(200);
    await expect.poll(async () => (await statuses()).slice(1, 5)).toEqual(['bounced', 'ok', 'complained', 'blocked']);

    await completed();
    await canvass.admin.post(`${path}/remind`);
    await completed();
    expect(accepted.filter(({ Subject }) => Subject === 'Reminder')).toHaveLength(61);
  });
});

test('with one of two replicas killed in mid-send of 5,000, none is lost and at most fifty are repeated', async ({
  onTestFinished,
}) => {
  const smtp = await startSmtp();
  const canvass = await startInstance({ SMTP_URL: smtp.url }, ['gateway', 'identity', 'authoring', 'runtime']);
  onTestFinished(() => Promise.all([canvass.stop(), smtp.close()]));
  const [doomed] = await Promise.all([1, 2].map(() => canvass.addProcess(['invitations', 'mailer'])));
  await eventually(
    async () =>
      (await canvass.admin.get('/cluster')).items.find(({ service }) => service === 'mailer').replicas.length === 2,
  );
  await canvass.admin.patch('/settings', { mailsPerMinute: 1_000_000 });
  await eventually(() => canvass.admin.get('/invitee-lists'));
  const { path, completed } = await invite(
    canvass,
    Array.from({ length: 5000 }, (_, index) => `p${index}@example.org`),
  );
  await eventually(() => smtp.received.length > 300);
  await doomed.stop('SIGKILL');
  await completed();
  expect(new Set(smtp.received.map(({ to }) => to)).size).toBe(5000);
  expect(smtp.received.length).toBeLessThanOrEqual(5050);
  await eventually(async () => (await canvass.admin.get(`${path}/funnel`)).sent === 5000);
}, 300_000);
