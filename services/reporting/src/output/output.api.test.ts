import { newId } from '@canvass/platform';
import { hasIndependentReaders, readIndependently } from '@canvass/tables/testing/independent-readers';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import {
  addReport,
  admin,
  bytesOf,
  choice,
  hasPdfToText,
  importRows,
  pdfToText,
  surveyWith,
  times,
  visit,
} from '../testing/fixtures';

const why = { code: 'why', type: 'text', text: 'Why?' };
const shared = (settings = {}) => ({ settings: { visibility: 'public', ...settings } });

test('a private report is closed, and a public one opens without ids of responses', async () => {
  const { id } = await surveyWith([why], ['why', 'Because']);
  const elements = [{ contents: ['comments'] }];
  const [closed, open] = [await addReport(id, { elements }), await addReport(id, { elements, ...shared() })];
  const [response] = await admin.all(`/surveys/${id}/responses`);
  expect([(await visit(closed.url)).status, (await visit(`${closed.url}/pdf`)).status]).toEqual([401, 401]);
  expect((await visit(closed.url, { headers: { authorization: `Bearer ${admin.token}` } })).html).toContain(
    response.id,
  );
  expect((await visit(closed.url, { headers: { accept: 'text/html' } })).text).toContain('This report is private.');
  const page = await visit(open.url);
  expect(page.text).toContain('Because');
  expect(page.html).not.toContain(response.id);
  expect((await visit(`${open.url}/csv`)).status).toBe(404);
});

test("respondents' and authors' markup cannot run in the page", async () => {
  const markup = '<img src=x onerror=alert(1)>';
  const { id } = await surveyWith(
    [choice('pick', [], { choices: [{ code: 'a', label: markup }] }), why],
    ['pick,why', `a,</main><script>1</script>`],
  );
  const report = await addReport(id, {
    heading: markup,
    texts: { introduction: '<p onclick="x()">Hello<script>x()</script> <a href="javascript:x()">there</a></p>' },
    elements: [
      {
        contents: ['summary', 'comments'],
        charts: ['auto', 'pie'],
        chart: { title: markup, valuePrefix: '<b>', font: 'Arial, bold, 12' },
      },
    ],
    ...shared(),
  });
  const page = await visit(report.url);
  expect(page.all('main :is(script, img, b, [onclick], [href^=javascript])')).toEqual([]);
  expect(page.all('.texts li').map((item) => item.textContent.trim())).toEqual(['</main><script>1</script>']);
  expect(page.headers.get('content-security-policy')).toMatch(/script-src 'sha256-[^ ]+';/);
});

test('a bar leads to its drill-down, and only what the report shows can be drilled into', async () => {
  const { id } = await surveyWith(
    [choice('pet', ['cat', 'dog']), choice('secret', ['x'])],
    ['pet,secret', ...times({ 'cat,x': 3, 'dog,x': 2 })],
  );
  const report = await addReport(id, { elements: [{ questions: ['pet'] }], ...shared() });
  const link = (await visit(report.url)).all('svg a')[1].getAttribute('href');
  const drilled = await visit(report.url + link);
  expect(drilled.text).toContain('pet?: DOG');
  expect(
    drilled
      .all('tbody tr')
      .slice(0, 2)
      .map((row) => row.querySelector('td').textContent),
  ).toEqual(['0', '2']);
  expect((await visit(`${report.url}?drill=secret:x`)).status).toBe(400);
  expect((await visit((await addReport(id, shared({ drilldown: false }))).url + link)).status).toBe(400);
});

test('a shared report hides small groups, also where they could be found by subtraction', async () => {
  const questions = [
    choice('team', ['big', 'mid', 'tiny']),
    choice('boss', ['no', 'yes']),
    choice('mood', ['good', 'bad']),
    why,
  ];
  const rows = times({ 'big,no,good,': 10, 'big,no,bad,': 10, 'mid,no,good,': 7, 'tiny,yes,bad,I will quit': 2 });
  const { id } = await surveyWith(questions, ['team,boss,mood,why', ...rows]);
  const elements = [
    { contents: ['summary', 'comments'] },
    { contents: ['crosstab'], questions: ['mood'], by: ['team'] },
  ];
  const { url } = await addReport(id, { elements, ...shared({ minimumGroupSize: 5 }) });
  const page = await visit(url);
  expect(page.html).not.toContain('I will quit');
  const bases = [...page.all('tbody tr').at(-1).querySelectorAll('td')].map((cell) => cell.textContent);
  expect(bases).toEqual(['20', '*', '*', '29']);
  for (const drill of ['team:tiny', 'boss:no', 'mood:bad&drill=team:big']) {
    const hidden = await visit(`${url}?drill=${drill}`);
    expect([hidden.all('table').length, hidden.text], drill).toEqual([0, expect.stringContaining('fewer than 5')]);
  }
  expect((await visit(`${url}?drill=team:big`)).all('table').length).toBeGreaterThan(0);
});

test('a cache period holds the page, until the report itself changes', async () => {
  const { id } = await surveyWith([choice('pet', ['cat'])], ['pet', 'cat']);
  const [live, cached] = [await addReport(id, shared()), await addReport(id, shared({ cacheMinutes: 600 }))];
  const count = async ({ url }) => (await visit(url)).all('tbody td')[0].textContent;
  expect([await count(live), await count(cached)]).toEqual(['1', '1']);
  await importRows(id, ['pet', 'cat']);
  expect([await count(live), await count(cached)]).toEqual(['2', '1']);
  await admin.patch(`/reports/${cached.id}`, { name: 'Changed' });
  expect(await count(cached)).toBe('2');
});

test.skipIf(!hasIndependentReaders)(
  'a PDF has contents, vector charts, and text in any script that can be extracted',
  async () => {
    const texts = [
      '图书馆很安静',
      'مكتبة جميلة',
      'Очень хорошо',
      'İyi günler, çığ şöför',
      '#panic("x") $a$ *b* @c',
      '도서관',
    ];
    const question = choice('pick', [], { text: 'Любимый цвет?', choices: [{ code: 'a', label: '红色' }] });
    const { id } = await surveyWith(
      [question, why],
      ['pick,why', ...texts.map((text) => `a,"${text.replaceAll('"', '""')}"`)],
    );
    const conclusion = '<p>It <strong>works</strong>.</p><ul><li>One</li></ul>';
    const report = await addReport(id, { texts: { conclusion }, elements: [{ contents: ['summary', 'comments'] }] });
    const bytes = await bytesOf(`/reports/${report.id}/files/pdf`);
    const { pages, images } = readIndependently('pdf', bytes);
    expect(pages[0]).toMatch(/Contents[^]*Любимый цвет\?[^]*Conclusion/);
    expect(images).toBe(0);
    const extracted = hasPdfToText ? pdfToText(bytes) : pages.join('\n');
    for (const text of [...texts, '红色', 'It works.']) expect(extracted).toContain(text);
  },
);

test.skipIf(!hasIndependentReaders)(
  'a PDF is made in every template, right to left, with wide tables and with odd markup',
  async () => {
    const towns = Array.from({ length: 25 }, (_, index) => `town${index}`);
    const questions = [choice('pet', ['cat', 'dog']), choice('town', towns), why];
    const { id } = await surveyWith(questions, [
      'pet,town,why',
      ...towns.map((town) => `cat,${town},`),
      'dog,town0,a\u0001b',
    ]);
    const introduction = `<ul></ul><table><tr></tr><tr><td>Cell</td></tr></table><a>x</a><img src="/a.png">${'<div>'.repeat(200)}Deep`;
    const elements = [{ contents: ['banner', 'comments'], by: ['town'], questions: ['pet', 'why'] }];
    for (const [template, language] of [
      ['classic', 'de'],
      ['vivid', 'ar'],
      ['print', 'zh-Hans'],
    ]) {
      const report = await addReport(id, { template, settings: { language }, texts: { introduction }, elements });
      const text = readIndependently('pdf', await bytesOf(`/reports/${report.id}/files/pdf`)).pages.join('\n');
      expect(text, template).toMatch(/Cell[^]*Deep[^]*TOWN24/);
    }
    const hidden = await addReport(id, { settings: { minimumGroupSize: 100 } });
    expect(readIndependently('pdf', await bytesOf(`/reports/${hidden.id}/files/pdf`)).pages).toEqual([
      expect.stringContaining('fewer than 100'),
    ]);
  },
);

test.skipIf(!hasIndependentReaders)('a PDF holds uploaded pictures, and the description of any other', async () => {
  const upload = async (format, width, height) => {
    const picture = sharp({ create: { width, height, channels: 3, background: 'teal' } }).toFormat(format);
    return (await admin.upload('/files', `${newId()}.${format}`, await picture.toBuffer(), { kind: 'image' })).id;
  };
  const [wide, tall, gone] = [
    await upload('jpeg', 3000, 600),
    await upload('webp', 300, 2000),
    await upload('png', 9, 9),
  ];
  await admin.delete(`/files/${gone}`);
  const introduction = `<img src="/files/${wide}"><table><tr><td><img alt="Tower" height="90" src="/files/${tall}"></td></tr></table>
    <img src="/files/${gone}" alt="Old logo"> <img src="https://elsewhere.invalid/a.png" alt="Map">`;
  const { id } = await surveyWith([why], ['why', 'Because']);
  const report = await addReport(id, { texts: { introduction } });
  const { pages, images } = readIndependently('pdf', await bytesOf(`/reports/${report.id}/files/pdf`));
  expect([images, pages.join('')]).toEqual([2, expect.stringMatching(/\[Old logo\]\s*\[Map\]/)]);
});
