import { hasSharedData, sharedFile, sharedJson } from '@canvass/platform/testing/shared-files';
import { checkDesign, followRoute, languagesOf, localize, planOf, questionsOf, simulate } from '@canvass/survey';
import { parseXml } from '@canvass/tables';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readLss } from '../limesurvey/read-lss';
import { readQsf } from '../qualtrics/read-qsf';
import { languageTag } from './names';

const errorsOf = (survey) => checkDesign(survey).filter(({ severity }) => severity === 'error');

/** The questions that someone who gives these answers is asked. */
function askedGiven(survey, answers, context = {}) {
  const answer = ({ fields }) =>
    Object.fromEntries(fields.filter(({ code }) => code in answers).map(({ code }) => [code, answers[code]]));
  const route = followRoute(planOf(survey), context, answer);
  return [...route.asked.keys(), route.ending].join(' ');
}

test.skipIf(!hasSharedData)(
  'real files keep their questions and languages, can be published, and can be completed',
  () => {
    for (const [name, expected] of Object.entries(sharedJson('definitions/definitions.json'))) {
      const bytes = sharedFile(`definitions/${name}`);
      const { survey } = name.endsWith('.lss') ? readLss(parseXml(bytes)) : readQsf(JSON.parse(String(bytes)));
      expect(questionsOf(survey), name).toHaveLength(expected.questions);
      expect(languagesOf(survey).sort(), name).toEqual(expected.languages.map(languageTag).sort());
      expect(errorsOf(survey), name).toEqual([]);
      expect(
        [...simulate(survey, 60, 1)].map(({ state }) => state),
        name,
      ).toContain('complete');
    }
  },
);

describe('LimeSurvey', () => {
  const table = (name, rows) =>
    `<${name}><rows>${rows
      .map(
        (row) =>
          `<row>${Object.entries(row)
            .map(([key, value]) => `<${key}><![CDATA[${value}]]></${key}>`)
            .join('')}</row>`,
      )
      .join('')}</rows></${name}>`;
  const question = (qid, title, type, more = {}) => ({
    qid,
    gid: 1,
    question_order: qid,
    title,
    type,
    question: title,
    language: 'en',
    ...more,
  });
  const read = (relevance, tables = '') =>
    readLss(
      parseXml(`<document><LimeSurveyDocType>Survey</LimeSurveyDocType>${tables}
        ${table('surveys', [{ language: 'en', additional_languages: 'de' }])}
        ${table('groups', [{ gid: 1, group_name: 'All' }])}
        ${table('subquestions', [question(8, 'cat', 'M', { parent_qid: 2 }), question(9, 'dog', 'M', { parent_qid: 2 })])}
        ${table('questions', [
          question(1, 'age', 'N', { mandatory: 'Y' }),
          question(1, 'age', 'N', { language: 'de', question: 'Alter' }),
          question(2, 'pets', 'M', { other: 'Y' }),
          question(3, 'why', 'T', { relevance, question: 'Why, at {age}?' }),
        ])}</document>`),
    );

  test.each([
    ['age.NAOK >= 18 and pets_cat == "Y"', { age: 18, pets: ['cat'] }, { age: 18, pets: ['dog'] }],
    ['((7X1X2dog.NAOK == "Y")) || 65 < age', { age: 66 }, { age: 65, pets: ['cat'] }],
    ['!is_empty(pets_other)', { pets_other: 'Fish' }, {}],
    ['age != 5', {}, { age: 5 }],
    ['intval(age.NAOK) > 5', { age: 6 }, { age: 5 }],
    ['count(pets_cat.NAOK, pets_dog.NAOK) > 0', { pets: ['dog'] }, {}],
    ['count(pets_cat, pets_dog) == 0', {}, { pets: ['cat'] }],
    ['count(pets_cat, pets_dog) >= 2', { pets: ['cat', 'dog'] }, { pets: ['cat'] }],
  ])('translates %s', (relevance, shownFor, hiddenFor) => {
    const { survey } = read(relevance);
    expect(askedGiven(survey, shownFor)).toBe('age pets why complete');
    expect(askedGiven(survey, hiddenFor)).toBe('age pets complete');
  });

  test('names the logic that it cannot translate, and shows the question', () => {
    const { survey, warnings } = read('sum(age, 1) > 3');
    expect(warnings).toContainEqual(expect.stringMatching(/^why: The logic cannot be translated \("sum"/));
    expect(askedGiven(survey, {})).toBe('age pets why complete');
  });

  test('keeps piping, translations, required flags and quotas', () => {
    const quota =
      table('quota', [{ id: 1, name: 'Cats', qlimit: 5 }]) +
      table('quota_members', [{ quota_id: 1, qid: 2, code: 'cat' }]);
    const { survey } = read('1', quota);
    expect(questionsOf(localize(survey, 'de'))).toMatchObject([
      { text: 'Alter', required: true },
      { other: true },
      { text: 'Why, at ${age}?' },
    ]);
    expect(survey.quotas).toEqual([
      { name: 'Cats', limit: 5, when: { variable: 'pets', op: 'anyOf', values: ['cat'] } },
    ]);
    expect(errorsOf(survey)).toEqual([]);
  });

  test('keeps a random order, a single slider, the privacy policy and the link at the end', () => {
    const attributes = [
      [1, 'random_group', 'a'],
      [2, 'random_group', 'a'],
      [2, 'slider_layout', 1],
      [2, 'slider_max', 10],
    ];
    const { survey, warnings } = readLss(
      parseXml(`<document><LimeSurveyDocType>Survey</LimeSurveyDocType>
${table('surveys_languagesettings', [{ surveyls_policy_notice: 'Safe', surveyls_url: 'https://example.org/', surveyls_urldescription: 'Home' }])}
${table('groups', [{ gid: 1 }])}
${table('questions', [question(1, 'age', 'N', { question: '<img src="/upload/a.png">Age' }), question(2, 'mood', 'K')])}
${table('subquestions', [question(8, 'now', 'K', { parent_qid: 2, question: 'Today|Low|High' })])}
${table(
  'question_attributes',
  attributes.map(([qid, attribute, value]) => ({ qid, attribute, value })),
)}</document>`),
    );
    expect(survey.sections).toMatchObject([
      { shuffle: true, questions: [{}, { type: 'slider', max: 10, hint: 'Today', maxLabel: 'High' }] },
    ]);
    expect(survey.texts).toEqual({
      introduction: '<div>Safe</div>',
      thankYou: '<p><a href="https://example.org/">Home</a></p>',
    });
    expect(warnings.filter((warning) => /^(age|mood):/.test(warning))).toEqual([expect.stringContaining('picture')]);
  });

  test('tells what another kind of export is', () => {
    expect(() => readLss(parseXml('<document><LimeSurveyDocType>Group</LimeSurveyDocType></document>'))).toThrow(
      '"Group"',
    );
  });
});

describe('Qualtrics', () => {
  const choices = { 1: { Display: 'Yes' }, 2: { Display: 'No' }, 3: { Display: 'Maybe' } };
  const question = (number, more = {}) => ({
    Element: 'SQ',
    Payload: {
      QuestionID: `QID${number}`,
      DataExportTag: `Q${number}`,
      QuestionText: 'Well?',
      QuestionType: 'MC',
      Selector: 'SAVR',
      Choices: choices,
      ...more,
    },
  });
  const selected = (number, choice) => ({
    LogicType: 'Question',
    Operator: 'Selected',
    LeftOperand: `q://QID${number}/SelectableChoice/${choice}`,
  });
  const when = (...tests) => ({ 0: { ...tests, Type: 'If' }, Type: 'BooleanExpression' });
  const skip = { Condition: 'Selected', Locator: 'q://QID1/SelectableChoice/2', SkipToDestination: 'QID3' };
  const file = {
    SurveyEntry: { SurveyName: 'Flow', SurveyLanguage: 'EN' },
    SurveyElements: [
      question(1, {
        RecodeValues: { 1: '10', 2: '20', 3: '30' },
        Language: { 'PT-BR': { Choices: { 1: { Display: 'Sim' } } } },
      }),
      question(2, { QuestionText: 'Why ${q://QID1/ChoiceGroup/SelectedChoices}?' }),
      question(3),
      question(4, { DisplayLogic: when(selected(3, 1), { ...selected(3, 2), Conjuction: 'Or' }) }),
      {
        Element: 'BL',
        Payload: [
          {
            ID: 'A',
            BlockElements: [{ QuestionID: 'QID1', SkipLogic: [skip] }, { QuestionID: 'QID2' }, { QuestionID: 'QID3' }],
          },
          { ID: 'B', BlockElements: [{ QuestionID: 'QID4' }] },
        ],
      },
      {
        Element: 'FL',
        Payload: {
          Flow: [
            { Type: 'Block', ID: 'A' },
            {
              Type: 'Branch',
              BranchLogic: when(selected(3, 3)),
              Flow: [{ Type: 'EndSurvey', Options: { ResponseFlag: 'Screened' } }],
            },
            {
              Type: 'Branch',
              BranchLogic: when({
                LogicType: 'EmbeddedField',
                LeftOperand: 'arm',
                Operator: 'NotEqualTo',
                RightOperand: 'short',
              }),
              Flow: [{ Type: 'Standard', ID: 'B' }],
            },
          ],
        },
      },
    ],
  };

  test('follows skips, branches, endings and display logic, by recoded values', () => {
    const { survey } = readQsf(file);
    expect(askedGiven(survey, { Q1: '10', Q3: '2' })).toBe('Q1 Q2 Q3 Q4 complete');
    expect(askedGiven(survey, { Q1: '20' })).toBe('Q1 Q3 complete');
    expect(askedGiven(survey, { Q1: '10', Q3: '3' })).toBe('Q1 Q2 Q3 screened-out');
    expect(askedGiven(survey, { Q1: '10', Q3: '1' }, { opdata_arm: 'short' })).toBe('Q1 Q2 Q3 complete');
    expect(questionsOf(survey)[1].text).toBe('Why ${Q1}?');
    expect(questionsOf(localize(survey, 'pt-BR'))[0].choices[0]).toEqual({ code: '10', label: 'Sim' });
  });

  test("keeps the endings' redirects and the rows' export tags, and leaves a randomiser's arms to the link", () => {
    const changed = structuredClone(file);
    const ending = (EOSRedirectURL, more) => ({
      Type: 'EndSurvey',
      Options: { SurveyTermination: 'Redirect', EOSRedirectURL, ...more },
    });
    const arm = (Value) => ({ Type: 'EmbeddedData', EmbeddedData: [{ Type: 'Custom', Field: 'arm', Value }] });
    const { Flow } = changed.SurveyElements.at(-1).Payload;
    Flow[1].Flow = [ending('https://example.org/out', { ResponseFlag: 'Screened' })];
    Flow.unshift({ Type: 'BlockRandomizer', SubSet: 1, Flow: [arm('long'), arm('short')] });
    Flow.push(ending('https://example.org/done?id=${e://Field/pid}'));
    Object.assign(changed.SurveyElements[3].Payload, {
      QuestionType: 'Matrix',
      Answers: choices,
      ChoiceDataExportTags: { 1: 'Q4_price', 2: 'taste' },
    });

    const { survey, warnings } = readQsf(changed);
    expect(survey.settings).toMatchObject({
      redirect: 'https://example.org/done?id=${opdata_pid}',
      screenOutRedirect: 'https://example.org/out',
    });
    expect(questionsOf(survey)[3].rows.map(({ code }) => code)).toEqual(['price', 'taste', '3']);
    expect(askedGiven(survey, { Q1: '10', Q3: '1' }, { opdata_arm: 'long' })).toBe('Q1 Q2 Q3 Q4 complete');
    expect(warnings.join()).toMatch(/showed 1 of its 2.*opdata_arm/);
    expect(errorsOf(survey)).toEqual([]);
  });

  test('a damaged file gives a survey that can be published, or a message', () => {
    const places = (value) =>
      value && typeof value === 'object'
        ? Object.keys(value).flatMap((key) => [[value, key], ...places(value[key])])
        : [];
    const junk = fc.constantFrom(null, false, 7, '', 'constructor', [], {}, [[]]);
    const property = fc.property(fc.nat(), junk, (place, value) => {
      const damaged = structuredClone(file);
      const all = places(damaged);
      const [owner, key] = all[place % all.length];
      owner[key] = value;
      try {
        expect(errorsOf(readQsf(damaged).survey).filter(({ code }) => code !== 'no-questions')).toEqual([]);
      } catch (error) {
        if (error.name !== 'FileError') throw error;
      }
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });
});
