import { eventually, startInstance } from '@canvass/platform/testing';
import { everythingStored, overhearEvents } from '@canvass/platform/testing/traces';
import { interview, open, surveyOf } from '@canvass/runtime/testing/respondent';
import { expect, onTestFinished, test } from 'vitest';

test('nothing that is stored, streamed, logged, mailed or shown pairs an invitee with a fully anonymous response', async () => {
  const canvass = await startInstance({ CANVASS_LOG_LEVEL: 'debug' });
  const events = await overhearEvents(canvass);
  onTestFinished(() => Promise.all([canvass.stop(), events.close()]));
  const { admin } = canvass;
  const settings = { access: 'invitation', anonymity: 'full' };
  const survey = await canvass.publish(surveyOf([[{ code: 'q', type: 'text', text: 'Say' }]], { settings }));
  const path = `/invitations/${(await admin.post(`/surveys/${survey.id}/invitations`, { name: 'N', subject: 'S', message: 'M' })).id}`;
  await admin.post(`${path}/invitees/import?wait=true`, {
    text: [0, 1, 2, 3].map((n) => `person${n}@example.org,Person${n},Unit${n}`).join('\n'),
  });
  await admin.post(`${path}/activate`);
  await eventually(
    async () => (await admin.get(`${path}/funnel`)).sent === 4 && (await admin.get(path)).status === 'completed',
  );
  const invitees = await admin.all(`${path}/invitees`);

  const began = Date.now();
  for (const n of [2, 0, 1]) {
    expect((await interview(invitees[n].url, { q: `secret-answer-${n}` })).state).toBe('complete');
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
  const mentioning = (marks) => traces.filter(({ text }) => marks.some((mark) => text.includes(mark)));
  const ofPeople = mentioning(
    invitees.flatMap(({ id, email, name, attributes, url }) => [
      id,
      email,
      name,
      attributes.attribute1,
      url.split('k=')[1],
    ]),
  );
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
});
