import { expect, test } from 'vitest';
import {
  admin,
  canvass,
  colour,
  editDraft,
  newSurvey,
  statusOf,
  surveyOf,
  unique,
  userWith,
} from '../testing/fixtures';

const text = (code, more = {}) => ({ code, type: 'text', text: code, ...more });
const questionsIn = async (route) => (await admin.get(`${route}/draft`)).sections.flatMap(({ questions }) => questions);
const codesIn = async (route) => (await questionsIn(route)).map(({ code }) => code);

async function newLibrary(...questions) {
  const { id } = await admin.post('/libraries', { name: unique('Library') });
  await editDraft(`/libraries/${id}`, (draft) => (draft.sections[0].questions = questions));
  return id;
}

test('Cl lets a user create a library, which others do not see', async () => {
  const [maker, other] = [await userWith('libraries', 'all', 'Cl'), await canvass.newUser()];
  const { id } = await maker.post('/libraries', { name: 'Mine' });
  expect(await maker.all('/libraries')).toMatchObject([{ id, permissions: expect.arrayContaining(['ADMIN']) }]);
  expect(await other.all('/libraries')).toEqual([]);
  expect(await statusOf(other, 'POST', '/libraries', { name: 'No' })).toBe(403);
});

test('Mbl lets a user add questions from a library that they may read, and change nothing else', async () => {
  const [libraryId, closed] = [await newLibrary(text('x'), text('y')), await newLibrary(text('x'))];
  const { id, route } = await newSurvey(surveyOf([text('a'), text('b')]));
  const user = await canvass.newUser([
    { type: 'survey', id, permissions: ['Mbl'] },
    { type: 'library', id: libraryId, permissions: ['R'] },
  ]);
  const draft = await user.post(`${route}/questions`, { libraryId, questions: ['x', 'y'], position: 1 });
  expect(await codesIn(route)).toEqual(['a', 'x', 'y', 'b']);
  expect(await statusOf(user, 'POST', `${route}/questions`, { libraryId: closed, questions: ['x'] })).toBe(403);
  expect(await statusOf(user, 'PUT', `${route}/draft`, draft)).toBe(403);
  expect(await statusOf(user, 'POST', `${route}/publish`)).toBe(403);
});

test('a copy whose code is taken gets a new one, which its fellow copies follow', async () => {
  const libraryId = await newLibrary(
    colour(),
    text('why', { showIf: { variable: 'colour', op: 'anyOf', values: ['red'] } }),
  );
  const { route } = await newSurvey();
  await admin.post(`${route}/questions`, { libraryId, questions: ['colour', 'why'] });
  expect(await questionsIn(route)).toMatchObject([
    { code: 'colour' },
    { code: 'colour-2' },
    { code: 'why', showIf: { variable: 'colour-2' } },
  ]);

  await admin.post(`${route}/questions`, { libraryId, questions: ['why'] });
  expect((await questionsIn(route)).at(-1).showIf).toBeUndefined();
});

test('a question goes into a library at a position, and its translation comes back out', async () => {
  const libraryId = await newLibrary(text('x'));
  const texts = { 'question.colour.text': { text: 'Welche Farbe?' } };
  const source = await newSurvey(surveyOf([colour()], { translations: { de: { texts } } }));
  await admin.post(`/libraries/${libraryId}/questions`, { surveyId: source.id, questions: ['colour'], position: 0 });
  expect(await codesIn(`/libraries/${libraryId}`)).toEqual(['colour', 'x']);

  const { route } = await newSurvey(surveyOf([], { translations: { de: {} } }));
  expect((await admin.post(`${route}/questions`, { libraryId, questions: ['colour'] })).translations.de.texts).toEqual(
    texts,
  );
});
