import { example } from '@canvass/runtime/testing/respondent';
import { ENGLISH_LABELS, listTexts, questionsOf, setTexts, toSurvey } from '@canvass/survey';

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

/** The example with every type of question, with the text in each place that takes one. */
export function surveyFilledWith(text: string, more = {}) {
  const survey = toSurvey(example('every-type'));
  const messages = () => ({ required: text, invalid: text, min: text, max: text });
  for (const section of survey.sections) Object.assign(section, { title: text, text, textAfter: text });
  for (const question of questionsOf(survey)) {
    Object.assign(question, { hint: text, textBefore: text, customId: text, number: '<i data-injected>' });
    const { inText, cells = [], groups = [], comment } = question;
    for (const part of [question, ...inText, ...cells, ...groups, comment ?? {}]) {
      if ('messages' in part) part.messages = messages();
      if (part.type === 'numeric') Object.assign(part, { prefix: text, postfix: text });
      if (part.type === 'dropdown') part.placeholder = text;
    }
    for (const part of [...cells, ...groups]) part.name = text;
    for (const group of groups) group.heading = text;
    for (const field of inText) field.label = text;
  }
  const places = ['heading', 'windowTitle', 'introduction', 'header', 'footer', 'thankYou'];
  Object.assign(survey, { name: text, texts: Object.fromEntries(places.map((key) => [key, text])) });
  Object.assign(survey.settings, { saveAndReturn: true, backButton: true, fromName: text });
  survey.look.numbering = 'custom';
  const filled = setTexts(survey, Object.fromEntries(listTexts(survey).map((old) => [old.key, `${text} ${old.text}`])));
  return { ...filled, labels: mapValues(ENGLISH_LABELS, (label) => `${text} ${label}`), ...more };
}
