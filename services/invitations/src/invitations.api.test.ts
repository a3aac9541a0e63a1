import { newId } from '@canvass/platform';
import { eventually, fileForm, sharedInstance } from '@canvass/platform/testing';
import { startHttp } from '@canvass/platform/testing/http';
import { interview, open, surveyOf, yesNo } from '@canvass/runtime/testing/respondent';
import { writeTable, writeZip } from '@canvass/tables';
import { buffer } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';

const canvass = sharedInstance();
const { admin } = canvass;
const WORDING = {
  name: 'First',
  subject: 'Invitation',
  message: 'Dear [NAME] of [unit]: [LINK]',
  reminderSubject: 'Reminder',
  reminderMessage: '[LINK]',
};

/** An invitation to a fresh survey, with helpers that speak of its people by first name. */
async function invitation(names = [], fields = {}, domain = `${newId(8)}.example.org`) {
  const survey = await canvass.publish(surveyOf([[yesNo('q')]], { settings: { access: 'invitation' } }));
  const path = `/invitations/${(await admin.post(`/surveys/${survey.id}/invitations`, { ...WORDING, ...fields })).id}`;
  const address = (name) => `${name}@${domain}`;
  const add = (added) =>
    admin.post(`${path}/invitees/import?wait=true`, {
      text: ['email,name,unit', ...added.map((name) => `${address(name)},${name},Sales`)].join('\n'),
    });
  if (names.length) await add(names);
  const invitees = (query = '') => admin.all(`${path}/invitees${query}`);
  const subjects = async (name) =>
    (await admin.get(`/mail/inbox?to=${address(name)}`)).items.map(({ subject }) => subject).reverse();
  /** Does something that sends, and waits until all of its mail has gone and been noted. */
  async function send(action) {
    await admin.post(`${path}/${action}`);
    await eventually(async () => (await admin.get(path)).status === 'completed');
    await eventually(async () => (await invitees()).every(({ status }) => status !== 'pending'));
  }
  return { survey, path, domain, address, add, invitees, subjects, send };
}

test('import, send, answer, and remind the others only', async () => {
  const { survey, path, address, invitees, subjects, send } = await invitation(['ann', 'bob']);
  await send('activate');
  const { text } = await canvass.mailTo(address('ann'));
  const [ann] = await invitees();
  expect(text).toContain(`Dear ann of Sales: ${ann.url}`);
  expect((await open(survey.url)).state).toBe('login');
  expect((await interview(ann.url, { q: 'yes' })).state).toBe('complete');
  expect((await open(ann.url)).state).toBe('answered');

  await send('remind');
  expect([await subjects('ann'), await subjects('bob')]).toEqual([['Invitation'], ['Invitation', 'Reminder']]);
  await expect.poll(invitees).toMatchObject([
    { status: 'ok', responded: 'finished', reminders: 0, responseId: expect.any(String) },
    { status: 'ok', responded: 'no', reminders: 1 },
  ]);
  expect(await admin.get(`${path}/funnel`)).toMatchObject({ invitees: 2, sent: 2, started: 1, finished: 1, failed: 0 });
  expect(await admin.get(`${path}/invitees/export?only=responded&delimiter=;&links=true`)).toBe(
    `\ufeffemail;name;unit;url\r\n${address('ann')};ann;Sales;${ann.url}\r\n`,
  );
  expect((await invitees('?only=not-responded')).map(({ name }) => name)).toEqual(['bob']);
});

test('a scheduled reminder goes once, and brings a late invitee the invitation instead', async () => {
  const { path, add, invitees, subjects } = await invitation(['early'], {
    reminders: ['2099-01-01T09:00'],
    timeZone: 'Europe/Oslo',
  });
  await admin.post(`${path}/activate`);
  await expect.poll(invitees).toMatchObject([{ status: 'ok' }]);
  await expect.poll(() => admin.get(path)).toMatchObject({ status: 'active', nextRunAt: '2099-01-01T08:00:00.000Z' });
  await add(['late']);
  // The day comes.
  const due = { $set: { 'reminders.0.at': new Date(), wakeAt: new Date() } };
  await canvass.inDatabase('invitations', (db) =>
    db.collection('invitations').updateOne({ _id: path.split('/')[2] }, due),
  );
  await expect.poll(async () => (await admin.get(path)).status).toBe('completed');
  expect([await subjects('early'), await subjects('late')]).toEqual([['Invitation', 'Reminder'], ['Invitation']]);
});

test('saving deactivates, and what is missing is named', async () => {
  const { path, add, survey } = await invitation([], { sendAt: '2099-01-01T09:00:00Z' });
  expect((await admin.send('POST', `${path}/activate`)).body.code).toBe('no-invitees');
  await add(['ann']);
  expect((await admin.post(`${path}/activate`)).status).toBe('active');
  expect((await admin.put(path, WORDING)).status).toBe('inactive');
  const fault = async (fields) =>
    (await admin.send('POST', `/surveys/${survey.id}/invitations`, { ...WORDING, ...fields })).body.errors[0].path;
  expect(await fault({ sendAt: '2099-02-01T09:00', reminders: ['2099-01-01T09:00'] })).toBe('reminders');
  expect(await fault({ reminders: ['2099-01-01T09:00'], reminderMessage: '' })).toBe('reminderMessage');
});

test('a scanner that opens every link changes nothing, and one click opts out for good', async () => {
  const first = await invitation(['ann', 'bob']);
  await first.send('activate');
  const linksOf = async (name) => (await canvass.mailTo(first.address(name))).text.match(/http\S+/g);
  for (const link of await linksOf('ann'))
    for (const method of ['HEAD', 'GET']) expect((await fetch(link, { method })).status).toBe(200);
  expect((await admin.get(`/surveys/${first.survey.id}/counts`)).stored).toBe(0);

  const body = new FormData();
  body.set('List-Unsubscribe', 'One-Click');
  expect((await fetch((await linksOf('bob'))[1], { method: 'POST', body, redirect: 'manual' })).status).toBe(200);
  await first.send('remind');
  expect([await first.subjects('ann'), await first.subjects('bob')]).toEqual([
    ['Invitation', 'Reminder'],
    ['Invitation'],
  ]);

  const second = await invitation(['BOB'], {}, first.domain);
  await second.send('activate');
  expect(await second.invitees()).toMatchObject([{ status: 'opted-out', sentAt: null }]);
});

test('resending can change the text and reopen; deleting an invitee keeps the response', async () => {
  const { survey, path, address, invitees, send } = await invitation(['ann']);
  await send('activate');
  const [{ id, url }] = await invitees();
  await interview(url, { q: 'yes' });
  expect(await admin.post(`${path}/resend`, { ids: [id], subject: 'Again', reopen: true })).toEqual({
    sent: 1,
    reopened: 1,
    skipped: 0,
  });
  await canvass.mailTo(address('ann'), /Again/);
  expect((await interview(url, { q: 'no' })).state).toBe('complete');
  await admin.delete(`${path}/invitees`, { ids: [id] });
  expect((await open(url)).state).toBe('login');
  expect(await admin.get(`/surveys/${survey.id}/counts`)).toMatchObject({ stored: 1, completed: 1 });
});

test('good rows go in, bad ones are named, and duplicates are ignored in any letter case', async () => {
  const { path, invitees } = await invitation();
  const file = 'Staff 2026\n\nName;E-mail;No\nAnn;ann@example.org;007\nBad;nope;1\nAgain;ANN@example.org;2\n';
  expect(await admin.upload(`${path}/invitees/preview`, 'staff.csv', file)).toMatchObject({
    separator: ';',
    rejected: [{ row: 5 }],
  });
  expect(await invitees()).toEqual([]);
  const job = await admin.upload(`${path}/invitees/import`, 'staff.csv', file);
  await expect
    .poll(() => admin.get(`/jobs/${job.id}`))
    .toMatchObject({
      status: 'done',
      result: { imported: 1, duplicates: 1, rejected: [{ row: 5, reason: '"nope" is not an email address.' }] },
    });
  expect(await invitees()).toMatchObject([{ email: 'ann@example.org', name: 'Ann', attributes: { No: '007' } }]);
  expect(
    (await admin.send('POST', `${path}/invitees/import?wait=true`, fileForm('a.csv', '%PDF-1.7\n'))).body.detail,
  ).toContain('PDF');
});

test('a file that fails half-way adds nobody', async () => {
  const { path, invitees } = await invitation();
  const rows = Array.from({ length: 6000 }, (_, index) => `person${index}@example.org,Name`);
  const reply = await admin.send(
    'POST',
    `${path}/invitees/import?wait=true`,
    fileForm('a.csv', [...rows, `x@example.org${',x'.repeat(300)}`].join('\n')),
  );
  expect(reply.body).toMatchObject({ status: 413, detail: expect.stringContaining('Row 6001') });
  expect(await invitees()).toEqual([]);
});

test('a list takes a workbook and a zipped file from a URL, and feeds an invitation', async () => {
  const zip = await buffer(writeZip([{ name: 'people.txt', content: Buffer.from('Bo Berg <bo@example.org>') }]));
  const web = await startHttp((request, _body, response) =>
    request.url === '/moved' ? response.writeHead(302, { location: '/people.zip' }).end() : response.end(zip),
  );
  onTestFinished(web.close);
  const list = `/invitee-lists/${(await admin.post('/invitee-lists', { name: 'Regulars' })).id}`;
  const workbook = await buffer(
    writeTable('xlsx', [{ name: 'email' }, { name: 'unit' }], [[['ann@example.org', '=1+1']]]),
  );
  await admin.upload(`${list}/invitees/import?wait=true`, 'people.xlsx', workbook);
  await admin.post(`${list}/invitees/import?wait=true`, { url: `${web.url}/moved` });
  const [, bo] = await admin.all(`${list}/invitees`);
  expect((await admin.send('PATCH', `${list}/invitees/${bo.id}`, { email: 'Ann@example.org' })).status).toBe(409);
  await admin.patch(`${list}/invitees/${bo.id}`, { attributes: { unit: 'Lab' } });

  const { path, invitees, address } = await invitation();
  expect(await admin.post(`${path}/invitees/from-lists?wait=true`, { listIds: [list.split('/')[2]] })).toEqual({
    imported: 2,
    duplicates: 0,
  });
  expect(await invitees()).toMatchObject([
    { attributes: { unit: '=1+1' } },
    { name: 'Bo Berg', attributes: { unit: 'Lab' } },
  ]);
  await admin.post(`${list}/invitees/export`, { to: address('me') });
  expect(atob((await canvass.mailTo(address('me'))).attachments[0].base64)).toContain("ann@example.org,,'=1+1");
});

test('a copy has the wording and, if asked, the people, with links of their own', async () => {
  const { path, invitees, survey } = await invitation(['ann']);
  const copy = await admin.post(`${path}/copy?invitees=true`, { name: 'Second' });
  expect(copy).toMatchObject({ name: 'Second', subject: 'Invitation', status: 'inactive', invitees: 1 });
  const [{ url }] = await admin.all(`/invitations/${copy.id}/invitees`);
  expect(url).not.toBe((await invitees())[0].url);
  await admin.delete(`/surveys/${survey.id}`);
  await expect
    .poll(() =>
      canvass.inDatabase('invitations', (db) => db.collection('invitees').countDocuments({ ownerId: copy.id })),
    )
    .toBe(0);
});

test('an interviewer answers many times, and each response names them', async () => {
  const { survey } = await invitation();
  const { id, url } = await admin.post(`/surveys/${survey.id}/interviewers`, { email: 'Caller@example.org' });
  for (const q of ['yes', 'no']) expect((await interview(url, { q })).state).toBe('complete');
  const { items } = await admin.get(`/surveys/${survey.id}/responses`);
  for (const response of items)
    expect(JSON.stringify(await admin.get(`/surveys/${survey.id}/responses/${response.id}`))).toMatch(
      /Interviewer.*caller@example.org/,
    );
  expect(items).toHaveLength(2);
  await admin.delete(`/surveys/${survey.id}/interviewers/${id}`);
  expect((await open(url)).state).toBe('login');
});
