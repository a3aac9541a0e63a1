import { example, surveyOf } from '@canvass/runtime/testing/respondent';
import { madeUpAnswers, followRoute, planOf, seededRandom, toSurvey, writeValue } from '@canvass/survey';

const logic = example('logic');
const ROOM = 1_000_000;
const [firstSection] = example('benchmark').sections;

/** Twenty questions on each page. */
export const longSurvey = (pages: number) =>
  surveyOf(
    Array.from({ length: pages }, (_, page) =>
      Array.from({ length: 20 }, (_, place) => ({ ...firstSection.questions[place % 4], code: `q${page}_${place}` })),
    ),
  );

export const SURVEYS = {
  benchmark: example('benchmark'),
  // Nobody is screened out or turned away, so that every interview pays for its admission.
  logic: { ...logic, settings: { maxResponses: ROOM }, quotas: [{ ...logic.quotas[0], limit: ROOM }] },
  long: longSurvey(15),
  invitation: { ...example('benchmark'), settings: { access: 'invitation' } },
};

const PEOPLE = 200;

/** Made-up respondents who reach the end, each with their answers and the bodies of their pages. */
export function peopleFor(definition: object) {
  const plan = planOf(toSurvey(definition));
  const people = [];
  for (let seed = 0; people.length < PEOPLE; seed++) {
    const random = seededRandom(seed);
    const { answers, pages, ending } = followRoute(plan, {}, (asked) => madeUpAnswers(asked, random));
    const bodyOf = (page: number) => {
      const codes = plan.pages[page]!.questions.flatMap(({ fields }) => fields.map(({ code }) => code));
      return String(
        new URLSearchParams(codes.flatMap((code) => writeValue(answers[code], 'en').map((value) => [code, value]))),
      );
    };
    if (ending === 'complete') people.push({ answers, pages: pages.map(bodyOf) });
  }
  return people;
}
