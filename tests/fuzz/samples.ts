import { readFileSync } from 'node:fs';

export const SURVEYS = ['every-type', 'logic'].map((name) =>
  JSON.parse(readFileSync(`libs/survey/examples/${name}-survey.json`, 'utf8')),
);

export const ROWS = [
  ['email', 'name', 'born', 'salary', 'note'],
  ['ann@example.org', 'Ann "A" Ås', '13/02/1990', '1.234,5', 'two\nlines'],
  ['Bo <bo@example.org>', 'Bo', '1 March 2001 9:30 pm', '-7e2', ''],
];

const element = (name: string, content: unknown) => `<${name}>${content}</${name}>`;
const rowOf = (row: object) =>
  element(
    'row',
    Object.entries(row)
      .map(([key, value]) => element(key, value))
      .join(''),
  );
const table = (name: string, rows: object[]) => element(name, element('rows', rows.map(rowOf).join('')));

/** A LimeSurvey file with a question of each type. */
export function lss(): string {
  const relevance = '(q1.NAOK == "a" or !is_empty(q7_a)) and q12 &gt;= 3';
  const questions = [...'L!OYG5MPSTUNDRQKFHABCE1:;X|'].map((type, at) => {
    const logic = at > 20 ? { relevance, question: 'Why {q1.shown}?' } : { question: 'Well?' };
    return { qid: at + 1, gid: at < 14 ? 1 : 2, title: `q${at + 1}`, type, other: 'Y', preg: '/a+/i', ...logic };
  });
  const parts = questions.flatMap(({ qid }) => [0, 1].map((scale_id) => ({ qid, scale_id, code: 'ab'[scale_id] })));
  const attributes = {
    7: 'max_answers',
    9: 'maximum_chars',
    12: 'min_num_value_n',
    13: 'date_min',
    16: 'equals_num_value',
    24: 'multiflexible_step',
  };
  const tables = {
    surveys: [{ language: 'en', additional_languages: 'de', format: 'G' }],
    groups: [1, 2].map((gid) => ({ gid, group_name: 'Group', group_order: gid })),
    questions,
    subquestions: parts.map(({ qid, scale_id, code }, at) => ({
      qid: 100 + at,
      parent_qid: qid,
      scale_id,
      title: code,
      question: code,
    })),
    answers: parts.map((part) => ({ ...part, answer: part.code })),
    question_attributes: Object.entries(attributes).map(([qid, attribute]) => ({ qid, attribute, value: 2 })),
    conditions: [{ qid: 20, cqid: 1, cfieldname: '1X1X1', method: '==', value: 'a', scenario: 1 }],
    quota: [{ id: 1, name: 'Some', qlimit: 5 }],
    quota_members: [{ quota_id: 1, qid: 1, code: 'a' }],
  };
  const dump = Object.entries(tables).map(([name, rows]) => table(name, rows));
  return `<?xml version="1.0"?>${element('document', element('LimeSurveyDocType', 'Survey') + dump.join(''))}`;
}

/** A Qualtrics file with a question of each type, a branch, a skip and a quota. */
export function qsf(): object {
  const Choices = { 1: { Display: 'Yes' }, 2: { Display: 'No', TextEntry: 'true' } };
  const Locator = 'q://QID1/SelectableChoice/1';
  const logic = { 0: { 0: { LogicType: 'Question', Operator: 'Selected', LeftOperand: Locator } } };
  const Settings = { Type: 'ContentType', ContentType: 'ValidNumber', ValidNumber: { Min: '1', Max: '9' } };
  const types = {
    MC: { Selector: 'SAVR', RecodeValues: { 1: '10' }, Language: { DE: { Choices } } },
    TE: { Selector: 'SL', Validation: { Settings }, DisplayLogic: logic },
    Matrix: { Selector: 'Likert', Answers: Choices, QuestionText: 'Why ${q://QID1/ChoiceGroup/SelectedChoices}?' },
    SBS: { AdditionalQuestions: { 1: { Selector: 'Likert', Answers: Choices } } },
    Slider: { Choices: { 1: Choices[1] }, Configuration: { CSSliderMin: 0, CSSliderMax: 9, NumDecimals: '1' } },
    CS: { Validation: { Settings: { Type: 'ChoicesTotal', ChoiceTotal: '10' } } },
    RO: {},
    DB: { Selector: 'TB' },
  };
  const questions = Object.entries(types).map(([QuestionType, more], at) => {
    return {
      QuestionID: `QID${at + 1}`,
      DataExportTag: `Q${at + 1}`,
      QuestionText: 'Well?',
      QuestionType,
      Choices,
      ...more,
    };
  });
  const SkipLogic = [{ Condition: 'Selected', Locator, SkipToDestination: 'QID3' }];
  const BlockElements = questions.map(({ QuestionID }, at) => ({ QuestionID, ...(at === 0 && { SkipLogic }) }));
  const Flow = [
    { Type: 'Block', ID: 'A' },
    { Type: 'Branch', BranchLogic: logic, Flow: [{ Type: 'EndSurvey' }] },
  ];
  const quota = { Name: 'Some', LogicType: 'Simple', QuotaAction: 'EndCurrentSurvey', Occurrences: 5, Logic: logic };
  return {
    SurveyEntry: { SurveyName: 'Sample', SurveyLanguage: 'EN' },
    SurveyElements: [
      ...questions.map((Payload) => ({ Element: 'SQ', Payload })),
      { Element: 'BL', Payload: [{ ID: 'A', BlockElements }] },
      { Element: 'FL', Payload: { Flow } },
      { Element: 'QO', Payload: quota },
    ],
  };
}
