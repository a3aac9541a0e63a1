import { sharedInstance } from '@canvass/platform/testing';
import { startHttp } from '@canvass/platform/testing/http';
import { interview, surveyOf, yesNo } from '@canvass/runtime/testing/respondent';
import { Webhook } from 'standardwebhooks';
import { expect, onTestFinished, test } from 'vitest';

const canvass = sharedInstance();
const { admin } = canvass;

/** A survey with a webhook whose receiver answers with the statuses given, and then with 200. */
async function hooked(statuses = [], settings = {}, events = ['response.completed']) {
  const requests = [];
  const receiver = await startHttp(({ headers }, body, response) => {
    requests.push({ headers, body });
    response.writeHead(statuses.shift() ?? 200).end();
  });
  onTestFinished(receiver.close);
  const survey = await canvass.publish(surveyOf([[yesNo('q')]], { settings }));
  const { id, secret } = await admin.post(`/surveys/${survey.id}/webhooks`, { url: receiver.url, events });
  const messages = () => requests.map(({ body, headers }) => new Webhook(secret).verify(body, headers));
  return { survey, id, requests, messages, log: () => admin.all(`/webhooks/${id}/deliveries`) };
}

test('a completed response is posted with a valid signature, tried again, and replayed under one id', async () => {
  const { survey, id, requests, messages, log } = await hooked([500]);
  await interview(`${survey.url}&opdata_source=poster`, { q: 'yes' });
  await expect
    .poll(log)
    .toMatchObject([{ type: 'response.completed', state: 'delivered', attempts: 2, outcome: 'HTTP 200' }]);
  expect(messages()[1]).toMatchObject({
    type: 'response.completed',
    data: { surveyId: survey.id, response: { answers: { q: 'yes' }, attributes: { opdata_source: 'poster' } } },
  });
  await admin.post(`/webhooks/${id}/deliveries/${(await log())[0].id}/replay`);
  await expect.poll(() => requests).toHaveLength(3);
  expect(new Set(requests.map(({ headers }) => headers['webhook-id'])).size).toBe(1);
});

test('a response too large for an event is posted whole', async () => {
  const { survey, messages } = await hooked();
  const questions = Array.from({ length: 14 }, (_, n) => ({
    code: `t${n}`,
    type: 'text',
    text: 'Tell',
    maxLength: 20_000,
  }));
  await admin.put(`/surveys/${survey.id}/draft`, surveyOf([questions]));
  await admin.post(`/surveys/${survey.id}/publish`);
  const answers = Object.fromEntries(questions.map(({ code }) => [code, 'x'.repeat(19_000)]));
  await interview(survey.url, answers);
  await expect.poll(messages).toMatchObject([{ type: 'response.completed', data: { response: { answers } } }]);
});

test('a deleted response is told of, and is not sent again', async () => {
  const { survey, id, messages, log } = await hooked([], {}, ['response.completed', 'response.deleted']);
  await interview(survey.url, { q: 'yes' });
  await expect.poll(log).toMatchObject([{ state: 'delivered' }]);
  const [{ id: completed }] = await log();
  const responseId = messages()[0].data.response.id;
  await admin.delete(`/surveys/${survey.id}/responses/${responseId}`);
  await expect.poll(() => messages().at(-1)).toMatchObject({ type: 'response.deleted', data: { responseId } });
  await admin.post(`/webhooks/${id}/deliveries/${completed}/replay`);
  await expect.poll(async () => (await log()).find((delivery) => delivery.id === completed).state).toBe('dropped');
});

test.each(['none', 'partial', 'full'])(
  'with anonymity "%s" the message tells no more than was promised',
  async (anonymity) => {
    const { survey, messages, log } = await hooked([], { access: 'invitation', anonymity });
    const path = `/invitations/${(await admin.post(`/surveys/${survey.id}/invitations`, { name: 'N', subject: 'S', message: 'M' })).id}`;
    await admin.post(`${path}/invitees/import?wait=true`, { text: 'hooked@example.org,Hooked' });
    const [invitee] = await admin.all(`${path}/invitees`);
    await interview(invitee.url, { q: 'yes' });
    await expect.poll(log).toMatchObject([{ state: 'delivered' }]);
    const told = JSON.stringify([messages(), await log()]);
    expect([invitee.id, invitee.email].map((mark) => told.includes(mark))).toEqual([
      anonymity === 'none',
      anonymity === 'none',
    ]);
    expect(told.match(/T\d\d:\d\d:[\d.]+Z/g).every((time) => time === 'T00:00:00.000Z')).toBe(anonymity === 'full');
  },
);

test('a receiver that is gone switches the webhook off', async () => {
  const { survey } = await hooked([410]);
  await interview(survey.url, { q: 'yes' });
  await expect.poll(() => admin.all(`/surveys/${survey.id}/webhooks`)).toMatchObject([{ enabled: false }]);
});

test('a private address that the operator has not allowed is refused when it is saved', async () => {
  const { id } = await canvass.publish(surveyOf([[yesNo('q')]]));
  // No response ever comes to this survey, so nothing could be sent even if it were accepted.
  const reply = await admin.send('POST', `/surveys/${id}/webhooks`, {
    url: 'http://127.0.0.2/hook',
    events: ['response.completed'],
  });
  expect(reply.body).toMatchObject({ status: 400, code: 'address-refused' });
});
