import { expect, test } from 'vitest';
import {
  admin,
  canvass,
  colour,
  editDraft,
  newFolder,
  newSurvey,
  pageText,
  statusOf,
  surveyOf,
  unique,
  userWith,
} from '../testing/fixtures';

test('an unknown key is refused by its path, and nothing is stored', async () => {
  const survey = surveyOf([{ ...colour(), requierd: true }]);
  const { status, body } = await admin.send('POST', '/surveys', survey);
  expect([status, body.errors[0].path]).toEqual([400, 'sections.0.questions.0.requierd']);
  expect(await admin.all(`/surveys?search=${survey.name}`)).toEqual([]);
});

test('1,000 questions and 10,000 choices are accepted, and more than the limits are refused', async () => {
  const questions = (count) =>
    Array.from({ length: count }, (_, n) => ({ code: `q${n}`, type: 'rating', text: `Question ${n}` }));
  const list = (count) => ({
    ...colour(),
    type: 'dropdown',
    choices: Array.from({ length: count }, (_, n) => ({ code: `c${n}`, label: `Item ${n}` })),
  });
  const { route } = await newSurvey(surveyOf([...questions(1000), list(10_000)]));
  expect(await admin.post(`${route}/publish`)).toMatchObject({ version: 1 });
  for (const tooMany of [questions(2001), [list(10_001)]]) {
    expect((await admin.send('PUT', `${route}/draft`, surveyOf(tooMany))).body).toMatchObject({
      status: 400,
      detail: expect.stringContaining('at most'),
    });
  }
});

test('of several saves from one starting point, one wins and the others get a conflict', async () => {
  const { route } = await newSurvey();
  const { body: draft, headers } = await admin.send('GET', `${route}/draft`);
  const save = (name) => admin.send('PUT', `${route}/draft`, { ...draft, name }, { 'if-match': headers.get('etag') });
  const replies = await Promise.all(['A', 'B', 'C', 'D'].map(save));
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 412, 412, 412]);
  const winner = replies.find(({ status }) => status === 200);
  expect((await admin.get(route)).name).toBe(winner.body.name);
  expect((await admin.send('GET', `${route}/draft`)).headers.get('etag')).toBe(winner.headers.get('etag'));
});

test('a copy has the questions but neither the versions nor the custom id', async () => {
  const { id } = await canvass.publish(surveyOf(undefined, { settings: { customId: unique('id').replace(' ', '-') } }));
  const folderId = await newFolder();
  const copy = await admin.post(`/surveys/${id}/copy`, { name: 'Second wave', folderId });
  expect(await admin.get(`/surveys/${copy.id}`)).toMatchObject({
    name: 'Second wave',
    version: 0,
    questions: 1,
    folders: [{ id: 'root' }, { id: folderId }],
  });
  expect((await admin.get(`/surveys/${copy.id}/draft`)).settings.customId).toBeUndefined();
});

test('moving a survey takes more than the right to edit it', async () => {
  const { id, route } = await newSurvey();
  const folderId = await newFolder();
  const editor = await canvass.newUser([
    { type: 'survey', id, permissions: ['M'] },
    { type: 'folder', id: folderId, permissions: ['ADMIN'] },
  ]);
  expect(await statusOf(editor, 'PATCH', route, { folderId })).toBe(403);
  await admin.patch(route, { folderId, name: 'Renamed' });
  expect(await editor.get(route)).toMatchObject({ name: 'Renamed', permissions: expect.arrayContaining(['ADMIN']) });
});

test('a survey with responses cannot be deleted, and stays open', async () => {
  const { id } = await canvass.publish(surveyOf());
  await admin.upload(`/surveys/${id}/responses/import?wait=true`, 'r.csv', 'colour\nred\n');
  expect((await admin.send('DELETE', `/surveys/${id}`)).body).toMatchObject({
    status: 409,
    code: 'survey-has-responses',
  });
  expect(await admin.get(`/surveys/${id}`)).toMatchObject({ status: 'open', counts: { stored: 1 } });
});

test('a deleted survey is gone from its link', async () => {
  const { id, url } = await canvass.publish(surveyOf());
  await admin.delete(`/surveys/${id}`);
  expect(await statusOf(admin, 'GET', `/surveys/${id}`)).toBe(404);
  expect(await pageText(url)).not.toContain('Which colour?');
});

test('pausing closes the link, and resuming opens it', async () => {
  const { id, url } = await canvass.publish(surveyOf());
  await admin.post(`/surveys/${id}/pause`);
  expect(await admin.get(`/surveys/${id}`)).toMatchObject({ status: 'paused', paused: true });
  expect(await pageText(url)).toContain('data-state="closed"');
  await admin.post(`/surveys/${id}/resume`);
  await admin.post(`/surveys/${id}/reload`);
  expect(await pageText(url)).toContain('data-state="page"');
});

test('a poll becomes a survey, and never the other way round', async () => {
  const { route } = await newSurvey(surveyOf(undefined, { kind: 'poll' }));
  await admin.patch(route, { kind: 'survey' });
  await expect(editDraft(route, (draft) => (draft.kind = 'poll'))).rejects.toThrow('cannot become a poll');
});

test('a reader can preview a closed, unpublished survey', async () => {
  const { id, route } = await newSurvey(
    surveyOf(undefined, { settings: { access: 'password', password: 'x', stopsAt: '2001-01-01T00:00:00Z' } }),
  );
  const { path } = await (await userWith('survey', id, 'R')).post(`${route}/preview`);
  expect(await pageText(canvass.url + path)).toContain('Which colour?');
});

test('the sample has simulated responses and no real ones', async () => {
  const { id } = await admin.post(`/surveys/sample?folder=${await newFolder()}`);
  expect(await admin.get(`/surveys/${id}`)).toMatchObject({ status: 'open', counts: { stored: 0, simulated: 300 } });
});

test('every template passes the design check, and simulated respondents reach all of its questions', async () => {
  const templates = await admin.all('/survey-templates');
  expect(templates).toHaveLength(8);
  for (const { id, questions } of templates) {
    const { route } = await newSurvey(await admin.get(`/survey-templates/${id}`));
    expect((await admin.get(`${route}/check`)).findings).toEqual([]);
    const { reached } = await admin.post(`${route}/simulate`, { count: 100, seed: 1 });
    expect(Object.values(reached).filter(Boolean), id).toHaveLength(questions);
  }
});

test('the guide marks what was begun, and remembers who did each step', async () => {
  const { id, route } = await newSurvey();
  const editor = await userWith('survey', id, 'M');
  const look = async () => (await admin.get(`${route}/guide`)).steps.find(({ step }) => step === 'look');
  await editDraft(route, (draft) => (draft.look.theme = 'ocean'), editor);
  expect(await look()).toMatchObject({ status: 'begun', history: [{ by: editor.login }] });

  await admin.post(`${route}/guide/look`, { action: 'completed' });
  await editDraft(route, (draft) => (draft.look.theme = 'forest'), editor);
  expect((await look()).status).toBe('completed');
  await editor.post(`${route}/guide/look`, { action: 'reset' });
  expect(await look()).toMatchObject({
    status: 'open',
    history: [{ action: 'reset' }, { action: 'completed' }, { action: 'begun' }],
  });
});

test('a reader comments and resolves their own comments, but not those of others', async () => {
  const { id, route } = await newSurvey();
  const reader = await userWith('survey', id, 'R');
  const own = await reader.post(`${route}/comments`, { text: 'Add blue?', question: 'colour' });
  const others = await admin.post(`${route}/comments`, { text: 'Ready by Friday' });
  await reader.patch(`${route}/comments/${own.id}`, { resolved: true });
  expect(await statusOf(reader, 'PATCH', `${route}/comments/${others.id}`, { resolved: true })).toBe(403);
  expect(await statusOf(reader, 'DELETE', `${route}/comments/${others.id}`)).toBe(403);
  expect(await admin.all(`${route}/comments`)).toMatchObject([
    { text: 'Add blue?', question: 'colour', author: reader.login, resolvedBy: reader.login },
    { text: 'Ready by Friday', question: null, resolvedBy: null },
  ]);
});
