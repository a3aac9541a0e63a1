import { sharedInstance } from '@canvass/platform/testing';
import { expect, test } from 'vitest';
import { interview, open, surveyOf, yesNo } from '../testing/respondent';

const canvass = sharedInstance();
const questions = [
  yesNo('a', { other: true, comment: {} }),
  { code: 'n', type: 'numeric', text: 'N' },
  { code: 't', type: 'text', text: 'T' },
];

async function publish(more) {
  const { id } = await canvass.publish(surveyOf([questions], { kind: 'poll', ...more }));
  return { id, url: `${canvass.url}/ps?s=${id}&frame=1` };
}

test('the result counts the vote, shows no free text, and stays when the poll is full', async () => {
  const { id, url } = await publish({ settings: { maxResponses: 2 } });
  await interview(url, { a: 'no', a_other: 'secret', a_comment: 'secret', t: 'secret', n: '2' });
  const [voted, late] = [await interview(url, { a: 'yes', n: '5' }), await open(url)];
  expect([voted.state, late.state]).toEqual(['complete', 'closed']);
  for (const page of [voted, late]) {
    expect(page.text).toMatch(/YES50%NO50%.*Average: 3.5.*Votes: 2/);
    expect(page.html).not.toContain('secret');
  }
  await canvass.admin.post(`/surveys/${id}/responses/delete?wait=true`, { scope: 'all' });
  expect((await open(`${url}&result=1`)).text).toContain('Votes: 0');
});

test('the server validates a vote', async () => {
  expect((await interview((await publish()).url, { a: 'maybe', n: 'many' })).invalid).toEqual(['a', 'n']);
});

test('a poll that only thanks, and a survey, have no public result', async () => {
  const { url } = await publish({ poll: { result: 'thankYou' } });
  await interview(url, { a: 'yes' });
  expect((await open(`${url}&result=1`)).text).not.toContain('Votes');
  const survey = await canvass.publish(surveyOf([questions]));
  expect((await open(`${canvass.url}/ps?s=${survey.id}&result=1`)).reply.status).toBe(404);
  expect((await open(`${survey.url}&result=1`)).state).toBe('page');
});

test('a preview shows made-up votes and stores none', async () => {
  const { id } = await publish();
  const preview = await canvass.admin.post(`/surveys/${id}/preview`, {});
  expect((await interview(canvass.url + preview.path, { a: 'yes' })).text).toContain('Votes: 120');
  expect((await canvass.admin.get(`/surveys/${id}/counts`)).stored).toBe(0);
});
