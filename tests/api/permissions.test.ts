import { sharedInstance } from '@canvass/platform/testing';
import { example } from '@canvass/runtime/testing/respondent';
import { beforeAll, expect, test } from 'vitest';

const canvass = sharedInstance();
const { admin } = canvass;
const survey = example('benchmark');
const question = survey.sections[0].questions[0].code;
const id = {};

beforeAll(async () => {
  id.folder = (await admin.post('/folders', { name: 'Outer' })).id;
  id.inner = (await admin.post('/folders', { name: 'Inner', parentId: id.folder })).id;
  id.survey = (await admin.post(`/surveys?folder=${id.inner}`, survey)).id;
  await admin.post(`/surveys/${id.survey}/publish`);
  id.aside = (await admin.post('/folders', { name: 'Aside', parentId: id.folder })).id;
  id.group = (await admin.post('/groups', { name: `Table ${id.survey}` })).id;
  id.libraries = 'all';
  id.library = (await admin.post('/libraries', { name: 'Table' })).id;
  id.lent = (await admin.post('/libraries', { name: 'Lent' })).id;
  await admin.post(`/libraries/${id.lent}/questions`, { surveyId: id.survey, questions: [question] });
  id['invitee-list'] = (await admin.post('/invitee-lists', { name: 'Table' })).id;
  id.header = (await admin.post('/headers', { name: 'Table', html: 'Text' })).id;
  id.footer = (await admin.post('/footers', { name: 'Table', html: 'Text' })).id;
  id.dropdown = (await admin.post('/dropdowns', { name: 'Table', choices: [{ code: 'a', label: 'A' }] })).id;
});

const ACTIONS = {
  'read survey': () => ['GET', `/surveys/${id.survey}/draft`],
  'edit survey': () => ['PUT', `/surveys/${id.survey}/draft`, survey],
  'add from library': () => ['POST', `/surveys/${id.survey}/questions`, { libraryId: id.lent, questions: [question] }],
  'make report': () => ['POST', `/surveys/${id.survey}/reports`, { name: 'Mine' }],
  'see responses': () => ['GET', `/surveys/${id.survey}/responses`],
  'delete responses': () => ['POST', `/surveys/${id.survey}/responses/delete`, { scope: 'incomplete' }],
  invite: () => ['POST', `/surveys/${id.survey}/invitations`, { name: 'N', subject: 'S', message: 'M' }],
  'read subfolder': () => ['GET', `/folders/${id.aside}`],
  'open folder': () => ['GET', `/folders/${id.folder}`],
  'edit folder': () => ['PATCH', `/folders/${id.folder}`, { description: 'Edited' }],
  'make folder': () => ['POST', '/folders', { name: `New ${Math.random()}`, parentId: id.folder }],
  'make survey': () => ['POST', `/surveys?folder=${id.folder}`, survey],
  'make inner survey': () => ['POST', `/surveys?folder=${id.inner}`, survey],
  'make library': () => ['POST', '/libraries', { name: 'Mine' }],
  'read library': () => ['GET', `/libraries/${id.library}/draft`],
  'edit library': () => ['PUT', `/libraries/${id.library}/draft`, survey],
  'list members': () => ['GET', `/users?groupId=${id.group}`],
  'edit group': () => ['PUT', `/groups/${id.group}`, { name: `Table ${id.survey}` }],
  'read list': () => ['GET', `/invitee-lists/${id['invitee-list']}/invitees`],
  'export list': () => ['GET', `/invitee-lists/${id['invitee-list']}/invitees/export`],
  'read header': () => ['GET', `/headers/${id.header}`],
  'edit footer': () => ['PUT', `/footers/${id.footer}`, { name: 'Table', html: 'Edited' }],
  'read dropdown': () => ['GET', `/dropdowns/${id.dropdown}`],
  'read setup': () => ['GET', '/settings'],
};

const ON_SURVEY = [
  'read survey',
  'edit survey',
  'add from library',
  'make report',
  'see responses',
  'delete responses',
  'invite',
];
const ON_FOLDER = ['read subfolder', 'open folder', 'edit folder', 'make folder', 'make survey', 'make inner survey'];

/** Everyone may read one library, so that adding its questions depends on the survey alone. */
const userWith = (grants) => canvass.newUser([...grants, { type: 'library', id: id.lent, permissions: ['R'] }]);

async function allowedTo(user) {
  const allowed = [];
  for (const [name, request] of Object.entries(ACTIONS)) {
    const { status, body } = await user.send(...request());
    if (status < 300) allowed.push(name);
    else expect(status, `${name}: ${body.detail}`).toBe(403);
  }
  return allowed;
}

// A grant on a survey opens the folders on the way to it, which then show that survey alone.
test.each([
  ['survey', 'R', ['read survey', 'open folder']],
  ['survey', 'M', ['read survey', 'edit survey', 'add from library', 'open folder']],
  ['survey', 'Mbl', ['read survey', 'add from library', 'open folder']],
  ['survey', 'Sr', ['read survey', 'make report', 'open folder']],
  ['survey', 'Srv', ['read survey', 'see responses', 'open folder']],
  ['survey', 'Sra', ['read survey', 'see responses', 'delete responses', 'open folder']],
  ['survey', 'Si', ['read survey', 'invite', 'open folder']],
  ['survey', 'ADMIN', [...ON_SURVEY, 'open folder']],
  ['folder', 'R', ['open folder']],
  ['folder', 'M', ['open folder', 'edit folder']],
  ['folder', 'Cf', ['open folder', 'make folder']],
  ['folder', 'Cs', ['open folder', 'make survey']],
  ['folder', 'ADMIN', [...ON_SURVEY, ...ON_FOLDER]],
  ['libraries', 'Cl', ['make library']],
  ['libraries', 'ADMIN', ['make library', 'read library', 'edit library']],
  ['library', 'R', ['read library']],
  ['library', 'M', ['read library', 'edit library']],
  ['group', 'UGA', ['list members']],
  ['group', 'ADMIN', ['list members', 'edit group']],
  ['invitee-list', 'R', ['read list']],
  ['invitee-list', 'M', ['read list', 'export list']],
  ['header', 'R', ['read header']],
  ['footer', 'R', []],
  ['footer', 'M', ['edit footer']],
  ['dropdown', 'R', ['read dropdown']],
])('on a %s, %s allows %j and nothing else', async (type, permission, allowed) => {
  expect(await allowedTo(await userWith([{ type, id: id[type], permissions: [permission] }]))).toEqual(allowed);
});

test('a superuser may do all of it', async () => {
  expect(await allowedTo(await canvass.newUser([], { superuser: true }))).toEqual(Object.keys(ACTIONS));
});

test('grants add up, and a revoked one stops working with the next request', async () => {
  const user = await userWith(
    ['M', 'Si'].map((permission) => ({ type: 'survey', id: id.survey, permissions: [permission] })),
  );
  expect(await allowedTo(user)).toEqual(['read survey', 'edit survey', 'add from library', 'invite', 'open folder']);
  await admin.delete(`/users/${user.id}/grants/survey/${id.survey}?permission=M`);
  expect(await allowedTo(user)).toEqual(['read survey', 'invite', 'open folder']);
});
