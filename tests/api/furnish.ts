import { newId } from '@canvass/platform';
import { example, interview } from '@canvass/runtime/testing/respondent';

/** A formula, markup, a query operator, template tags and a line break that would start a mail header. */
export const AWKWARD = '=2+3 "><i data-injected>x</i> {"$where":"1"} {{7*7}} #x\r\nX-Injected: 1';
export const ONE_LINE = AWKWARD.replace('\r\n', ' ');

const csv = (...rows) => rows.map((row) => row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join()).join('\n');

async function surveyWithAnswers(canvass, text, folder) {
  const { admin } = canvass;
  const questions = [
    {
      code: 'pick',
      type: 'choice',
      text: 'Pick one',
      hint: text,
      choices: [
        { code: 'a', label: text },
        { code: 'b', label: 'Plain' },
      ],
    },
    { code: 'say', type: 'text', text: 'Say something', lines: 3 },
  ];
  const echo = { code: 'echo', type: 'rating', text: 'You said ${say} from ${opdata_from}', minLabel: text };
  const when = { variable: 'pick', op: 'anyOf', values: ['a'] };
  const { id } = await admin.post(`/surveys?folder=${folder}`, {
    name: text,
    description: text,
    sections: [
      { title: text, questions },
      { pageBreak: true, questions: [echo] },
    ],
    branching: [{ name: text, when: { not: when }, effect: 'exclude', questions: ['echo'] }],
    quotas: [{ name: text, when, limit: 100 }],
    piping: [{ source: 'fixed', name: 'brand', value: text }],
    translations: { de: { texts: { 'question.pick.hint': { text } } } },
  });
  const { url } = await admin.post(`/surveys/${id}/publish`, { note: text });
  await interview(`${url}&opdata_from=${encodeURIComponent(text)}`, { pick: 'a', say: text }, { echo: '4' });
  await interview(url, { pick: 'b', say: 'Fine' });
  const comment = await admin.post(`/surveys/${id}/comments`, { text, question: 'pick' });
  const [response] = await admin.all(`/surveys/${id}/responses?search=injected`);
  return {
    survey: id,
    url,
    comment: comment.id,
    response: response?.id ?? (await admin.all(`/surveys/${id}/responses`))[0].id,
  };
}

async function reportAndPortal({ admin }, text, survey) {
  const elements = [{ heading: text, contents: ['summary', 'comments'] }];
  const report = await admin.post(`/surveys/${survey}/reports`, {
    name: text,
    elements,
    settings: { visibility: 'public' },
  });
  const portal = await admin.post('/portals', { name: text, heading: text, access: 'public' });
  await admin.post(`/portals/${portal.id}/items`, { type: 'report', reportId: report.id, label: text, tooltip: text });
  return { report: report.id, portal: portal.id };
}

async function people(canvass, text, survey) {
  const { admin } = canvass;
  const email = `${newId(8)}@example.org`;
  const file = csv(['name', 'email', 'unit'], [text, email, text]);
  const invitation = await admin.post(`/surveys/${survey}/invitations`, {
    name: text,
    subject: 'For [NAME]',
    message: 'Hello [NAME]: [LINK]',
    format: 'html',
  });
  await admin.upload(`/invitations/${invitation.id}/invitees/import?wait=true`, 'people.csv', file);
  await admin.post(`/invitations/${invitation.id}/activate`);
  const list = await admin.post('/invitee-lists', { name: text });
  await admin.upload(`/invitee-lists/${list.id}/invitees/import?wait=true`, 'people.csv', file);

  const attributes = [{ code: 'unit', label: text, category: 'work', type: 'shortText' }];
  await admin.put('/panel/design', { categories: [{ id: 'work', name: text }], attributes });
  await admin.upload('/panel/panelists/import?wait=true', 'people.csv', file, { consent: 'true' });
  const sample = await admin.post('/panel/samples', { name: text });
  const group = await admin.post('/groups', { name: `${newId(4)} ${text}`, description: text });
  const user = await canvass.newUser([{ type: 'survey', id: survey, permissions: ['R'] }], {
    name: text,
    groupIds: [group.id],
  });
  return { email, invitation: invitation.id, list: list.id, sample: sample.id, group: group.id, user: user.id };
}

/** Gives an instance one of everything, with the text wherever a person can type plain text. */
export async function furnish(canvass, text) {
  const { admin } = canvass;
  const made = async (path, body) => (await admin.post(path, { name: text, ...body })).id;
  const folder = await made('/folders', { description: text });
  const answered = await surveyWithAnswers(canvass, text, folder);
  return {
    folder,
    ...answered,
    ...(await reportAndPortal(canvass, text, answered.survey)),
    ...(await people(canvass, text, answered.survey)),
    everyType: (await canvass.publish(example('every-type'))).id,
    library: await made('/libraries'),
    dropdown: await made('/dropdowns', { choices: [{ code: 'a', label: text }] }),
    header: await made('/headers', { html: '<b>Acme</b>' }),
    file: (await admin.upload('/files', 'brand.css', 'p {}', { kind: 'css', name: text })).id,
  };
}
