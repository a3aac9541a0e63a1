import { sharedInstance } from '@canvass/platform/testing';
import { randomUUID } from 'node:crypto';
import sharp from 'sharp';

export const canvass = sharedInstance();
export const { admin } = canvass;

export const unique = (name) => `${name} ${randomUUID().slice(0, 8)}`;

export const colour = (...labels) => ({
  code: 'colour',
  type: 'choice',
  text: 'Which colour?',
  choices: (labels.length ? labels : ['Red', 'Green']).map((label) => ({ code: label.toLowerCase(), label })),
});

export const surveyOf = (questions = [colour()], more = {}) => ({
  name: unique('Survey'),
  sections: [{ questions }],
  ...more,
});

export async function newSurvey(survey = surveyOf(), folder = 'root') {
  const { id } = await admin.post(`/surveys?folder=${folder}`, survey);
  return { id, route: `/surveys/${id}` };
}

export const newFolder = async (parentId = 'root', more = {}) =>
  (await admin.post('/folders', { name: unique('Folder'), parentId, ...more })).id;

export const userWith = (type, id, ...permissions) => canvass.newUser([{ type, id, permissions }]);

export async function editDraft(route, change, client = admin) {
  const draft = await client.get(`${route}/draft`);
  change(draft);
  return client.put(`${route}/draft`, draft);
}

export const statusOf = async (client, method, path, body?) => (await client.send(method, path, body)).status;

export const png = (background = 'teal') =>
  sharp({ create: { width: 8, height: 8, channels: 3, background } })
    .png()
    .toBuffer();

export const pageText = async (url) => (await fetch(url)).text();
