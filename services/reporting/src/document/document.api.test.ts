import { example, interview, open, surveyOf as pagedSurvey } from '@canvass/runtime/testing/respondent';
import { expect, test } from 'vitest';
import { admin, calculate, canvass, choice, choices, surveyWith, times } from '../testing/fixtures';

const only = (contents: string[], more = {}) => ({ elements: [{ contents, ...more }] });

test('shares are of those who answered, and a share of all is labelled so', async () => {
  const { id, url } = await surveyWith([choice('pick', ['a', 'b', 'c'])], ['pick', ...times({ a: 3, b: 1 })]);
  await interview(url, {});
  expect((await calculate(id, only(['summary'], { showUnselected: false, precision: 0 }))).tables).toEqual([
    [
      ['Answer', 'Count', '% of answered', '% of all'],
      ['A', '3', '75%', '60%'],
      ['B', '1', '25%', '20%'],
      ['Answered', '4', '100%', '80%'],
      ['Not answered', '1', '', '20%'],
      ['Total', '5', '', '100%'],
    ],
  ]);
});

test("detailed statistics use the report's own labels, weights, codes and intervals", async () => {
  const { id } = await surveyWith(
    [choice('size', ['s', 'l']), { code: 'age', type: 'numeric', text: 'Age' }],
    ['size,age', 's,18', 's,30', 'l,31', 'l,70'],
  );
  const values = {
    size: { choices: { s: { weight: 10, code: 'X', label: 'Small' }, l: { weight: 20 } } },
    age: { intervals: [30, 18], intervalsInclude: 'upper' },
  };
  const sizes = await calculate(id, {
    ...only(['details'], { questions: ['size'] }),
    values,
    labels: { mean: 'Average' },
  });
  expect(sizes.tables[0][1]).toEqual(['Small', 'X', '10', '2', '2', '50.0%', '50.0%', '50.0%', '50.0%']);
  expect(sizes.figures.Average).toBe('15.00');
  const ages = await calculate(id, { values }, ['age:30..']);
  expect(ages.tables[1].slice(1, 4).map((row) => row.slice(0, 2))).toEqual([
    ['Up to 18', '0'],
    ['over 18 to 30', '0'],
    ['Over 30', '2'],
  ]);
});

test('NPS is a score, a matrix is diverging bars, and a ranking is by mean rank', async () => {
  const questions = [
    { code: 'nps', type: 'nps', text: 'Recommend?' },
    {
      code: 'm',
      type: 'matrix',
      text: 'Rate',
      rows: choices('a', 'b'),
      columns: choices('1', '2', '3'),
      groups: [{ type: 'rating' }],
    },
    { code: 'r', type: 'ranking', text: 'Rank', choices: choices('x', 'y') },
  ];
  const { id } = await surveyWith(questions, [
    'nps,m_a,m_b,r_x,r_y',
    '10,1,3,2,1',
    '9,3,3,2,1',
    '8,3,,2,1',
    '0,3,,1,2',
  ]);
  const { figures, charts, tables } = await calculate(id);
  expect(figures['Net Promoter Score']).toBe('+25.0');
  expect(charts.find(({ form }) => form === 'diverging').series.map(({ values }) => values)).toEqual([
    [25, 0],
    [0, 0],
    [75, 100],
  ]);
  expect(tables.at(-1).slice(1)).toEqual([
    ['Y', '1.25', '1', '75.0%', '4'],
    ['X', '1.75', '2', '25.0%', '4'],
  ]);
});

test('a crosstab is tested and warns of small cells, and a banner marks differences with letters', async () => {
  const questions = [choice('likes', ['yes', 'no']), choice('group', ['a', 'b', 'c'])];
  const { id } = await surveyWith(questions, [
    'likes,group',
    ...times({ 'yes,a': 40, 'no,a': 10, 'yes,b': 10, 'no,b': 40, 'yes,c': 1, 'no,c': 1 }),
  ]);
  const { tables, figures, notes } = await calculate(
    id,
    only(['crosstab', 'banner'], { questions: ['likes'], by: ['group'], precision: 0 }),
  );
  expect(tables[0][1]).toEqual(['YES', '80%\n40', '20%\n10', '50%\n1', '50%\n51']);
  expect(figures).toMatchObject({ 'Chi-square': '36.00', 'Degrees of freedom': '2', p: '< 0.001' });
  expect(notes).toContainEqual(expect.stringContaining('expected count below 5: 2'));
  expect(tables[1].slice(1, 3)).toEqual([
    ['YES', '50%', '80%\nB', '20%', '50%'],
    ['NO', '50%', '20%', '80%\nA', '50%'],
  ]);
});

test('filters include and exclude by answers, dates, languages and attributes', async () => {
  const lines = [
    'started_at,language,opdata_src,pet',
    '2024-01-10,en,mail,cat',
    '2024-02-10,de,mail,cat',
    '2024-03-10,en,web,dog',
  ];
  const { id } = await surveyWith([choice('pet', ['cat', 'dog'])], lines, { translations: { de: {} } });
  const count = async (...filters) =>
    (await calculate(id, { filters: filters.map((filter) => ({ name: 'F', ...filter })) })).responses;
  const cats = { condition: { variable: 'pet', op: 'anyOf', values: ['cat'] } };
  expect(await count(cats)).toBe(2);
  expect(await count({ ...cats, effect: 'exclude' })).toBe(1);
  expect(await count(cats, { languages: ['de'], effect: 'exclude' })).toBe(1);
  expect(
    await count({ from: '2024-02-01T00:00:00Z', condition: { variable: 'opdata_src', op: 'eq', value: 'mail' } }),
  ).toBe(1);
  expect((await calculate(id, only(['timeline']))).tables[0]).toHaveLength(4);
});

test('drop-off shows where people left, and incomplete responses can be left out', async () => {
  const { id, url } = await canvass.publish(
    pagedSurvey([[choice('a', ['x'])], [choice('b', ['x'])], [choice('c', ['x'])]]),
  );
  await interview(url, { a: 'x' }, {}, {});
  await interview(url, { a: 'x' }, { b: 'x' });
  await (await open(url)).next({ a: 'x' });
  expect((await calculate(id, only(['dropOff'], { precision: 0 }))).tables[0].slice(1)).toEqual([
    ['Page 1', '3', '0', '0%'],
    ['Page 2', '3', '1', '33%'],
    ['Page 3', '2', '1', '50%'],
    ['Completed', '1', '', ''],
  ]);
  expect((await calculate(id, { settings: { includeIncomplete: false } })).responses).toBe(1);
});

test('texts are paged and searched, and linked to the response only for those who may see it', async () => {
  const { id } = await surveyWith(
    [{ code: 'why', type: 'text', text: 'Why?' }],
    ['why', 'Red', 'Green', 'Dark red', 'Blue', 'RED (.*)'],
  );
  const definition = { name: 'Texts', ...only(['comments'], { textsPerPage: 2 }) };
  const page = (user, list) =>
    user.post(`/surveys/${id}/reports/texts`, { definition, list: { variable: 'why', ...list } });
  expect(await page(admin, { page: 2 })).toMatchObject({
    total: 5,
    items: [{ text: 'Dark red', responseId: expect.any(String) }, { text: 'Green' }],
  });
  const analyst = await canvass.newUser([{ type: 'survey', id, permissions: ['Sr'] }]);
  expect((await page(analyst, { search: 'red' })).items).toEqual([{ text: 'RED (.*)' }, { text: 'Dark red' }]);
  expect((await calculate(id)).lists).toEqual([]);
});

test('every question type is reported in every way, from simulated responses that are labelled so', async () => {
  const { id } = await admin.post('/surveys', example('every-type'));
  await admin.post(`/surveys/${id}/simulate`, { count: 60, seed: 1 });
  const { variables } = await admin.get(`/surveys/${id}/analysis/variables?data=auto`);
  const by = [variables.find(({ kind }) => kind === 'single').code];
  const contents = [
    'details',
    'crosstab',
    'banner',
    'comments',
    'otherTexts',
    'inTexts',
    'matrixTexts',
    'timeline',
    'dropOff',
    'duration',
  ];
  const definition = {
    name: 'All',
    elements: [{ contents, by, charts: ['auto', 'pie', 'stacked', 'behind'], confidenceIntervals: true }],
  };
  const report = await admin.post(`/surveys/${id}/reports/preview`, { definition, data: 'auto' });
  expect(report).toMatchObject({ simulated: true, notices: [expect.stringContaining('simulated')] });
  expect(JSON.stringify(report)).not.toMatch(/NaN|undefined|Infinity|\[object/);
  const titles = report.sections.map(({ title }) => title).join('\n');
  for (const { questionLabel } of variables.filter(({ question }) => question)) expect(titles).toContain(questionLabel);
  expect((await calculate(id)).responses).toBe(0);
});

test('a chart can show counts, and the bars of a cross tabulation side by side', async () => {
  const { id } = await surveyWith(
    [choice('a', ['x', 'y']), choice('b', ['x', 'y'])],
    ['a,b', ...times({ 'x,x': 3, 'y,y': 1 })],
  );
  const charts = async (chart) =>
    (await calculate(id, only(['summary', 'crosstab'], { questions: ['a'], by: ['b'], chart }))).charts;
  expect(await charts({})).toMatchObject([{ unit: 'percent', series: [{ values: [75, 25] }] }, { form: 'stacked' }]);
  expect(await charts({ percent: false, crosstabBars: 'side' })).toMatchObject([
    { unit: 'count', series: [{ values: [3, 1] }] },
    { unit: 'count', form: 'horizontal' },
  ]);
});
