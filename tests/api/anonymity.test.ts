import { eventually, sharedInstance, startInstance } from '@canvass/platform/testing';
import { everythingStored, everythingWritten, overhearEvents } from '@canvass/platform/testing/traces';
import { interview, open, surveyOf } from '@canvass/runtime/testing/respondent';
import sharp from 'sharp';
import { expect, onTestFinished, test } from 'vitest';

test('nothing that is stored, streamed, logged, mailed or shown pairs an invitee with a fully anonymous response', async () => {
  const canvass = await startInstance({ CANVASS_LOG_LEVEL: 'debug' });
  const events = await overhearEvents(canvass);
  onTestFinished(() => Promise.all([canvass.stop(), events.close()]));
  const { admin } = canvass;
  const settings = { access: 'invitation', anonymity: 'full' };
  const quotas = [0, 1].map((n) => ({
    name: `Quota ${n}`,
    limit: 5,
    when: { variable: 'invitee.attribute1', op: 'contains', value: `t${n}` },
  }));
  const question = { code: 'q', type: 'text', text: 'Say', allowImages: true };
  const survey = await canvass.publish(surveyOf([[question]], { settings, quotas }));
  const picture = await sharp({ create: { width: 4, height: 4, channels: 3, background: 'red' } })
    .png()
    .toBuffer();
  const path = `/invitations/${(await admin.post(`/surveys/${survey.id}/invitations`, { name: 'N', subject: 'S', message: 'M' })).id}`;
  await admin.post(`${path}/invitees/import?wait=true`, {
    text: [0, 1, 2, 3].map((n) => `person${n}@example.org,Person${n},Unit${n}`).join('\n'),
  });
  await admin.post(`${path}/activate`);
  await eventually(
    async () => (await admin.get(`${path}/funnel`)).sent === 4 && (await admin.get(path)).status === 'completed',
  );
  await expect
    .poll(async () => (await admin.all(`${path}/invitees`)).map(({ status }) => status))
    .toEqual(Array(4).fill('ok'));
  const invitees = await admin.all(`${path}/invitees`);

  const began = Date.now();
  for (const n of [2, 0, 1]) {
    expect(
      (await interview(invitees[n].url, { q: `secret-answer-${n}`, q_image: new File([picture], 'me.png') })).state,
    ).toBe('complete');
    expect((await open(invitees[n].url)).state).toBe('answered');
  }
  const ended = Date.now();
  await admin.post(`${path}/remind`);
  await expect
    .poll(async () =>
      (await admin.all(`${path}/invitees`)).map(({ responded, reminders }) => `${responded} ${reminders}`),
    )
    .toEqual(['finished 0', 'finished 0', 'finished 0', 'no 1']);
  await expect
    .poll(() => admin.get(`/surveys/${survey.id}/responses/export?format=csv`))
    .toMatch(/(secret-answer.*){3}/s);

  const responses = await admin.all(`/surveys/${survey.id}/responses`);
  const asTraces = (place, items) => items.map((item) => ({ place, text: JSON.stringify(item) }));
  const traces = [
    ...(await everythingStored(canvass)),
    ...events.heard,
    ...asTraces('log', canvass.log.split('\n')),
    ...asTraces('invitees', await admin.all(`${path}/invitees`)),
    ...asTraces(
      'responses',
      await Promise.all(responses.map(({ id }) => admin.get(`/surveys/${survey.id}/responses/${id}`))),
    ),
    ...asTraces('export', (await admin.get(`/surveys/${survey.id}/responses/export?format=csv`)).split('\n')),
    ...asTraces(
      'mail',
      await Promise.all((await admin.all('/mail/inbox')).map(({ id }) => admin.get(`/mail/inbox/${id}`))),
    ),
  ];
  const mentioning = (marks, among = traces) => among.filter(({ text }) => marks.some((mark) => text.includes(mark)));
  const marksOfPeople = invitees.flatMap(({ id, email, name, attributes, url }) => [
    id,
    email,
    name,
    attributes.attribute1,
    url.split('k=')[1],
  ]);
  const ofPeople = mentioning(marksOfPeople);
  const ofResponses = mentioning(['secret-answer', ...responses.map(({ id }) => id)]);
  expect(ofPeople.length).toBeGreaterThan(10);
  expect(ofResponses.length).toBeGreaterThan(8);
  expect(ofPeople.filter((trace) => ofResponses.includes(trace))).toEqual([]);

  // Neither side tells when, or in which order, the three answered. A full hour is all that an anonymous response has.
  const timesIn = ({ text }) =>
    [...text.matchAll(/\d{4}-\d\d-\d\dT[\d:.]+Z|\b\d{13}\b/g)].map(([time]) => +time || Date.parse(time));
  const tellsTheTime = (trace) => timesIn(trace).some((time) => time > began && time < ended && time % 3_600_000);
  expect([...ofPeople, ...ofResponses].filter(tellsTheTime)).toEqual([]);
  expect(ofPeople.filter(({ place }) => place.includes('.events.canvass.runtime'))).toEqual([]);

  // The oplog has the time of every write, so no write that answering causes may name a person or a quota of theirs.
  const whileAnswering = (await everythingWritten(canvass)).filter(({ at }) => at > began && at <= ended);
  expect(
    whileAnswering.filter(({ text }) => text.includes('secret-answer') && text.includes('spent_tokens')),
  ).toHaveLength(3);
  expect(mentioning([...marksOfPeople, 'quota:'], whileAnswering)).toEqual([]);
  expect((await admin.get(`/surveys/${survey.id}/quotas`)).items.map(({ count }) => count)).toEqual([1, 1]);

  // The tokens lie in the order of their ids, and an image's chunks have ids that hold no time.
  const stored = (name) =>
    canvass.inDatabase('runtime', (db) => db.collection(name).find().hint({ $natural: 1 }).toArray());
  const tokens = (await stored('spent_tokens')).map(({ _id }) => _id);
  expect(tokens).toEqual(tokens.toSorted());
  expect(await canvass.inDatabase('runtime', (db) => db.collection('spent_tokens').options())).toHaveProperty(
    'clusteredIndex',
  );
  expect((await stored('uploads.chunks')).map(({ _id }) => typeof _id)).toEqual(Array(3).fill('string'));
});

async function inviteTwo(settings) {
  const canvass = sharedInstance();
  const question = { code: 'q', type: 'text', text: 'Say' };
  const { id } = await canvass.publish(
    surveyOf([[question]], { settings: { access: 'invitation', anonymity: 'full', ...settings } }),
  );
  const invitation = await canvass.admin.post(`/surveys/${id}/invitations`, { name: 'N', subject: 'S', message: 'M' });
  const path = `/invitations/${invitation.id}/invitees`;
  await canvass.admin.post(`${path}/import?wait=true`, { text: `a@${id}.example.org\nb@${id}.example.org` });
  const responded = async () => (await canvass.admin.all(path)).map((invitee) => invitee.responded);
  return { canvass, id, invitees: await canvass.admin.all(path), responded };
}

test('an anonymous invitee who may answer often counts as finished after the first time', async () => {
  const { canvass, id, invitees, responded } = await inviteTwo({ oncePer: 'unlimited' });
  for (const q of ['one', 'two']) expect((await interview(invitees[0].url, { q })).state).toBe('complete');
  expect(await responded()).toEqual(['finished', 'no']);
  expect((await canvass.admin.get(`/surveys/${id}/counts`)).completed).toBe(2);
});
