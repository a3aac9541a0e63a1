import { eventually, startInstance } from '@canvass/platform/testing';
import { startSmtp } from '@canvass/platform/testing/smtp';
import {
  CLOSING_TEXTS,
  FIELDWORK_CONTENTS,
  HEADING_DEFAULTS,
  labelsIn,
  OPENING_TEXTS,
  TABLE_CONTENTS,
  TEXT_CONTENTS,
} from '@canvass/reports';
import { madeUpForm } from '@canvass/runtime/testing/made-up-form';
import { interview, open, surveyOf, yesNo } from '@canvass/runtime/testing/respondent';
import { listTexts, questionsOf, variablesOf } from '@canvass/survey';
import { openZip } from '@canvass/tables';
import { hasIndependentReaders, readIndependently } from '@canvass/tables/testing/independent-readers';
import { parse } from 'csv-parse/sync';
import { parseHTML } from 'linkedom';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { surveyFilledWith } from './awkward-survey';
import { AWKWARD, furnish } from './furnish';

const MARKUP = '<i data-injected>x</i>';
let canvass, made;

beforeAll(async () => {
  canvass = await startInstance();
  made = await furnish(canvass, AWKWARD);
}, 180_000);
afterAll(() => canvass.stop());

function expectAsText(html) {
  const { document } = parseHTML(`<html><body>${html}</body></html>`);
  expect(document.querySelector('[data-injected]')).toBeNull();
  expect(document.body.textContent).toContain(MARKUP);
}

test("in a respondent's pages, piping included", async () => {
  expectAsText((await open(`${made.url}&lang=de`)).html);
  const piped = await interview(`${made.url}&opdata_from=${encodeURIComponent(AWKWARD)}`, { pick: 'a', say: AWKWARD });
  expectAsText(piped.html);
  expect(piped.text).toContain('You said =2+3');
});

test('in a public report and portal', async () => {
  for (const path of [`/reports/${made.report}`, `/portals/${made.portal}`])
    expectAsText((await open(canvass.url + path)).html);
});

test('in a mail, whose subject stays one line', async () => {
  const { html, subject } = await canvass.mailTo(made.email);
  expectAsText(html);
  expect(subject).toMatch(/^For =2\+3 [^\r\n]*$/);
});

async function expectNoFormulaInCsv(path) {
  const { bytes, headers } = await canvass.admin.send('GET', path);
  const cells = parse(bytes, { bom: true }).flat();
  expect(
    cells.filter((cell) => cell.startsWith('=')),
    path,
  ).toEqual([]);
  expect(cells.join(), path).toContain(MARKUP);
  expect(headers.has('x-injected')).toBe(false);
}

async function expectNoFormulaInWorkbook(path) {
  const zip = await openZip((await canvass.admin.send('GET', path)).bytes);
  const xml = (await Promise.all(zip.entries.map(({ name }) => zip.read(name)))).join();
  expect(xml, path).toContain('=2+3');
  expect(xml, path).not.toMatch(/<f[ >]|<i data-injected/);
}

test('in every list of people, where no cell is a formula', async () => {
  const lists = [
    `/invitations/${made.invitation}/invitees`,
    `/invitee-lists/${made.list}/invitees`,
    '/panel/panelists',
  ];
  for (const path of lists) {
    await expectNoFormulaInCsv(`${path}/export`);
    await expectNoFormulaInWorkbook(`${path}/export?format=xlsx`);
  }
});

test("in the names of an invitee's attributes and of URL parameters, from the file to the mail, page and export", async () => {
  const { admin } = canvass;
  const names = ['$where', 'a.b', `=2+3 ${MARKUP}`];
  const question = yesNo('a', { text: 'From ${unit}' });
  const piping = [{ source: 'invitee', name: 'unit', field: '$where' }];
  const { id } = await canvass.publish(surveyOf([[question]], { piping }));
  const wording = { name: 'Names', subject: 'Hello', message: '<p>[a.b] [LINK]</p>', format: 'html' };
  const invitation = `/invitations/${(await admin.post(`/surveys/${id}/invitations`, wording)).id}`;
  const file = `email,${names}\nnames@example.org,${names.map(() => MARKUP)}`;
  await admin.upload(`${invitation}/invitees/import?wait=true`, 'names.csv', file);
  await admin.post(`${invitation}/activate`);
  expectAsText((await canvass.mailTo('names@example.org')).html);

  const [{ url }] = await admin.all(`${invitation}/invitees`);
  const page = await open(`${url}&${new URLSearchParams(names.map((name) => [`opdata_${name}`, '=2+3']))}`);
  expectAsText(page.html);
  expect((await page.next({ a: 'yes' })).state).toBe('complete');
  const [{ attributes }] = await admin.all(`/surveys/${id}/responses`);
  for (const name of names) expect(attributes[`invitee.${name}`], name).toBe(MARKUP);

  const report = await admin.post(`/surveys/${id}/reports`, { name: 'Names', rawData: { includeAttributes: true } });
  await expectNoFormulaInCsv(`${invitation}/invitees/export`);
  await expectNoFormulaInCsv(`/reports/${report.id}/files/csv`);
  await expectNoFormulaInWorkbook(`${invitation}/invitees/export?format=xlsx`);
  await expectNoFormulaInWorkbook(`/reports/${report.id}/files/xlsx`);
});

test.skipIf(!hasIndependentReaders)('in a PDF', async () => {
  const { bytes } = await canvass.admin.send('GET', `/reports/${made.report}/files/pdf`);
  expect(JSON.stringify(readIndependently('pdf', bytes))).toContain('{{7*7}} #x');
});

test.each(['/surveys', '/folders', '/libraries', '/dropdowns', '/files', '/users', '/panel/panelists'])(
  'in a search of %s',
  async (path) => {
    const search = (text) => canvass.admin.all(`${path}?search=${encodeURIComponent(text)}`);
    expect(await search('=2+3 "><i')).toHaveLength(1);
    expect(await search('.*')).toEqual([]);
  },
);

describe('in every text of a survey, its report and its mails', () => {
  const TEXT = `${AWKWARD} </script></title></textarea></select>${MARKUP}`;
  const filling = (keys, text = TEXT) => Object.fromEntries(keys.map((key) => [key, text]));
  const survey = surveyFilledWith(TEXT);
  const variables = variablesOf(survey);
  const pages = [];
  let published, report;

  beforeAll(async () => {
    published = await canvass.publish(survey);
    const free = questionsOf(survey).filter(({ type, format, pattern }) => type === 'text' && !format && !pattern);
    const typed = [...free, ...variables.filter(({ role }) => role === 'comment')].map(({ code }) => code);
    const [valid, invalid] = [
      { ...madeUpForm(survey, 1), ...filling(typed) },
      filling(variables.map(({ code }) => code)),
    ];
    let page = await open(`${published.url}&opdata_from=${encodeURIComponent(TEXT)}`);
    for (let turn = 0; page.state === 'page' && turn < survey.sections.length + 1; turn++) {
      pages.push(page, await page.post({ ...invalid, _action: 'save' }), await page.next(invalid));
      page = await page.next(valid);
    }
    pages.push(page);

    const chart = filling(['title', 'valuePrefix', 'valuePostfix', 'rangeTitle', 'sampleTitle']);
    const by = [variables.find(({ kind }) => kind === 'single').code];
    const contents = [...TABLE_CONTENTS, ...TEXT_CONTENTS, ...FIELDWORK_CONTENTS];
    const renamed = {
      ...filling(['title', 'itemsLabel']),
      choices: { [variables.find(({ code }) => code === by[0]).choices[0].code]: { label: TEXT, code: `=${MARKUP}` } },
    };
    report = await canvass.admin.post(`/surveys/${published.id}/reports`, {
      ...filling(['name', 'description', 'heading']),
      texts: filling(['header', 'footer', ...OPENING_TEXTS, ...CLOSING_TEXTS]),
      labels: filling(Object.keys(labelsIn('en')), `=2+3 ">${MARKUP}`),
      values: { [by[0]]: renamed },
      filters: [{ name: TEXT, languages: ['en'] }],
      elements: [
        {
          ...filling(['name', 'heading', 'description']),
          contents: contents.filter((one) => !['crosstab', 'banner'].includes(one)),
          charts: [],
        },
        {
          questions: variables.slice(0, 3).map(({ question }) => question),
          contents,
          by,
          chart: { ...chart, legend: true },
          charts: ['vertical', 'pie'],
        },
      ],
      rawData: {
        includeAttributes: true,
        values: 'labels',
        headingStyle: 'texts',
        headings: filling(Object.keys(HEADING_DEFAULTS), `=${MARKUP}`),
      },
      settings: { visibility: 'public' },
    });
  });

  test('on each page, with its errors and its save screen', () => {
    expect(pages.at(-1).state).toBe('complete');
    expect(pages.some(({ invalid }) => invalid.length > 0)).toBe(true);
    for (const { html } of pages) expectAsText(html);
  });

  test('on the pages that turn a respondent away, and in a poll', async () => {
    for (const settings of [
      { access: 'password', password: TEXT },
      { access: 'invitation' },
      { stopsAt: '2020-01-01T00:00:00Z' },
    ]) {
      const { url } = await canvass.publish(
        surveyOf([[yesNo('a')]], { labels: survey.labels, texts: survey.texts, settings }),
      );
      expectAsText((await open(url)).html);
      if (settings.access) expectAsText((await (await open(url)).next(filling(['_password', '_id', '_key']))).html);
    }
    const question = yesNo('a', { choices: [{ code: '"><i data-injected>', label: TEXT }] });
    for (const chartType of ['horizontal', 'pie']) {
      const poll = { kind: 'poll', labels: survey.labels, poll: { chartHeading: TEXT, chartType } };
      const { id } = await canvass.publish(surveyOf([[question]], poll));
      const voted = await interview(`${canvass.url}/ps?s=${id}&frame=1`, { a: question.choices[0].code });
      expect(voted.state).toBe('complete');
      expectAsText(voted.html);
    }
  });

  test("in a translation, its style sheet and a quota's message", async () => {
    const quotas = [{ name: TEXT, when: { variable: 'a', op: 'answered' }, limit: 0, message: TEXT }];
    const full = await canvass.publish(surveyOf([[yesNo('a')]], { quotas }));
    const turnedAway = await interview(full.url, { a: 'yes' });
    expect(turnedAway.state).toBe('quota-full');
    expect(turnedAway.text).toContain('{{7*7}}');
    expect(turnedAway.attributes('[data-injected]', 'data-injected')).toEqual([]);

    const texts = Object.fromEntries(listTexts(survey).map(({ key, text }) => [key, { text: `Deutsch ${text}` }]));
    const { url } = await canvass.publish({ ...survey, translations: { de: { texts, css: `</style>${MARKUP}` } } });
    const page = await open(`${url}&lang=de`);
    expect(page.text).toContain('Deutsch');
    expectAsText(page.html);
  });

  test('in the report, its search, and a portal', async () => {
    expectAsText((await open(report.url)).html);
    const list = variables.find(({ role }) => role === 'comment').code;
    expectAsText((await open(`${report.url}?list=${list}&search=${encodeURIComponent(MARKUP)}`)).html);
    const items = `/portals/${made.portal}/items`;
    await canvass.admin.post(items, { type: 'text', html: TEXT });
    await canvass.admin.post(items, {
      type: 'link',
      label: TEXT,
      tooltip: TEXT,
      url: `https://example.org/">${MARKUP}`,
    });
    expectAsText((await open(`${canvass.url}/portals/${made.portal}`)).html);
    const locked = await canvass.admin.post('/portals', {
      ...filling(['name', 'heading', 'password']),
      access: 'password',
    });
    expectAsText((await open(`${canvass.url}/portals/${locked.id}`)).html);
  });

  test('in data files and codebooks, where no cell is a formula', async () => {
    const files = [
      (format) => `/surveys/${published.id}/responses/export?format=${format}&values=labels`,
      (format) => `/surveys/${published.id}/codebook?format=${format}`,
      (format) => `/reports/${report.id}/files/${format}`,
      (format) => `/reports/${report.id}/codebook?format=${format}`,
    ];
    for (const pathOf of files) {
      await expectNoFormulaInCsv(pathOf('csv'));
      await expectNoFormulaInWorkbook(pathOf('xlsx'));
    }
  });

  test.skipIf(!hasIndependentReaders)('in the PDF and the SPSS file', async () => {
    for (const format of ['pdf', 'sav']) {
      const { bytes } = await canvass.admin.send('GET', `/reports/${report.id}/files/${format}`);
      expect(JSON.stringify(readIndependently(format, bytes)), format).toContain('{{7*7}} #x');
    }
  });

  test('in mails on the wire, which gain no header and no element', async () => {
    const { admin, stranger } = canvass;
    const smtp = await startSmtp();
    const mainMailServer = { host: '127.0.0.1', port: smtp.port, security: 'none', user: '' };
    await admin.patch('/settings', { senderName: TEXT, mainMailServer });
    await eventually(async () => (await admin.get('/mail/transport')).transport === 'smtp');
    const at = `/surveys/${published.id}`;
    const senders = {
      saved: async (_email) => (await (await open(published.url)).save()).save({ _email }),
      translator: (email) =>
        admin.put(`/surveys/${made.survey}/translators/de`, { email, name: TEXT, message: TEXT, send: true }),
      async invitee(email) {
        const wording = {
          ...filling(['name', 'fromName', 'optOutText']),
          subject: `[NAME] ${TEXT}`,
          message: '<p title="[NAME]">[NAME] [LINK]',
          format: 'html',
        };
        const { id } = await admin.post(`${at}/invitations`, wording);
        await admin.upload(
          `/invitations/${id}/invitees/import?wait=true`,
          'a.csv',
          `email,name\n${email},"${TEXT.replaceAll('"', '""')}"`,
        );
        await admin.post(`/invitations/${id}/activate`);
      },
      async panelist(email) {
        const { id } = await admin.patch('/panel', { name: TEXT });
        await stranger.post(`/panels/${id}/registrations`, { name: TEXT, email, password: 'a panelist password' });
      },
      reopened: (email) =>
        admin.post(`/surveys/${made.survey}/responses/reopen`, {
          responses: [{ id: made.response, email }],
          subject: TEXT,
          message: `${TEXT} {0}`,
        }),
      user: (email) =>
        admin
          .post('/users', { login: 'awkward', name: TEXT, email })
          .then(() => stranger.post('/password-resets', { login: 'awkward' })),
    };
    try {
      for (const [name, send] of Object.entries(senders)) {
        await send(`${name}@example.org`);
        const mail = await eventually(async () => (await smtp.mailsTo(`${name}@example.org`))[0]);
        expect([mail.headers.has('x-injected'), mail.from.value.length, mail.to.value.length], name).toEqual([
          false,
          1,
          1,
        ]);
        expect(mail.html || '', name).not.toContain('<i data-injected');
        expect(`${mail.subject} ${mail.text} ${mail.from.text}`, name).toContain('=2+3');
      }
    } finally {
      await admin.patch('/settings', { mainMailServer: null });
      await smtp.close();
    }
  });
});
