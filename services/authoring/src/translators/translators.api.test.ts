import { expect, test } from 'vitest';
import { admin, canvass, colour, editDraft, newSurvey, surveyOf, unique } from '../testing/fixtures';

const TEXT = 'question.colour.text';

async function withTranslator(details = {}) {
  const { route } = await newSurvey(
    surveyOf([{ ...colour(), text: 'Which colour, ${opdata_name}?' }], {
      settings: { access: 'password', password: 'top secret' },
      translations: { de: {}, fr: {} },
    }),
  );
  const { url } = await admin.put(`${route}/translators/de`, details);
  const headers = { 'x-translator-key': new URL(url).hash.slice(1) };
  const send = (method, texts?, language = 'de') =>
    canvass.stranger.send(method, `${route}/outside-translation/${language}`, texts && { texts }, headers);
  return { route, url, send };
}

test('the link opens the texts of one language, and nothing else', async () => {
  const { route, send } = await withTranslator();
  await admin.put(`${route}/translators/fr`, {});
  const sheet = await send('GET');
  expect(sheet.body.texts).toContainEqual(expect.objectContaining({ key: TEXT, status: 'missing' }));
  expect(String(sheet.bytes)).not.toContain('top secret');
  expect((await send('PATCH', { [TEXT]: 'Non' }, 'fr')).status).toBe(403);
  expect((await canvass.stranger.send('GET', `${route}/outside-translation/de`)).status).toBe(403);

  const before = await admin.get(`${route}/draft`);
  await send('PATCH', { [TEXT]: 'Welche Farbe, ${opdata_name}?', 'settings.password': 'mine' });
  const after = await admin.get(`${route}/draft`);
  expect(Object.keys(after.translations.de.texts)).toEqual([TEXT]);
  expect({ ...after, translations: { ...after.translations, de: before.translations.de } }).toEqual(before);
});

test('a translation must keep its tags, and is outdated by a change of its original', async () => {
  const { route, send } = await withTranslator();
  const status = async () => (await send('GET')).body.texts.find(({ key }) => key === TEXT).status;
  expect((await send('PATCH', { [TEXT]: 'Welche Farbe?' })).body).toMatchObject({ status: 400, code: 'broken-tags' });
  await send('PATCH', { [TEXT]: 'Welche Farbe, ${opdata_name}?' });
  expect(await status()).toBe('current');
  await editDraft(route, (draft) => (draft.sections[0].questions[0].text += ' Pick one.'));
  expect(await status()).toBe('outdated');
});

test('the link is mailed on request', async () => {
  const email = `${unique('t').replace(' ', '')}@example.org`;
  const { url } = await withTranslator({ email, send: true, message: 'By Friday, please.' });
  const { text } = await canvass.mailTo(email);
  expect(text).toContain(url);
  expect(text).toContain('By Friday, please.');
});

test.each([
  ['a new key', (route) => admin.put(`${route}/translators/de`, { email: 'a@example.org', newKey: true })],
  ['another translator', (route) => admin.put(`${route}/translators/de`, { email: 'b@example.org' })],
  ['ending it', (route) => admin.delete(`${route}/translators/de`)],
  [
    'removing the language, even if it is added again',
    async (route) => {
      await editDraft(route, (draft) => delete draft.translations.de);
      await editDraft(route, (draft) => (draft.translations.de = {}));
    },
  ],
])('a link stops working after %s', async (_name, end) => {
  const { route, send } = await withTranslator({ email: 'a@example.org' });
  await end(route);
  expect((await send('GET')).status).toBe(403);
});
