import { ADMIN_PASSWORD, eventually } from '@canvass/platform/testing';
import { example, interview } from '@canvass/runtime/testing/respondent';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { furnish } from '../api/furnish';

const PASSWORD = 'a panelist password';
const picture = () =>
  sharp({ create: { width: 8, height: 8, channels: 3, background: 'red' } })
    .png()
    .toBuffer();

async function joinPanel(canvass, email) {
  const { id } = await canvass.admin.get('/panel');
  await canvass.stranger.post(`/panels/${id}/registrations`, { name: 'Ann', email, password: PASSWORD });
  const token = /#(\S+)/.exec((await canvass.mailTo(email)).text)[1];
  const { headers } = await canvass.stranger.send('POST', `/panels/${id}/verifications`, { token });
  return { panel: id, cookie: headers.get('set-cookie').split(';')[0] };
}

async function writeUploads(folder) {
  const files = {
    'people.csv': 'name,email,unit\nBo,bo@example.org,Sales\n',
    'answers.csv': 'pick,say,echo\na,Good,4\nb,Poor,\n',
    'picture.png': await picture(),
    'survey.json': JSON.stringify(example('logic')),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return {
    'invitees|panelists': 'people.csv',
    'responses|from-data': 'answers.csv',
    import: 'survey.json',
    '': 'picture.png',
  };
}

/** Furnishes an instance, and describes it for hooks.py: what to put in paths, fields and uploads. */
export async function describeWorld(canvass, folder, standIn) {
  const { admin } = canvass;
  const made = await furnish(canvass, 'Plain');
  const first = (path) => eventually(async () => (await admin.get(path)).items[0]?.id);
  const create = async (path, body) => (await admin.post(path, body)).id;
  const survey = `/surveys/${made.survey}`;

  const webhook = await create(`${survey}/webhooks`, { url: standIn.url, events: ['response.completed'] });
  await interview(made.url, { pick: 'b' });
  await canvass.stranger.post('/tokens', { login: 'admin', password: ADMIN_PASSWORD, name: 'Spare' });
  await create('/users', { login: 'spare', password: PASSWORD });
  const translator = await admin.put(`${survey}/translators/de`, {});
  const { panel, cookie } = await joinPanel(canvass, 'ann@example.org');
  await admin.patch('/plugins/fieldwork-overview', { enabled: true });
  const tool = await eventually(async () => (await admin.get('/plugin-functions')).items[0]);
  const segments = {
    'surveys/{id}': made.survey,
    'folders/{id}': made.folder,
    'users/{id}': made.user,
    'members/{userId}': made.user,
    'groups/{id}': made.group,
    'grants/{type}': 'survey',
    '{resourceId}': made.survey,
    'tokens/{id}': (await admin.all('/me/tokens')).find(({ name }) => name === 'Spare').id,
    'versions/{version}': '1',
    'guide/{step}': (await admin.get(`${survey}/guide`)).steps[0].step,
    'comments/{commentId}': made.comment,
    'translators/{language}': 'de',
    'outside-translation/{language}': 'de',
    'dropdowns/{id}': made.dropdown,
    'headers/{id}': made.header,
    'footers/{id}': await create('/footers', { name: 'Footer', html: '<b>Acme</b>' }),
    'built-in-dropdowns/{list}': 'countries',
    'libraries/{id}': made.library,
    'files/{id}': made.file,
    'survey-templates/{template}': await first('/survey-templates'),
    'jobs/{id}': await create(`${survey}/analysis/rebuild`),
    'responses/{responseId}': made.response,
    'invitations/{id}': made.invitation,
    'invitees/{inviteeId}': await first(`/invitations/${made.invitation}/invitees`),
    'invitee-lists/{id}': made.list,
    'interviewers/{interviewerId}': await create(`${survey}/interviewers`, { email: 'phone@example.org' }),
    'panelists/{id}': (await admin.all('/panel/panelists')).find(({ email }) => email === made.email).id,
    'samples/{id}': made.sample,
    'panels/{id}': panel,
    'reports/{id}': made.report,
    'files/{format}': 'html',
    'portals/{id}': made.portal,
    'items/{itemId}': await first(`/portals/${made.portal}`),
    'inbox/{id}': await first('/mail/inbox'),
    'plugins/{id}': await first('/plugins'),
    'plugin-functions/{plugin}': tool.id.split('/')[0],
    '{name}': tool.id.split('/')[1],
    'webhooks/{id}': webhook,
    'deliveries/{deliveryId}': await first(`/webhooks/${webhook}/deliveries`),
  };
  const codes = ['pick', 'say', 'echo'];
  const fields = {
    ...Object.fromEntries(
      ['question', 'questions', 'variable', 'variables', 'by', 'row', 'column'].map((key) => [key, codes]),
    ),
    ...Object.fromEntries(['folder', 'folderId', 'parent', 'parentId'].map((key) => [key, [made.folder]])),

    permissions: ['R'],
    contents: ['summary', 'details', 'crosstab', 'banner', 'comments', 'comments'],
    login: ['spare', 'someone'],
    surveyId: [made.survey],
    resourceIds: [made.survey],
    userIds: [made.user],
    groupId: [made.group],
    groupIds: [made.group],
    listIds: [made.list],
    sampleId: [made.sample],
    libraryId: [made.library],
    invitationId: [made.invitation],
    reportId: [made.report],
    templateId: [made.report],
    ids: [made.response, segments['invitees/{inviteeId}']],
    email: ['ann@example.org', 'bo@example.org'],
    password: [PASSWORD],
  };
  // Every field whose value Canvass would look up or connect to.
  const pinned = {
    url: standIn.url,
    issuer: standIn.url,
    baseUrl: canvass.url,
    host: '127.0.0.1',
    port: standIn.smtpPort,
  };
  writeFileSync(
    join(folder, 'world.json'),
    JSON.stringify({ segments, fields, pinned, uploads: await writeUploads(folder) }),
  );
  return {
    Authorization: `Bearer ${admin.token}`,
    Cookie: cookie,
    'X-Canvass-Request': '1',
    'X-Translator-Key': new URL(translator.url).hash.slice(1),
  };
}
