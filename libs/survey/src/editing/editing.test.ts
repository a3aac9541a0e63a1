import { describe, expect, test } from 'vitest';
import * as engine from '../index';
import { choice, example, is, items, surveyOf } from '../testing/scenario';

const { applyPreset, checkDesign, gridOf, newCell, questionsOf, setCell, translationState, variablesOf } = engine;

describe('renaming', () => {
  const logic = engine.setTranslations(example('logic'), 'de', {
    'question.charging.text': 'Wo gibt es ${fuel}?',
    'question.fuel.choices.electricity.label': 'Strom',
  });
  const errors = (survey) => checkDesign(survey).filter(({ severity }) => severity === 'error');
  const current = (survey) =>
    translationState(survey, 'de')
      .texts.filter(({ status }) => status === 'current')
      .map(({ translation }) => translation);

  test('a question carries its rules, piping and translations along', () => {
    const renamed = engine.renameCode(logic, 'fuel', 'power');
    expect(JSON.stringify(renamed)).not.toContain('fuel');
    expect([errors(renamed), current(renamed)]).toEqual([[], ['Strom', 'Wo gibt es ${power}?']]);
  });

  test('a choice carries the conditions that name it', () => {
    const renamed = engine.renameChoice(logic, 'fuel', 'electricity', 'ev');
    expect([renamed.branching[2].when, current(renamed)[0]]).toEqual([is('fuel', 'ev'), 'Strom']);
  });

  test('a row, an in-text element and a piping element carry their uses', () => {
    const first = [
      {
        code: 'm',
        type: 'matrix',
        text: 'M <<#x#>>',
        inText: [{ type: 'text', name: 'x' }],
        rows: items('r'),
        columns: items('c'),
        groups: [{ type: 'rating', rows: ['r'] }],
      },
    ];
    const piping = [{ name: 'p', source: 'answer', variable: 'm_r' }];
    let survey = surveyOf([first, [choice('b', { text: '${m_x} ${p}', showIf: is('m_r', 'c') })]], { piping });
    survey = engine.renamePipe(
      engine.renameInText(engine.renameChoice(survey, 'm', 'r', 'row', 'rows'), 'm', 'x', 'y'),
      'p',
      'q',
    );
    expect(questionsOf(survey).map(({ text }) => text)).toEqual(['M <<#y#>>', '${m_y} ${q}']);
    expect(errors(survey)).toEqual([]);
  });
});

test('pasted lines keep the codes of known labels and never take a used one', () => {
  const choices = engine.parseChoiceLines('Oslo\r\n\nGermany#@DE\n Rome ', [
    { code: 'c1', label: 'Bern' },
    { code: 'no', label: 'Oslo' },
  ]);
  expect(choices).toEqual([
    { code: 'no', label: 'Oslo' },
    { code: 'DE', label: 'Germany' },
    { code: 'c2', label: 'Rome' },
  ]);
});

test('a new question skips reserved codes, and a change of type keeps what fits', () => {
  const survey = surveyOf([[choice('q2', { required: true })]]);
  expect(engine.newQuestion('text', survey, ['q3']).code).toBe('q4');
  expect(engine.changeQuestionType(questionsOf(survey)[0], 'ranking')).toMatchObject({
    type: 'ranking',
    required: true,
    choices: items('yes', 'no'),
  });
});

test('choices with pictures and pins survive a change to a type that has none', () => {
  const choices = items('yes', 'no').map((item) => ({ ...item, fixed: true, image: '/files/a' }));
  const question = { ...engine.newQuestion('choice', surveyOf([])), choices };
  expect(engine.changeQuestionType(question, 'ranking').choices).toEqual(items('yes', 'no'));
});

describe('a matrix', () => {
  const base = engine.resizeMatrix({ ...engine.newQuestion('matrix', surveyOf([])), text: 'M' }, 2, 4);
  const codes = (matrix) => variablesOf(surveyOf([[matrix]])).map(({ code }) => code);
  const types = (matrix) => gridOf(matrix).map((row) => row.map(({ type }) => type[0]).join(''));
  const custom = setCell(applyPreset(base, 'custom'), newCell('text', 'r1', '1'));

  test.each([
    ['rating', ['q1_r1', 'q1_r2']],
    ['ranking', ['q1_r1', 'q1_r2']],
    ['intersection', ['q1']],
    ['checkboxes', ['q1_r1', 'q1_r2']],
    ['dualScale', ['q1_r1_a', 'q1_r1_b', 'q1_r2_a', 'q1_r2_b']],
  ])('has the preset %s', (preset, variables) => {
    const matrix = applyPreset(base, preset);
    expect([codes(matrix), checkDesign(surveyOf([[matrix]]))]).toEqual([variables, []]);
  });

  test('keeps its groups whole when columns come and go', () => {
    const wider = engine.resizeMatrix(applyPreset(base, 'dualScale'), 2, 5);
    expect(
      gridOf(wider)[0]
        .map(({ group }) => group.code)
        .join(''),
    ).toBe('aabbb');
    expect(engine.resizeMatrix(wider, 2, 2).groups).toHaveLength(1);
    expect(engine.removeRow(custom, 0).cells).toEqual([]);
  });

  test('moves a cell only within its kind of group', () => {
    expect(types(engine.moveCell(custom, 'r1', '1', 'down'))).toEqual(['eeee', 'teee']);
    const mixed = engine.putGroup(engine.removeGroup(custom, 0), {
      type: 'rating',
      columns: ['2', '3'],
      required: false,
      messages: {},
    });
    expect(types(mixed)).toEqual(['trre', 'erre']);
    expect(engine.moveCell(mixed, 'r1', '1', 'right')).toBeUndefined();
  });

  test('refuses overlapping groups, and converts the inputs of a new one', () => {
    expect(engine.putGroup(base, { ...base.groups[0], rows: ['r2'] })).toBeUndefined();
    expect(types(engine.putGroup(custom, { ...custom.groups[0], type: 'checkboxes' }, 0))).toEqual(['cccc', 'cccc']);
  });
});
