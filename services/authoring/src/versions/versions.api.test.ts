import { startInstance } from '@canvass/platform/testing';
import { expect, onTestFinished, test } from 'vitest';
import {
  admin,
  canvass,
  colour,
  editDraft,
  newSurvey,
  pageText,
  statusOf,
  surveyOf,
  unique,
} from '../testing/fixtures';

const setQuestions = (route, ...questions) => editDraft(route, (draft) => (draft.sections[0].questions = questions));

async function published(survey = surveyOf()) {
  const { id, url } = await canvass.publish(survey);
  return { route: `/surveys/${id}`, url };
}

test('the link serves the draft only once it is published, and then at once', async () => {
  const { route, url } = await published();
  await setQuestions(route, colour('Red', 'Green', 'Blue'));
  expect(await pageText(url)).not.toContain('Blue');
  expect((await admin.get(route)).changed).toBe(true);
  expect((await admin.get(`${route}/check`)).changes).toMatchObject([
    { kind: 'choice-added', question: 'colour', refused: false },
  ]);

  expect(await admin.post(`${route}/publish`, { note: 'Blue' })).toEqual({ version: 2, url });
  expect(await pageText(url)).toContain('Blue');
  expect((await admin.get(route)).changed).toBe(false);
  expect(await admin.all(`${route}/versions`)).toMatchObject([{ version: 2, note: 'Blue' }, { version: 1 }]);
});

test('the check says when publishing would delete old responses', async () => {
  const { route } = await published();
  await editDraft(route, (draft) => (draft.settings.retentionDays = 30));
  expect((await admin.get(`${route}/check`)).changes).toContainEqual(
    expect.objectContaining({ kind: 'retention-shortened' }),
  );
});

test('publishing one draft several times at once makes one version', async () => {
  const { route } = await newSurvey();
  const replies = await Promise.all([1, 2, 3].map(() => admin.post(`${route}/publish`)));
  expect(replies.map(({ version }) => version)).toEqual([1, 1, 1]);
});

test('a design error blocks publishing and points at its place', async () => {
  const { route } = await newSurvey(surveyOf([{ ...colour(), excluded: true }]));
  const { body } = await admin.send('POST', `${route}/publish`);
  expect(body).toMatchObject({
    status: 422,
    code: 'design-errors',
    errors: [{ path: 'sections.0.questions.0.excluded' }],
  });
  expect((await admin.get(route)).version).toBe(0);
});

test('a code keeps its meaning, even after a version without it', async () => {
  const other = { code: 'why', type: 'text', text: 'Why?' };
  const { route } = await published(surveyOf([colour(), other]));
  await setQuestions(route, other);
  await admin.post(`${route}/publish`);
  await setQuestions(route, { code: 'colour', type: 'numeric', text: 'How many?' }, other);
  expect((await admin.send('POST', `${route}/publish`)).body).toMatchObject({
    status: 422,
    code: 'code-changes-meaning',
  });
  expect((await admin.get(`${route}/published-codes`)).questions).toContainEqual({
    code: 'colour',
    parts: ['red', 'green'],
  });
});

test('an old version can be viewed, compared and restored', async () => {
  const { route, url } = await published();
  await setQuestions(route, colour('Red'));
  await admin.post(`${route}/publish`);
  await admin.patch(route, { name: 'New name' });
  expect((await admin.get(`${route}/versions/2/changes`)).changes).toMatchObject([{ kind: 'choice-removed' }]);
  expect(await pageText(canvass.url + (await admin.post(`${route}/preview`, { version: 1 })).path)).toContain('Green');

  expect(await admin.post(`${route}/versions/1/restore`)).toMatchObject({
    name: 'New name',
    sections: [{ questions: [colour()] }],
  });
  expect((await admin.post(`${route}/publish`)).version).toBe(3);
  expect(await pageText(url)).toContain('Green');
  expect(await statusOf(admin, 'GET', `${route}/versions/9`)).toBe(404);
});

test("a custom id is in the link, and cannot be another survey's", async () => {
  const customId = unique('staff').replace(' ', '-');
  const first = await canvass.publish(surveyOf(undefined, { settings: { customId } }));
  expect(first.url).toBe(`${canvass.url}/s?s=${customId}`);
  for (const taken of [customId, first.id]) {
    const { route } = await newSurvey(surveyOf(undefined, { settings: { customId: taken } }));
    expect((await admin.send('POST', `${route}/publish`)).body.errors).toMatchObject([{ path: 'settings.customId' }]);
  }
});

test('a version published while the runtime is away goes live when it returns', async () => {
  const own = await startInstance({}, ['gateway', 'identity', 'authoring']);
  onTestFinished(() => own.stop());
  const { id } = await own.admin.post('/surveys', surveyOf());
  expect((await own.admin.send('POST', `/surveys/${id}/publish`)).body).toMatchObject({
    status: 503,
    detail: expect.stringContaining('is stored'),
  });

  await own.addProcess(['runtime']);
  await expect.poll(() => pageText(`${own.url}/s?s=${id}`), { timeout: 60_000 }).toContain('Which colour?');
});
