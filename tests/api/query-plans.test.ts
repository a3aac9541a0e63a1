import { newId } from '@canvass/platform';
import { Instance, sharedInstance, startInstance } from '@canvass/platform/testing';
import { example, interview } from '@canvass/runtime/testing/respondent';
import { afterAll, beforeAll, expect, test } from 'vitest';

const SERVICES = [
  'identity',
  'authoring',
  'runtime',
  'invitations',
  'panel',
  'reporting',
  'portals',
  'mailer',
  'plugins',
];
const ROWS = 600;
const PAGE = 7;

let canvass;
let ids;

const namespace = `t${newId(8)}`;
const inEach = (look) => {
  const databases = new Instance({ variables: { ...sharedInstance().variables, CANVASS_NAMESPACE: namespace } });
  return Promise.all(SERVICES.map((service) => databases.inDatabase(service, look)));
};

/** Every query that has been planned since before the start, so those of background work are always among them. */
async function queries() {
  const planned = { planSummary: { $exists: true }, ns: { $not: /system\./ } };
  const found = await inEach((db) => db.collection('system.profile').find(planned).toArray());
  return found.flat().map((query) => ({ ...query, name: query.ns.replace(/^[^_]+_/, '') }));
}

/** Collection scans that look for something. Reading all of a short queue, or any one document, is no search. */
function scans(planned) {
  const described = planned
    .filter(({ planSummary }) => planSummary === 'COLLSCAN')
    .map(({ name, command: { filter, q, query, pipeline, sort } }) => [
      name,
      { ...filter, ...q, ...query, ...pipeline?.[0].$match, ...sort },
    ])
    .filter(([, terms]) => Object.keys(terms).length > 0);
  return [...new Set(described.map(([name, terms]) => `${name} ${Object.keys(terms)}`))];
}

beforeAll(async () => {
  await inEach(async (db) => {
    await db.createCollection('system.profile', { capped: true, size: 2 ** 26 });
    await db.command({ profile: 2 });
  });
  canvass = await startInstance({ CANVASS_NAMESPACE: namespace });
  const { admin } = canvass;
  const survey = await canvass.publish({ ...example('logic'), settings: { oncePer: 'cookie' } });
  const invitation = await admin.post(`/surveys/${survey.id}/invitations`, {
    name: 'All',
    subject: 'Hello',
    message: '[LINK]',
  });
  const lines = (heading, line) => [heading, ...Array.from({ length: ROWS }, (_, row) => line(row))].join('\n');
  await admin.upload(
    `/surveys/${survey.id}/responses/import?wait=true`,
    'a.csv',
    lines('adult,car', () => 'yes,no'),
  );
  await admin.upload(
    `/invitations/${invitation.id}/invitees/import?wait=true`,
    'b.csv',
    lines('email', (row) => `p${row}@example.org`),
  );
  ids = { surveys: survey.id, invitations: invitation.id, url: survey.url };
});
afterAll(() => canvass?.stop());

test('an interview, by the open link and by invitation, scans no collection', async () => {
  const [invitee] = (await canvass.admin.get(`/invitations/${ids.invitations}/invitees`)).items;
  for (const link of [ids.url, invitee.url]) await interview(link, { adult: 'yes', car: 'yes' }, {}, {});
  await canvass.admin.post(`/surveys/${ids.surveys}/analysis`, {});
  const planned = await queries();
  expect(planned.map(({ name }) => name)).toContain('runtime.responses');
  expect(scans(planned)).toEqual([]);
});

test('no list scans a collection', async () => {
  const { paths } = await canvass.admin.get('/openapi.json');
  const lists = Object.keys(paths)
    .filter((path) => paths[path].get?.parameters?.some(({ name }) => name === 'cursor'))
    .map((path) =>
      path.replace(/^\/api\/v1/, '').replace(/^\/(surveys|invitations)\/\{id\}/, (_, type) => `/${type}/${ids[type]}`),
    )
    .filter((path) => !path.includes('{'));
  expect(lists.length).toBeGreaterThan(10);
  for (const path of lists) for (const query of ['', '?search=p1']) await canvass.admin.send('GET', path + query);
  expect(scans(await queries())).toEqual([]);
});

test.each([
  ['runtime.responses', () => `/surveys/${ids.surveys}/responses`],
  ['invitations.invitees', () => `/invitations/${ids.invitations}/invitees`],
])('a late page of %s reads little more than it shows', async (collection, path) => {
  const { next } = await canvass.admin.get(`${path()}?limit=${ROWS / 2}`);
  await canvass.admin.get(`${path()}?limit=${PAGE}&cursor=${next}`);
  const [page] = (await queries()).filter(({ name, command }) => name === collection && command.limit === PAGE + 1);
  expect(page.docsExamined).toBeLessThanOrEqual(2 * PAGE);
});
