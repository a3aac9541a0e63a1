import { sharedInstance } from '@canvass/platform/testing';
import { interview, surveyOf, yesNo } from '@canvass/runtime/testing/respondent';
import { expect, test } from 'vitest';

test('the few who have responded are found anywhere in a long list, and paged in its order', async () => {
  const canvass = sharedInstance();
  const { admin } = canvass;
  const survey = await canvass.publish(surveyOf([[yesNo('a')]]));
  const { id } = await admin.post(`/surveys/${survey.id}/invitations`, { name: 'N', subject: 'S', message: '[LINK]' });
  const path = `/invitations/${id}/invitees`;
  const addresses = Array.from({ length: 2100 }, (_, n) => `p${n}@example.org`);
  await admin.upload(`${path}/import?wait=true`, 'people.csv', addresses.join('\n'));
  for (const n of [2099, 5, 2050]) {
    const { items } = await admin.get(`${path}?search=p${n}@`);
    await interview(items[0].url, { a: 'yes' });
  }

  const first = await admin.get(`${path}?only=responded&limit=2`);
  const second = await admin.get(`${path}?only=responded&limit=2&cursor=${first.next}`);
  expect([...first.items, ...second.items].map(({ email }) => email)).toEqual([5, 2050, 2099].map((n) => addresses[n]));
  expect(second.next).toBeNull();
});
