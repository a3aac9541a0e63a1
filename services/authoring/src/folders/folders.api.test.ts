import { startInstance } from '@canvass/platform/testing';
import { expect, onTestFinished, test } from 'vitest';
import { admin, canvass, newFolder, newSurvey, statusOf, surveyOf, unique, userWith } from '../testing/fixtures';

const names = ({ items }) => items.map(({ name }) => name);
const ids = (items) => items.map(({ id }) => id);

test('only an empty folder can be deleted, and never the root', async () => {
  const outer = await newFolder();
  const inner = await newFolder(outer);
  const { route } = await newSurvey(surveyOf(), inner);
  for (const id of [outer, inner])
    expect((await admin.send('DELETE', `/folders/${id}`)).body.code).toBe('folder-not-empty');
  expect((await admin.send('DELETE', '/folders/root')).body.code).toBe('root-folder');

  for (const path of [route, `/folders/${inner}`, `/folders/${outer}`]) await admin.delete(path);
  expect(await statusOf(admin, 'GET', `/folders/${outer}`)).toBe(404);
});

test('a survey is never left in a folder that was deleted at the same moment', async () => {
  const folder = await newFolder();
  const [created, deleted] = await Promise.all([
    statusOf(admin, 'POST', `/surveys?folder=${folder}`, surveyOf()),
    statusOf(admin, 'DELETE', `/folders/${folder}`),
  ]);
  expect([
    [201, 409],
    [404, 204],
  ]).toContainEqual([created, deleted]);
});

test('a folder lists its content in its own order, a page at a time', async () => {
  const folder = await newFolder();
  for (const name of ['Wave 10', 'wave 2', 'Älteste']) await newSurvey(surveyOf(undefined, { name }), folder);
  const first = await admin.get(`/surveys?folder=${folder}&limit=2`);
  expect(names(first)).toEqual(['Älteste', 'wave 2']);
  expect(names(await admin.get(`/surveys?folder=${folder}&cursor=${first.next}`))).toEqual(['Wave 10']);

  await admin.patch(`/folders/${folder}`, { sort: 'oldest' });
  expect(names(await admin.get(`/surveys?folder=${folder}`))).toEqual(['Wave 10', 'wave 2', 'Älteste']);
});

test('a moved folder takes its content under the administrators of its new place', async () => {
  const [from, to] = [await newFolder(), await newFolder()];
  const moved = await newFolder(from);
  const deep = await newFolder(moved);
  const { route } = await newSurvey(surveyOf(), deep);
  const [oldOwner, newOwner] = [await userWith('folder', from, 'ADMIN'), await userWith('folder', to, 'ADMIN')];
  expect(await statusOf(oldOwner, 'PATCH', `/folders/${moved}`, { parentId: to })).toBe(403);

  await admin.patch(`/folders/${moved}`, { parentId: to });
  expect(ids((await newOwner.get(route)).folders)).toEqual(['root', to, moved, deep]);
  expect(await statusOf(oldOwner, 'GET', route)).toBe(403);
  expect(await statusOf(admin, 'PATCH', `/folders/${moved}`, { parentId: deep })).toBe(409);
});

test('a user finds the way to a granted survey, and sees nothing beside it', async () => {
  const outer = await newFolder();
  const [inner, beside] = [await newFolder(outer), await newFolder(outer)];
  const word = unique('(a+b)*');
  const { id } = await newSurvey(surveyOf(undefined, { name: `Mine ${word}` }), inner);
  await newSurvey(surveyOf(undefined, { name: `Secret ${word}` }), inner);
  const reader = await userWith('survey', id, 'R');

  expect(ids(await reader.all('/folders?parent=root'))).toEqual([outer]);
  expect(ids(await reader.all(`/folders?parent=${outer}`))).toEqual([inner]);
  expect(ids(await reader.all(`/surveys?folder=${inner}`))).toEqual([id]);
  expect(ids(await reader.all(`/surveys?search=${encodeURIComponent(word.toUpperCase())}`))).toEqual([id]);
  expect(await statusOf(reader, 'GET', `/folders/${beside}`)).toBe(403);
  expect(await statusOf(reader, 'GET', `/surveys?folder=${beside}`)).toBe(403);
});

test('creating needs Cf or Cs on that very folder, and the maker administers the result', async () => {
  const folder = await newFolder();
  const below = await newFolder(folder);
  const [maker, nobody] = [await userWith('folder', folder, 'Cs'), await canvass.newUser()];
  const { id } = await maker.post(`/surveys?folder=${folder}`, surveyOf());
  expect((await maker.get(`/surveys/${id}`)).permissions).toContain('ADMIN');
  expect(await statusOf(maker, 'POST', `/surveys?folder=${below}`, surveyOf())).toBe(403);
  expect(await statusOf(maker, 'POST', '/folders', { name: 'No', parentId: folder })).toBe(403);
  for (const path of ['/surveys', '/surveys/sample'])
    expect(await statusOf(nobody, 'POST', path, surveyOf())).toBe(403);
});

test('forbidden surveys can be shown as names and nothing more', async () => {
  const own = await startInstance({}, ['gateway', 'identity', 'authoring']);
  onTestFinished(() => own.stop());
  const { id } = await own.admin.post('/surveys', surveyOf(undefined, { name: 'Salaries', description: 'Private' }));
  const user = await own.newUser();
  expect(await user.all('/surveys?folder=root')).toEqual([]);

  await own.admin.patch('/settings', { hideForbidden: false });
  expect(await user.all('/surveys?folder=root')).toEqual([{ id, name: 'Salaries', kind: 'survey' }]);
  expect(await user.all('/surveys?folder=root&search=Private')).toEqual([]);
});
