import { eventually, sharedInstance, startInstance } from '@canvass/platform/testing';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { interview, open, surveyOf, yesNo } from '../testing/respondent';

const pages = [[yesNo('car')], [yesNo('b')], [yesNo('c')]];
const owners = (limit, more = {}) => ({
  name: 'Owners',
  limit,
  when: { variable: 'car', op: 'anyOf', values: ['yes'] },
  ...more,
});
const whole = (url, car) => interview(url, { car }, {}, {});

describe('on one replica', () => {
  const canvass = sharedInstance();
  const { admin } = canvass;
  const fill = async (id) => (await admin.get(`/surveys/${id}/quotas`)).items.map(({ count }) => count);

  test('a full quota turns people away early with its message, and deleting frees a place', async () => {
    const { id, url } = await canvass.publish(
      surveyOf(pages, { quotas: [owners(1, { message: 'Enough who said ${car}' })] }),
    );
    await whole(url, 'yes');
    const late = await interview(url, { car: 'yes' });
    expect([late.state, late.text]).toEqual(['quota-full', expect.stringContaining('Enough who said YES')]);
    expect((await whole(url, 'no')).state).toBe('complete');

    const filter = encodeURIComponent(JSON.stringify(owners().when));
    const [owner] = await admin.all(`/surveys/${id}/responses?state=complete&filter=${filter}`);
    await admin.delete(`/surveys/${id}/responses/${owner.id}`);
    expect(await fill(id)).toEqual([0]);
    expect((await whole(url, 'yes')).state).toBe('complete');
  });

  test('a quota that is added later counts the responses there are, imported ones too', async () => {
    const { id, url } = await canvass.publish(surveyOf(pages));
    await whole(url, 'yes');
    const midway = await interview(url, { car: 'yes' }, {});
    await admin.put(
      `/surveys/${id}/draft`,
      surveyOf(pages, { quotas: [owners(2, { redirect: 'https://example.org/full' })] }),
    );
    await admin.post(`/surveys/${id}/publish`);
    expect(await fill(id)).toEqual([1]);
    await admin.upload(`/surveys/${id}/responses/import?wait=true`, 'paper.csv', 'car\nyes\nno\n');
    expect(await fill(id)).toEqual([2]);
    expect((await midway.next()).reply.headers.get('location')).toBe('https://example.org/full');
  });

  test('a quota on an unsaved parameter keeps its fill through a recount', async () => {
    const quotas = [{ name: 'Web', limit: 5, when: { variable: 'opdata_from', op: 'eq', value: 'web' } }];
    const { id, url } = await canvass.publish(surveyOf(pages, { quotas, settings: { saveUrlParameters: false } }));
    await Promise.all([whole(`${url}&opdata_from=web`, 'no'), whole(url, 'no')]);
    await admin.post(`/surveys/${id}/reload`);
    expect(await fill(id)).toEqual([1]);
  });

  test('at its maximum a survey is closed, and the last one still gets thanked twice', async () => {
    const { url } = await canvass.publish(surveyOf(pages, { settings: { maxResponses: 1 } }));
    const [first, second] = [await interview(url, {}, {}), await interview(url, {}, {})];
    const states = [await first.next(), await open(url), await second.next(), await first.next()].map(
      (page) => page.state,
    );
    expect(states).toEqual(['complete', 'closed', 'quota-full', 'complete']);
  });
});

describe('on two replicas', () => {
  let canvass;
  beforeAll(async () => {
    canvass = await startInstance({}, ['gateway', 'identity', 'authoring', 'runtime']);
    await canvass.addProcess(['runtime']);
    const runtimes = async () =>
      (await canvass.admin.all('/cluster')).find(({ service }) => service === 'runtime').replicas;
    await eventually(async () => (await runtimes()).length === 2);
  });
  afterAll(() => canvass?.stop());

  test.each([{ quotas: [owners(5)] }, { settings: { maxResponses: 5 } }])(
    'five places and fifty who finish at once: %#',
    async (limit) => {
      const { id, url } = await canvass.publish(surveyOf(pages, limit));
      const lastPages = await Promise.all(Array.from({ length: 50 }, () => interview(url, { car: 'yes' }, {})));
      const states = (await Promise.all(lastPages.map((page) => page.next()))).map((page) => page.state);
      expect(states.sort()).toEqual([...Array(5).fill('complete'), ...Array(45).fill('quota-full')]);
      expect(await canvass.admin.get(`/surveys/${id}/counts`)).toEqual({ stored: 50, ongoing: 0, completed: 5 });
    },
  );

  test('a page that the database refuses comes back with its answers, and goes in later', async () => {
    const { id, url } = await canvass.publish(surveyOf([[yesNo('a'), { code: 'n', type: 'numeric', text: 'N' }]]));
    const accepting = (validator) =>
      canvass.inDatabase('runtime', (db) => db.command({ collMod: 'responses', validator }));
    await accepting({ set: { $ne: id } });
    const refused = await interview(url, { a: 'yes', n: '7,5' });
    expect([refused.reply.status, refused.state, refused.values.a, refused.values.n]).toEqual([
      503,
      'page',
      ['yes'],
      ['7,5'],
    ]);
    await accepting({});
    expect((await refused.next()).state).toBe('complete');
    expect((await canvass.admin.all(`/surveys/${id}/responses`)).map(({ answers }) => answers)).toEqual([
      { a: 'yes', n: 7.5 },
    ]);
  });
});
