import { sharedInstance } from '@canvass/platform/testing';
import { expect, test } from 'vitest';
import { interview, open, surveyOf, yesNo } from '../testing/respondent';

const canvass = sharedInstance();
const texts = (page, selector) => page.all(selector).map((element) => element.textContent);
const pages = [
  [yesNo('a', { number: 'I' }), yesNo('b', { number: 'II' })],
  [yesNo('c', { number: 'III' }), yesNo('d')],
];

test.each([
  [{}, ['3.', '4.'], ['75%']],
  [{ numbering: 'custom', progress: 'count' }, ['III'], ['3/4']],
  [{ numbering: 'none', progress: 'none' }, [], []],
])('the look %j numbers and measures the second page', async (look, numbers, progress) => {
  const page = await interview((await canvass.publish(surveyOf(pages, { look }))).url, {});
  expect([texts(page, '.cv-number'), texts(page, '.cv-progress')]).toEqual([numbers, progress]);
});

test("the author's texts, buttons, template and style sheets are used", async () => {
  const { url } = await canvass.publish(
    surveyOf(pages, {
      texts: {
        heading: 'Heading',
        windowTitle: 'Window',
        introduction: 'Intro',
        header: 'Top',
        footer: 'Bottom',
        thankYou: 'Bye',
      },
      labels: { start: 'Go' },
      look: {
        css: 'p{color:red}',
        template: '<html><title>T</title><nav id="menu">Menu</nav><survey>',
        buttonImages: { finish: '/files/x' },
      },
      translations: { de: { css: 'p{color:blue}' } },
    }),
  );
  const first = await open(url);
  expect(texts(first, 'title,#menu,header,h1,.cv-introduction,button,footer')).toEqual([
    'Window',
    'Menu',
    'Top',
    'Heading',
    'Intro',
    'Go',
    'Bottom',
  ]);
  expect([texts(first, 'style').at(-1), texts(await open(`${url}&lang=de`), 'style').at(-1)]).toEqual([
    'p{color:red}',
    'p{color:blue}',
  ]);
  const second = await first.next();
  expect([second.attributes('button img', 'alt'), texts(second, '.cv-introduction')]).toEqual([['Finish'], []]);
  expect(texts(await second.next(), '.cv-notice')).toEqual(['Bye']);
});

test("neither an author's markup nor a piped answer can run script", async () => {
  const hostile =
    '<script>x()</script><img src=x onerror=x()><a href="javascript:x()">a</a><a href="${say}">b</a><a href="https://example.org/?q=${say}">c</a><form><input name=z></form>';
  const look = { css: '</style><script>x()</script>', template: `${hostile}<survey><iframe src=x></iframe>` };
  const second = yesNo('b', {
    text: `${hostile} \${say}`,
    choices: [{ code: '"><i>', label: '<i>${say}</script>', exclusive: true }],
    multiple: true,
  });
  const { url } = await canvass.publish(surveyOf([[{ code: 'say', type: 'text', text: 'Say' }], [second]], { look }));
  const page = await interview(url, { say: 'javascript:"><i onclick=x()>' });
  expect(
    page.all(
      'script:not([src]):not([type="application/json"]),[onerror],[onclick],iframe,i,[name=z],a[href^=javascript]',
    ),
  ).toEqual([]);
  expect(page.attributes('main a[href^=https]', 'href')).toEqual([
    'https://example.org/?q=javascript%3A%22%3E%3Ci%20onclick%3Dx()%3E',
  ]);
  expect(page.reply.headers.get('content-security-policy')).toContain("script-src 'self';");
});

test("a page's rules hold no earlier answer and no hidden branch", async () => {
  const is = (variable, value) => ({ variable, op: 'eq', value });
  const questions = [
    yesNo('b'),
    yesNo('c', { showIf: { all: [is('opdata_band', 'high'), is('b', 'yes')] } }),
    yesNo('d', { text: 'Only for some', showIf: is('opdata_band', 'low') }),
  ];
  const page = await open(`${(await canvass.publish(surveyOf([questions]))).url}&opdata_band=high`);
  expect(texts(page, '.cv-condition')).toEqual([JSON.stringify({ all: [{ all: [is('b', 'yes')] }] })]);
  expect(page.html).not.toMatch(/opdata_band|Only for some/);
});

test('outdated markup keeps its look, within the allow-list', async () => {
  const text = '<center><font color="red">Red</font> <font color="red;position:fixed" size="7">too</font></center>';
  const page = await open((await canvass.publish(surveyOf([[yesNo('a', { text })]]))).url);
  expect(page.attributes('[data-question] [style]', 'style')).toEqual(['text-align:center', 'color:red', 'color:red']);
});

test('choices are arranged as their question says, unless they say otherwise', async () => {
  const arrangement = { labelPosition: 'top', imagePosition: 'left' };
  const choices = [
    { code: 'yes', label: 'Yes', labelPosition: 'bottom' },
    { code: 'no', label: 'No' },
  ];
  const page = await open(
    (await canvass.publish(surveyOf([[yesNo('a', arrangement), yesNo('b', { ...arrangement, choices })]]))).url,
  );
  const arranged = (selector) => page.all(`${selector} input`).map(({ name, value }) => `${name} ${value}`);
  expect(arranged('.cv-label-top.cv-image-left')).toEqual(['a yes', 'a no', 'b no']);
  expect(arranged('.cv-label-bottom.cv-image-left')).toEqual(['b yes']);
});

test('a section has its look, and texts stand between the questions', async () => {
  const look = { titleColor: '#112233', backgroundColor: '#ffeedd', titleSize: 'large', align: 'center' };
  const questions = [yesNo('a'), yesNo('b', { textBefore: 'Between' })];
  const sections = [{ title: 'Title', text: 'Before', textAfter: 'After', look, questions }];
  const page = await open(
    (await canvass.publish({ name: 'Test', sections, settings: { clientValidation: false } })).url,
  );
  expect(page.attributes('h2.cv-large', 'style')).toEqual(['color:#112233;background:#ffeedd;text-align:center']);
  expect(page.text).toMatch(/Before.*a\?.*Between.*b\?.*After/s);
  expect(page.all('[data-validate]')).toEqual([]);
});
