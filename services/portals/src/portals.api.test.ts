import { addReport, admin, canvass, choice, surveyWith, visit } from '@canvass/reporting/testing/fixtures';
import { expect, test } from 'vitest';

const study = () =>
  surveyWith(
    [choice('pet', ['cat', 'dog']), { code: 'why', type: 'text', text: 'Why?' }],
    ['pet,why', 'cat,Purrs', 'dog,Barks'],
  );
const newPortal = (settings = {}, user = admin) =>
  user.post('/portals', { name: 'Clients', access: 'public', ...settings });
const add = (portal, item, user = admin, query = '') => user.post(`/portals/${portal.id}/items${query}`, item);
const lastItemUrl = (portal) => `${portal.url}/items/${portal.items.at(-1).id}`;

test('shows its items by zone and in order, as text that cannot run', async () => {
  let portal = await newPortal({ heading: 'Our <b>results</b>', template: 'split' });
  await add(portal, { type: 'link', url: 'https://example.org/', label: 'Second', tooltip: 'A "tip"', icon: 'star' });
  await add(portal, { type: 'text', html: '<h2>First</h2><script>x()</script>' }, admin, '?position=0');
  portal = await add(portal, { type: 'text', html: 'Third' });
  await admin.post(`/portals/${portal.id}/items/${portal.items[2].id}/move`, { zone: 2, position: 0 });
  const page = await visit((await admin.post(`/portals/${portal.id}/copy`, { name: 'Twin' })).url);
  expect(page.all('.zone').map((zone) => zone.textContent.replace(/\s+/g, ''))).toEqual(['FirstSecond', 'Third']);
  expect([page.all('h1')[0].textContent, page.all('a')[0].title, page.all('script')]).toEqual([
    'Our <b>results</b>',
    'A "tip"',
    [],
  ]);
  expect(
    (await admin.send('POST', `/portals/${portal.id}/items`, { type: 'link', url: 'javascript:x()' })).status,
  ).toBe(400);
});

test('opens exactly the files on it, even private ones, until they are removed', async () => {
  const { id } = await study();
  const report = await addReport(id, { elements: [{ contents: ['summary', 'comments'] }] });
  const other = await addReport(id);
  const portal = await add(await newPortal(), { type: 'report', reportId: report.id });
  const url = lastItemUrl(portal);
  const page = await visit(`${url}?drill=pet:cat&format=csv&reportId=${other.id}`);
  expect([page.text.includes('Purrs'), page.text.includes('Barks'), page.html.includes('/responses/')]).toEqual([
    true,
    false,
    false,
  ]);
  expect((await visit(report.url)).status).toBe(401);
  expect((await visit(`${portal.url}/items/${other.id}`)).status).toBe(404);
  expect((await visit(url.replace(portal.id, (await newPortal()).id))).status).toBe(404);
  expect(
    (await visit(lastItemUrl(await add(portal, { type: 'report', reportId: report.id, format: 'csv' })))).html,
  ).toContain('cat,Purrs');
  await admin.delete(`/portals/${portal.id}/items/${portal.items[0].id}`);
  expect((await visit(url)).status).toBe(404);
});

test('a password opens one portal, and a new password shuts the door again', async () => {
  const report = await addReport((await study()).id);
  const settings = { access: 'password', password: 'open sesame' };
  const portal = await add(await newPortal(settings), { type: 'report', reportId: report.id });
  const enter = (password) => visit(portal.url, { method: 'POST', body: new URLSearchParams({ password }) });
  expect([
    (await visit(portal.url)).status,
    (await visit(lastItemUrl(portal))).status,
    (await enter('wrong')).status,
  ]).toEqual([401, 303, 401]);
  const headers = { cookie: (await enter('open sesame')).headers.get('set-cookie').split(';')[0] };
  expect((await visit(lastItemUrl(portal), { headers })).status).toBe(200);
  expect((await visit((await newPortal(settings)).url, { headers })).status).toBe(401);
  await admin.patch(`/portals/${portal.id}`, { password: 'another word' });
  expect((await visit(portal.url, { headers })).status).toBe(401);
  const guesses = await Promise.all(Array.from({ length: 11 }, () => enter('guess')));
  expect(guesses.map(({ status }) => status)).toContain(429);
  expect((await admin.send('POST', '/portals', { name: 'No word', access: 'password' })).body.errors[0].path).toBe(
    'password',
  );
});

test("a portal is its owner's, who can add only what they may share, and only for as long as they may", async () => {
  const { id } = await study();
  const item = { type: 'report', reportId: (await addReport(id)).id };
  const holder = (permission) => canvass.newUser([{ type: 'survey', id, permissions: [permission] }]);
  const [analyst, viewer] = [await holder('Sr'), await holder('Srv')];
  const refusal = async (user, portal, body) => (await user.send('POST', `/portals/${portal.id}/items`, body)).status;
  const [portal, closed] = [await newPortal({}, analyst), await newPortal({ access: 'private' }, viewer)];
  expect([
    await refusal(viewer, closed, item),
    await refusal(viewer, portal, item),
    await refusal(analyst, portal, { ...item, format: 'csv' }),
  ]).toEqual([403, 404, 403]);
  const as = (user) => ({ headers: { authorization: `Bearer ${user.token}` } });
  expect([
    (await visit(closed.url)).status,
    (await visit(closed.url, as(analyst))).status,
    (await visit(closed.url, as(viewer))).status,
  ]).toEqual([401, 403, 200]);
  expect((await viewer.all('/portals')).map((listed) => listed.id)).toEqual([closed.id]);

  const url = lastItemUrl(await add(portal, item, analyst));
  expect((await visit(url)).status).toBe(200);
  await admin.delete(`/users/${analyst.id}`);
  expect((await visit(url)).status).toBe(404);
});

test('raw data is not shared under a minimum group size, and a deleted report leaves the portal', async () => {
  const report = await addReport((await study()).id);
  const portal = await add(await newPortal(), { type: 'report', reportId: report.id, format: 'xlsx' });
  await admin.put(`/reports/${report.id}`, { name: 'Guarded', settings: { minimumGroupSize: 5 } });
  expect((await visit(lastItemUrl(portal))).status).toBe(404);
  await admin.delete(`/reports/${report.id}`);
  await expect.poll(async () => (await admin.get(`/portals/${portal.id}`)).items, { timeout: 60_000 }).toEqual([]);
});
