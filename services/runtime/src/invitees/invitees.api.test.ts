import { sharedInstance } from '@canvass/platform/testing';
import { expect, test } from 'vitest';
import { interview, open, surveyOf, yesNo } from '../testing/respondent';

const canvass = sharedInstance();
const { admin } = canvass;
const responses = (id) => admin.all(`/surveys/${id}/responses`);

const survey = (settings) =>
  surveyOf(
    [
      [yesNo('a', { text: 'Hello ${invitee.name}' })],
      [yesNo('b', { showIf: { variable: 'invitee.team', op: 'eq', value: 'sales' } })],
    ],
    { settings: { access: 'invitation', ...settings } },
  );

async function invite(settings = {}) {
  const { id, url } = await canvass.publish(survey(settings));
  const invitation = await admin.post(`/surveys/${id}/invitations`, {
    name: 'All',
    subject: 'Hello',
    message: '[LINK]',
  });
  const path = `/invitations/${invitation.id}/invitees`;
  await admin.upload(`${path}/import?wait=true`, 'people.csv', `email,name,team\nann@${id}.example.org,Ann,sales`);
  return { id, url, link: (await admin.all(path))[0].url };
}

test('the id and key open the survey from the link or typed in, and nothing else does', async () => {
  const { url, link } = await invite();
  const query = new URL(link).searchParams;
  const login = await open(url);
  expect((await login.post({ _invitee: query.get('i'), _key: 'guess' })).invalid).toEqual(['_invitee', '_key']);
  expect((await login.post({ _invitee: query.get('i'), _key: ` ${query.get('k')}` })).text).toContain('Hello Ann');
  expect((await open(`${(await invite()).url}&i=${query.get('i')}&k=${query.get('k')}`)).state).toBe('login');
});

test.each(['none', 'partial', 'full'])(
  'with anonymity "%s" an invitee answers once, from any number of browsers',
  async (anonymity) => {
    const { id, link } = await invite({ anonymity });
    const firstPages = await Promise.all([1, 2, 3, 4].map(() => open(link)));
    const lastPages = await Promise.all(firstPages.map((page) => page.next({ a: 'yes' })));
    expect(lastPages.map((page) => page.questions)).toEqual(Array(4).fill(['b']));
    await Promise.all(lastPages.map((page) => page.next({ b: 'no' })));
    expect((await open(link)).state).toBe('answered');
    const completed = (await responses(id)).filter(({ state }) => state === 'complete');
    expect(completed).toMatchObject([{ anonymity, answers: { a: 'yes', b: 'no' } }]);
    expect(/Ann|sales|example\.org/.test(JSON.stringify(completed))).toBe(anonymity === 'none');

    await admin.post(`/surveys/${id}/responses/delete?wait=true`, { scope: 'all' });
    const again = await open(link);
    expect(again.state).toBe(anonymity === 'full' ? 'answered' : 'page');
    if (anonymity !== 'full') await (await again.next()).next();
    expect(await responses(id)).toHaveLength(anonymity === 'full' ? 0 : 1);
  },
);

test('an invitee continues where they stopped, on another device', async () => {
  const { link } = await invite();
  await interview(link, { a: 'yes' });
  expect((await open(link)).questions).toEqual(['b']);
});

test.each([
  ['partial', 'without your name'],
  ['full', 'anonymous'],
])(
  'a response begun under "%s" anonymity says so, and stays so when the setting is dropped',
  async (anonymity, promise) => {
    const { id, link } = await invite({ anonymity });
    const first = await open(link);
    expect(first.text).toContain(promise);
    await admin.put(`/surveys/${id}/draft`, survey({}));
    await admin.post(`/surveys/${id}/publish`);
    await (await first.next()).next();
    const [response] = await responses(id);
    expect(response).toMatchObject({ anonymity, state: 'complete' });
    expect([response.attributes, (await open(link)).state]).toEqual([{}, 'answered']);
    expect(
      (await admin.send('POST', `/surveys/${id}/responses/reopen`, { responses: [{ id: response.id }] })).status,
    ).toBe(422);
  },
);

test('an interviewer passes the one-per-address rule, and is offered the next interview', async () => {
  const { id } = await canvass.publish(survey({ oncePer: 'address' }));
  const { url } = await admin.post(`/surveys/${id}/interviewers`, { email: 'caller@example.org' });
  const [next] = (await interview(url, {})).attributes('main a', 'href');
  expect((await interview(canvass.url + next, {})).state).toBe('complete');
  expect((await responses(id)).map(({ attributes }) => attributes)).toEqual(
    Array(2).fill({ Interviewer: 'caller@example.org' }),
  );
});

test('changing or deleting an invitee leaves those who were imported beside them as they were', async () => {
  const { id } = await canvass.publish(survey({}));
  const invitation = await admin.post(`/surveys/${id}/invitations`, { name: 'All', subject: 'Hello', message: 'M' });
  const path = `/invitations/${invitation.id}/invitees`;
  const text = ['email,name', ...Array.from({ length: 70 }, (_, n) => `p${n}@example.org,P${n}.`)].join('\n');
  await admin.post(`${path}/import?wait=true`, { text });
  const invitees = await admin.all(path);
  await admin.patch(`${path}/${invitees[1].id}`, { name: 'Renamed.' });
  await admin.send('DELETE', path, { ids: invitees.slice(2, 69).map((invitee) => invitee.id) });

  const pages = await Promise.all(invitees.map(({ url }) => open(url)));
  expect(pages.flatMap((page) => /Hello (\w+)\./.exec(page.text)?.[1] ?? [])).toEqual(['P0', 'Renamed', 'P69']);
  const stored = await canvass.inDatabase('runtime', (db) =>
    db
      .collection('invitee_groups')
      .find({ _id: new RegExp(`^${id}`) })
      .toArray(),
  );
  expect(JSON.stringify(stored).match(/@example/g)).toHaveLength(3);
});
