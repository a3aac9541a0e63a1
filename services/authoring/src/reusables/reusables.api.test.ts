import { expect, test } from 'vitest';
import { admin, canvass, statusOf, userWith } from '../testing/fixtures';

test.each([
  ['dropdown', { choices: [{ code: 'DE', label: 'Germany' }] }],
  ['header', { html: '<b>Acme</b>' }],
  ['footer', { html: 'Contact us' }],
])('a %s belongs to its maker, and is shared by grants', async (type, content) => {
  const [maker, other] = [await canvass.newUser(), await canvass.newUser()];
  const { id } = await maker.post(`/${type}s`, { name: 'Ours', ...content });
  const reader = await userWith(type, id, 'R');
  const route = `/${type}s/${id}`;
  await maker.put(route, { name: 'Renamed', ...content });

  expect(await reader.get(route)).toEqual({ name: 'Renamed', ...content });
  expect(await reader.all(`/${type}s`)).toMatchObject([{ id }]);
  expect(await other.all(`/${type}s`)).toEqual([]);
  expect(await statusOf(reader, 'PUT', route, { name: 'No', ...content })).toBe(403);
  await maker.delete(route);
  expect(await statusOf(admin, 'GET', route)).toBe(404);
});

test('the countries are current ones, named and sorted in the language asked for', async () => {
  const { choices } = await admin.get('/built-in-dropdowns/countries?language=de');
  const codes = choices.map(({ code }) => code);
  expect(choices).toContainEqual({ code: 'DE', label: 'Deutschland' });
  expect(codes.indexOf('EG')).toBeLessThan(codes.indexOf('BE'));
  expect(codes.filter((code) => ['DD', 'SU', 'UK', 'EU', 'ZZ'].includes(code))).toEqual([]);
  expect(codes.length).toBeGreaterThanOrEqual(249);
});

test('the languages are named in the language asked for', async () => {
  expect((await admin.get('/built-in-dropdowns/languages?language=fr')).choices).toContainEqual({
    code: 'de',
    label: 'allemand',
  });
});
