import { expect, test } from 'vitest';
import { lookupIn, pipeInto, seededRandom, shuffled, simulate } from '../index';
import { choice, example, is, items, Scenario, surveyOf } from '../testing/scenario';

test('the logic example routes as written', () => {
  const start = (entries) => new Scenario(example('logic')).next(entries);
  expect(start({ adult: 'no', car: 'yes' }).sees).toBe('screened-out');
  expect(start({ adult: 'yes', car: 'no' }).sees).toEqual(['distance']);
  expect(start({ adult: 'yes', car: 'yes' }).next({ fuel: 'petrol' }).sees).toEqual(['distance']);
  const driver = start({ adult: 'yes', car: 'yes' }).next({ fuel: 'electricity' });
  expect(driver.sees).toEqual(['charging']);
  expect(driver.next({ charging: 'Home' }).next({ distance: '3' }).sees).toBe('complete');
});

test('an ending waits for the page that it tests', () => {
  const branching = [{ when: { variable: 'b', op: 'noneOf', values: ['yes'] }, effect: 'screenOut' }];
  const respondent = new Scenario(surveyOf([[choice('a')], [choice('b')], [choice('c')]], { branching })).next();
  expect(respondent.sees).toEqual(['b']);
  expect(respondent.next().sees).toBe('screened-out');
});

test('a screen-out is not applied to a page that failed validation, nor on Back', () => {
  const branching = [{ when: is('b', 'no'), effect: 'screenOut' }];
  const respondent = new Scenario(
    surveyOf([[choice('a')], [choice('b'), choice('c', { required: true })]], { branching }),
  ).next();
  expect(respondent.next({ b: 'no' }).sees).toEqual(['b', 'c']);
  expect(respondent.back({ b: 'no' }).next().sees).toEqual(['b', 'c']);
});

test('finishing early drops the answers beyond', () => {
  const branching = [{ when: is('a', 'no'), effect: 'finish' }];
  const respondent = new Scenario(surveyOf([[choice('a')], [choice('b')]], { branching }));
  respondent.next({ a: 'yes' }).back({ b: 'yes' }).next({ a: 'no' });
  expect([respondent.sees, respondent.answers]).toEqual(['complete', { a: 'no' }]);
});

test('invitee attributes and URL parameters route from the first page on', () => {
  const survey = surveyOf([
    [choice('a', { showIf: is('invitee.team', 'sales') })],
    [choice('b', { showIf: is('opdata_arm', '2') }), choice('c')],
  ]);
  expect(new Scenario(survey, { 'invitee.team': 'sales' }).sees).toEqual(['a']);
  expect(new Scenario(survey, { opdata_arm: '2' }).sees).toEqual(['b', 'c']);
});

test('the introduction can have a page of its own', () => {
  const respondent = new Scenario(surveyOf([[choice('a')]], { settings: { introductionPage: true } }));
  expect([respondent.sees, respondent.next().sees, respondent.back().sees]).toEqual([[], ['a'], []]);
});

test('choices are carried forward, and leave with their source', () => {
  const survey = surveyOf([
    [choice('used', { multiple: true, choices: items('a', 'b', 'c') })],
    [
      choice('best', { choices: [], carryForward: { from: 'used' } }),
      {
        code: 'try',
        type: 'ranking',
        text: 'Try',
        choices: [],
        required: true,
        carryForward: { from: 'used', which: 'unselected' },
      },
    ],
  ]);
  expect(new Scenario(survey).next().sees).toEqual(['try']);
  const respondent = new Scenario(survey).next({ used: ['a', 'b'] });
  expect(respondent.next({ best: 'c', try_c: '1' }).errors).toEqual(['Choose one of the options shown.']);
  respondent.back({ best: 'b', try_c: '1' }).next({ used: ['a', 'c'] });
  expect(respondent.answers).toEqual({ used: ['a', 'c'] });
});

test('piping reads answers, definitions and context, and never what was typed', () => {
  const piping = [
    { name: 'days', source: 'answer', variable: 'when', delimiter: ' and ' },
    { name: 'who', source: 'invitee', field: 'name' },
    { name: 'brand', source: 'fixed', value: 'Acme' },
    { name: 'from', source: 'parameter', parameter: 'src' },
  ];
  const questions = [
    choice('when', { multiple: true, choices: items('fri', 'sat') }),
    { code: 'say', type: 'text', text: '' },
  ];
  const { plan, answers } = new Scenario(surveyOf([questions], { piping })).next({
    when: ['sat', 'fri'],
    say: '${brand} $&',
  });
  const valueOf = lookupIn(answers, { 'invitee.name': 'Ann', opdata_src: 'web' });
  expect(pipeInto('${who}, ${days}; ${when}; ${brand} ${from} [${none}${constructor}] ${say}', plan, valueOf)).toBe(
    'Ann, FRI and SAT; FRI, SAT; Acme web [] ${brand} $&',
  );
});

test('shuffling puts each item in each free place about equally often', () => {
  const orders = Array.from({ length: 3000 }, (_, seed) =>
    shuffled([...'abcz'], seededRandom(seed, 'q'), (item) => item === 'z').join(''),
  );
  const counts = [...new Set(orders)].map((order) => [
    order.at(-1),
    Math.round(orders.filter((one) => one === order).length / 150),
  ]);
  expect(counts.map(([last]) => last)).toEqual([...'zzzzzz']);
  expect(counts.every(([, count]) => count === 3 || count === 4)).toBe(true);
});

test('a simulation is seeded, reaches every branch and respects quotas', () => {
  const run = () => [...simulate(example('logic'), 1500, 7)];
  const people = run();
  expect(run()).toEqual(people);
  expect(new Set(people.flatMap(({ reached }) => reached)).size).toBe(5);
  expect(people.filter(({ state, answers }) => state === 'complete' && answers.car === 'yes')).toHaveLength(200);
});

test('a simulated number stays within bounds that are too far apart to count the steps', () => {
  const survey = surveyOf([[{ type: 'numeric', code: 'n', text: 'N', required: true, min: -1e308, max: 1e308 }]]);
  for (const { answers } of simulate(survey, 20, 1)) expect(Math.abs(answers.n)).toBeLessThanOrEqual(1e308);
});
