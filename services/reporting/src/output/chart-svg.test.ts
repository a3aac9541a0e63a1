import { chartAttributesSchema } from '@canvass/reports';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { chartSvg } from './chart-svg';

const FONT = 'Verdana, bold, 19';
const pie = { form: 'pie' };
const crowded = { form: 'line', categories: Array.from({ length: 60 }, (_, at) => `Week ${at}`) };

function draw(attributes, chart = {}) {
  const series = [{ name: 'Pets', values: [62.5, 37.5], counts: [25, 15] }];
  const plain = {
    type: 'chart',
    form: 'vertical',
    categories: ['Cats', 'Guinea pigs'],
    series,
    unit: 'percent',
    precision: 1,
  };
  const whole = { ...plain, ...chart, attributes: chartAttributesSchema.parse(attributes) };
  const { document } = parseHTML(chartSvg(whole, { template: 'modern', language: 'en' }, 600, 'sans-serif').svg);
  const all = (selector) => [...document.querySelectorAll(selector)];
  const texts = all('text').map((text) => text.textContent);
  const text = (words) => all('text')[texts.indexOf(words)];
  const place = (words) =>
    /(-?[\d.]+)[ ,](-?[\d.]+)\)$/.exec(text(words).getAttribute('transform'))!.slice(1).map(Number);
  return { all, texts, text, place, bars: all('[ecmeta_ssr_type=chart]') };
}

const hasFont = (words) => (chart) =>
  /Verdana/.test(chart.text(words).outerHTML) && /19px/.test(chart.text(words).outerHTML);
const leansDown = (words) => (chart) => chart.text(words).getAttribute('transform').startsWith('matrix(0.707,0.707,');
const says = (words) => (chart) => chart.texts.includes(words);
const lacks = (words) => (chart) => !chart.texts.includes(words);
const has = (selector) => (chart) => chart.all(selector).length > 0;
const fills = ({ bars }) => bars.map((bar) => bar.getAttribute('fill'));
const barStart = ({ bars }) => Number(/M([\d.]+)/.exec(bars[0].getAttribute('d'))![1]);

/** For each attribute: a value, what only that value shows, the other attributes that it needs, and its kind of chart. */
const CASES = {
  width: [900, has('svg[width="900"]')],
  height: [500, has('svg[height="500"]')],
  maxLabelLength: [7, says('Guinea…')],
  gridLines: [false, (chart) => !has('[stroke=orchid]')(chart), { gridLineColor: 'orchid' }],
  gridLineColor: ['orchid', has('[stroke=orchid]')],
  barOutline: [true, ({ bars }) => bars[0].hasAttribute('stroke')],
  barWidth: [0.1, (chart) => barStart(chart) > barStart(draw({})) + 20],
  sliceSeparator: [false, ({ bars }) => bars[0].getAttribute('stroke-width') !== '2', {}, pie],
  sliceSeparatorColor: ['orchid', has('[stroke=orchid]'), {}, pie],
  background: ['orchid', has('rect[width="600"][fill=orchid]')],
  plotBackground: ['orchid', has('path[fill=orchid]')],
  foreground: ['orchid', ({ text }) => text('Cats').getAttribute('fill') === 'orchid'],
  valueLabelColor: ['orchid', ({ text }) => text('62.5%').getAttribute('fill') === 'orchid'],
  multiColor: [true, (chart) => new Set(fills(chart)).size === 2],
  colors: [['orchid'], (chart) => fills(chart).join() === 'orchid,orchid'],
  title: ['Ours', says('Ours')],
  titleFont: [FONT, hasFont('Ours'), { title: 'Ours' }],
  font: [FONT, hasFont('Cats')],
  legend: [true, says('Pets')],
  legendPosition: ['top', ({ place }) => place('Pets')[1] < 30, { legend: true }],
  legendFont: [FONT, hasFont('Pets'), { legend: true }],
  sampleLabels: [false, lacks('Cats')],
  sampleLabelAngle: [45, leansDown('Cats')],
  sampleLabelFont: [FONT, hasFont('Cats')],
  hideOverlap: [false, says('Week 1'), {}, crowded],
  valueLabels: [false, lacks('62.5%')],
  percentLabels: [false, says('Cats · 25'), {}, pie],
  valueLabelAngle: [45, leansDown('62.5%')],
  valueLabelFont: [FONT, hasFont('62.5%')],
  valuePrefix: ['$', says('$62.5%')],
  valuePostfix: [' USD', says('62.5% USD')],
  rangeLabels: [false, lacks('0%')],
  rangeMax: [200, says('200%')],
  rangeTitle: ['Share', says('Share')],
  rangeTitleAngle: [45, leansDown('Share'), { rangeTitle: 'Share' }],
  rangeTitleFont: [FONT, hasFont('Share'), { rangeTitle: 'Share' }],
  sampleTitle: ['Animal', says('Animal')],
  sampleTitleAngle: [45, leansDown('Animal'), { sampleTitle: 'Animal' }],
  sampleTitleFont: [FONT, hasFont('Animal'), { sampleTitle: 'Animal' }],
};

test.each(Object.keys(CASES))('the attribute %s shows in the drawn chart', (name) => {
  const [value, shows, others = {}, chart] = CASES[name];
  expect([shows(draw(others, chart)), shows(draw({ ...others, [name]: value }, chart))]).toEqual([false, true]);
});

test('every attribute is tried here, but for those that choose the figures', () => {
  const untried = Object.keys(chartAttributesSchema.shape).filter((name) => !(name in CASES));
  expect(untried).toEqual(['percent', 'crosstabBars']);
});

test.each(['vertical', 'pie'])(
  'a label such as __proto__ is drawn in a %s chart, and changes no other object',
  (form) => {
    const names = ['__proto__', 'constructor'];
    const { texts } = draw({ title: names[0], legend: true }, { form, categories: names });
    expect([Object.keys(Object.prototype), Object.keys(Object)]).toEqual([[], []]);
    for (const name of names) expect(texts.join().replaceAll('\u2060', '')).toContain(name);
  },
);
