import { fileForm, sharedInstance } from '@canvass/platform/testing';
import { example } from '@canvass/runtime/testing/respondent';
import { beforeAll, expect, test } from 'vitest';

const canvass = sharedInstance();
const { admin } = canvass;
let operations, ids, outsider;

beforeAll(async () => {
  const { paths } = await canvass.stranger.get('/openapi.json');
  operations = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      path,
      method: method.toUpperCase(),
      access: operation['x-access'],
      isPublic: operation.security?.length === 0,
    })),
  );
  const made = async (path, body = { name: `Walked ${Math.random()}` }, by = admin) => (await by.post(path, body)).id;
  const owner = await canvass.newUser();
  const survey = (await canvass.publish(example('benchmark'))).id;
  await owner.upload('/panel/panelists/import?wait=true', 'people.csv', 'email\nwalked@example.org');
  const resource = { name: 'Walked', html: '<p>Text</p>' };
  // Somebody else's real resources, by the part of the path before their id.
  ids = {
    '/surveys': survey,
    '/folders': await made('/folders'),
    '/users': owner.id,
    '/groups': await made('/groups'),
    '/reports': await made(`/surveys/${survey}/reports`),
    '/invitations': await made(`/surveys/${survey}/invitations`, { name: 'Walked', subject: 'S', message: 'M' }),
    '/invitee-lists': await made('/invitee-lists'),
    '/webhooks': await made(`/surveys/${survey}/webhooks`, { url: canvass.url, events: ['response.deleted'] }),
    '/libraries': await made('/libraries'),
    '/dropdowns': await made('/dropdowns', { name: 'Walked', choices: [{ code: 'a', label: 'A' }] }),
    '/headers': await made('/headers', resource),
    '/footers': await made('/footers', resource),
    '/portals': await made('/portals', { name: 'Walked' }, owner),
    '/files': await made('/files', fileForm('walked.css', 'p { color: red }', { kind: 'css' }), owner),
    '/jobs': await made('/panel/panelists/import', fileForm('people.csv', 'email\njob@example.org'), owner),
    '/me/tokens': (await owner.get('/me/tokens')).items[0].id,
    '/panel/panelists': (await owner.get('/panel/panelists?search=walked')).items[0].id,
    '/panel/samples': await made('/panel/samples', { name: 'Walked' }, owner),
  };
  // Holds much elsewhere, so that a refusal has to come from looking at the resource itself.
  const elsewhere = { folder: await made('/folders'), survey: await made('/surveys', example('benchmark')) };
  outsider = await canvass.newUser(
    Object.entries(elsewhere).map(([type, id]) => ({ type, id, permissions: ['ADMIN'] })),
  );
});

/** Routes that check by themselves read their body first, so they need a valid one to come to their refusal. */
const BODIES = {
  'PUT /files/{id}/content': { text: 'p {}' },
  'PATCH /portals/{id}': { name: 'Taken' },
  'POST /portals/{id}/copy': { name: 'Taken' },
  'POST /portals/{id}/items': { type: 'text', html: 'Taken' },
  'PUT /portals/{id}/items/{itemId}': { type: 'text', html: 'Taken' },
  'POST /portals/{id}/items/{itemId}/move': { zone: 0, position: 0 },
  'PUT /panel/panelists/{id}/password': { password: 'long enough to pass' },
  'PUT /panel/samples/{id}': { name: 'Taken' },
};

/** The routes among those chosen that do not answer this client with one of the statuses. */
async function admitted(client, chosen, statuses) {
  const failures = [];
  expect(operations.filter(chosen).length).toBeGreaterThan(10);
  for (const { method, path } of operations.filter(chosen)) {
    const address = path.replace('{id}', ids[path.split('/{id}')[0]] ?? 'unknown').replace(/\{\w+\}/g, '1');
    const { status } = await client.send(
      method,
      address,
      method === 'GET' ? undefined : (BODIES[`${method} ${path}`] ?? {}),
    );
    if (!statuses.includes(status)) failures.push(`${method} ${path}: ${status}`);
  }
  return failures;
}

const guarded = ({ isPublic, access }) => !isPublic && access !== 'signed-in';

test('every route that is not public refuses a stranger', async () => {
  expect(await admitted(canvass.stranger, ({ isPublic }) => !isPublic, [401])).toEqual([]);
});

test('every guarded route refuses a user with no grants', async () => {
  expect(await admitted(await canvass.newUser(), guarded, [403])).toEqual([]);
});

test('every guarded route refuses a user whose grants are on other resources', async () => {
  expect(await admitted(outsider, guarded, [403])).toEqual([]);
});

test("a route for any signed-in user refuses somebody else's resource", async () => {
  const chosen = ({ access, path }) => access === 'signed-in' && path.includes('{id}');
  expect(operations.filter(chosen).filter(({ path }) => !ids[path.split('/{id}')[0]])).toEqual([]);
  expect(await admitted(outsider, chosen, [403, 404])).toEqual([]);
});
