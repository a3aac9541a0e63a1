import { fileForm } from '@canvass/platform/testing';
import { expect, test } from 'vitest';
import { admin, canvass, newSurvey, png, statusOf, surveyOf, unique, userWith } from '../testing/fixtures';

const send = (client, name, content, fields) => client.send('POST', '/files', fileForm(name, content, fields));

test('an image is public, and keeps its address when it is replaced', async () => {
  const user = await canvass.newUser();
  const { url } = await user.upload('/files', 'logo.png', await png(), { kind: 'image' });
  const red = await png('red');
  expect((await send(user, 'logo.png', red, { kind: 'image' })).body).toMatchObject({
    status: 409,
    errors: [{ path: 'name' }],
  });
  await user.upload('/files', 'other.png', red, { kind: 'image', name: 'logo.png', replace: 'true' });

  const response = await fetch(canvass.url + url);
  expect(response.headers.get('content-type')).toBe('image/png');
  expect(Buffer.from(await response.arrayBuffer())).toEqual(red);
});

test.each([
  ['an SVG as an image', 'image', '<svg xmlns="http://www.w3.org/2000/svg"></svg>', 'PNG, JPEG, GIF or WebP'],
  ['a web page as an image', 'image', '<html><body></body></html>', 'a web page'],
  ['a PNG that is cut short', 'image', Buffer.from('\x89PNG\r\n\x1a\n\0\0', 'latin1'), 'damaged'],
  ['a PDF as a style sheet', 'css', '%PDF-1.7', 'a PDF document'],
  ['a template with no place for the survey', 'template', '<html><body></body></html>', '<survey>'],
  ['an empty file', 'other', '', 'empty'],
])('%s is refused with the cause', async (_name, kind, content, cause) => {
  const { status, body } = await send(admin, `${unique('file')}.png`, content, { kind });
  expect([400, 415]).toContain(status);
  expect(body.detail).toContain(cause);
});

test('a file that is no image is only ever a download, for its owner', async () => {
  const [owner, other] = [await canvass.newUser(), await canvass.newUser()];
  const { id } = await owner.upload('/files', 'page.html', '<html><survey></html>', { kind: 'template' });
  const { headers } = await owner.send('GET', `/files/${id}/content`);
  expect(headers.get('content-type')).toBe('application/octet-stream');
  expect(headers.get('content-disposition')).toMatch(/^attachment/);
  expect((await fetch(`${canvass.url}/files/${id}`)).status).toBe(404);
  expect(await statusOf(other, 'GET', `/files/${id}/content`)).toBe(404);
});

test('everybody reads the common files, and only superusers change them', async () => {
  const user = await canvass.newUser();
  const name = unique('brand.css');
  const { id } = await admin.upload('/files', name, Buffer.from('\ufeffh1::after { content: "ü" }', 'utf16le'), {
    kind: 'css',
    scope: 'common',
  });
  expect(await user.all(`/files?search=${name}`)).toMatchObject([{ id, scope: 'common' }]);
  expect(await user.get(`/files/${id}/content`)).toBe('h1::after { content: "ü" }');
  expect(await statusOf(user, 'PUT', `/files/${id}/content`, { text: 'p {}' })).toBe(403);
  expect(await statusOf(user, 'DELETE', `/files/${id}`)).toBe(403);
  expect((await send(user, 'x.css', 'p {}', { kind: 'css', scope: 'common' })).status).toBe(403);
});

test('deleting a file in use names the surveys, and must be confirmed', async () => {
  const mine = await newSurvey();
  const user = await userWith('survey', mine.id, 'M');
  const { id, url } = await user.upload('/files', 'logo.png', await png(), { kind: 'image' });
  await user.put(`${mine.route}/draft`, surveyOf(undefined, { name: 'Mine', look: { logo: url } }));
  await newSurvey(surveyOf(undefined, { texts: { header: `<img src="${url}">` } }));

  expect(await user.get(`/files/${id}/uses`)).toEqual({ surveys: [{ id: mine.id, name: 'Mine' }], others: 1 });
  expect(await statusOf(user, 'DELETE', `/files/${id}`)).toBe(409);
  await user.delete(`/files/${id}?force=true`);
  expect((await fetch(canvass.url + url)).status).toBe(404);
});

test('an edited style sheet reaches the drafts that its editor may change, and no others', async () => {
  const css = `/* ${unique('sheet')} */ h1 { color: red }`;
  const [mine, foreign] = [
    await newSurvey(surveyOf(undefined, { look: { css } })),
    await newSurvey(surveyOf(undefined, { look: { css } })),
  ];
  const user = await userWith('survey', mine.id, 'M');
  const { id } = await user.upload('/files', 'a.css', css, { kind: 'css' });
  await user.put(`/files/${id}/content`, { text: 'h1 { color: blue }' });
  expect((await admin.get(`${mine.route}/draft`)).look.css).toBe('h1 { color: blue }');
  expect((await admin.get(`${foreign.route}/draft`)).look.css).toBe(css);
});
