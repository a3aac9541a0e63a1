import { interview } from '@canvass/runtime/testing/respondent';
import { expect, test } from 'vitest';
import { addReport, admin, analyse, calculate, changeSurvey, choice, surveyWith } from '../testing/fixtures';

const rawData = { includeInvitees: true, includeAttributes: true };

/** Four are invited, and Ann answers. */
async function answeredByAnn(anonymity: string) {
  const { id } = await surveyWith([choice('pet', ['cat'])], [], { settings: { access: 'invitation', anonymity } });
  const invitation = await admin.post(`/surveys/${id}/invitations`, {
    name: 'All',
    subject: 'Hello',
    message: 'Hello',
  });
  const people = ['Ann', 'Bo', 'Cy', 'Di'].map((name) => `${name},${name.toLowerCase()}@example.org,Sales`);
  await admin.upload(
    `/invitations/${invitation.id}/invitees/import?wait=true`,
    'people.csv',
    ['name,email,team', ...people].join('\n'),
  );
  const ann = (await admin.all(`/invitations/${invitation.id}/invitees`)).find(({ name }) => name === 'Ann');
  await interview(ann.url, { pet: 'cat' });
  const report = await addReport(id, { rawData });
  return { id, raw: () => admin.get(`/reports/${report.id}/files/csv`) };
}

test('invitees give a response rate, attributes to analyse by, and raw data on request only', async () => {
  const { id, raw } = await answeredByAnn('none');
  await expect.poll(async () => (await calculate(id)).figures['Response rate'], { timeout: 60_000 }).toBe('25.0%');
  expect((await analyse(id, { filter: { variable: 'invitee.team', op: 'eq', value: 'Sales' } })).responses).toBe(1);
  expect(await raw()).toMatch(/,Sales,\w+,ann@example.org,Ann,cat/);
  expect(await admin.get(`/surveys/${id}/responses/export`)).not.toMatch(/ann@|Sales/);
  await changeSurvey(id, (survey) => (survey.settings.anonymity = 'partial'));
  expect(await raw()).not.toMatch(/ann@|Sales|invitee/);
});

test.each(['partial', 'full'])('under %s anonymity raw data names nobody, whatever its settings', async (anonymity) => {
  const csv = await (await answeredByAnn(anonymity)).raw();
  expect(csv).toContain(',cat');
  expect(csv).not.toMatch(/ann@|Sales|invitee/);
});
