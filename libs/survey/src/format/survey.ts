import { z } from 'zod';
import { conditionSchema } from '../conditions/schema';
import { LABEL_KEYS } from '../labels/en';
import {
  codeSchema,
  colorSchema,
  countSchema,
  labelSchema,
  languageSchema,
  redirectSchema,
  richTextSchema,
  uniqueBy,
} from './basics';
import { LIMITS } from './limits';
import { questionSchema, type Question } from './question';
import { lookSchema, pollSchema, settingsSchema, styleSchema } from './settings';

export const sectionSchema = z.strictObject({
  /** Ties translations to the section wherever it moves. `parseSurvey` gives one to a section that has none. */
  code: codeSchema.optional(),
  title: labelSchema.optional(),
  text: richTextSchema.optional(),
  textAfter: richTextSchema.optional(),
  /** This section starts a new page. */
  pageBreak: z.boolean().default(false),
  /** Random question order. */
  shuffle: z.boolean().default(false),
  look: z
    .strictObject({
      titleColor: colorSchema.optional(),
      backgroundColor: colorSchema.optional(),
      titleSize: z.enum(['small', 'medium', 'large']).optional(),
      align: z.enum(['start', 'center', 'end']).optional(),
    })
    .prefault({}),
  questions: z.array(questionSchema).max(LIMITS.questions).default([]),
});

export const ruleSchema = z.strictObject({
  name: labelSchema.default(''),
  when: conditionSchema,
  /** "screenOut" and "finish" end the interview after the page that holds the last variable tested. */
  effect: z.enum(['exclude', 'include', 'screenOut', 'finish']),
  questions: z.array(codeSchema).max(LIMITS.questions).default([]),
});

export const quotaSchema = z.strictObject({
  name: labelSchema.min(1),
  when: conditionSchema,
  limit: countSchema,
  message: richTextSchema.optional(),
  redirect: redirectSchema.optional(),
});

/** Gives `${name}` a value. A variable's code, `opdata_NAME` and `invitee.NAME` work without a definition. */
export const pipeSchema = z.discriminatedUnion('source', [
  z.strictObject({
    source: z.literal('answer'),
    name: codeSchema,
    variable: z.string().max(255),
    delimiter: z.string().max(50).default(', '),
  }),
  // `field` is "name", "email", "id" or the name of an attribute.
  z.strictObject({ source: z.literal('invitee'), name: codeSchema, field: z.string().max(255) }),
  z.strictObject({ source: z.literal('fixed'), name: codeSchema, value: labelSchema }),
  z.strictObject({ source: z.literal('parameter'), name: codeSchema, parameter: z.string().max(255) }),
]);

const translationSchema = z.strictObject({
  css: styleSchema.optional(),
  /** By the keys of `listTexts`. `source` is a fingerprint of the original that was translated. */
  texts: z
    .record(z.string().max(400), z.strictObject({ text: richTextSchema, source: z.string().max(32).optional() }))
    .default({}),
});

const textsSchema = z.strictObject({
  heading: labelSchema.optional(),
  windowTitle: labelSchema.optional(),
  introduction: richTextSchema.optional(),
  header: richTextSchema.optional(),
  footer: richTextSchema.optional(),
  thankYou: richTextSchema.optional(),
});

/** A short document can describe a huge form, since rows multiply by columns and choices are carried forward. */
function countInputs(questions: Question[]): number {
  const listLengths = new Map<string, number>();
  return questions.reduce((total, question) => {
    if (!('choices' in question || 'rows' in question)) return total;
    const carried = listLengths.get(question.carryForward?.from ?? '') ?? 0;
    const length = carried + ('rows' in question ? question.rows : question.choices).length;
    listLengths.set(question.code, length);
    // Each item of a ranking offers every rank.
    const width = 'rows' in question ? question.columns.length : question.type === 'ranking' ? length : 1;
    return total + length * width;
  }, 0);
}

export const surveySchema = z
  .strictObject({
    name: z.string().trim().min(1).max(255),
    description: labelSchema.optional(),
    kind: z.enum(['survey', 'poll']).default('survey'),
    language: languageSchema.default('en'),
    settings: settingsSchema.prefault({}),
    look: lookSchema.prefault({}),
    poll: pollSchema.prefault({}),
    texts: textsSchema.prefault({}),
    /** Replaces built-in texts. */
    labels: z.partialRecord(z.enum(LABEL_KEYS), labelSchema).default({}),
    sections: z.array(sectionSchema).max(LIMITS.sections).superRefine(uniqueBy('code')).default([]),
    branching: z.array(ruleSchema).max(LIMITS.rules).default([]),
    quotas: z.array(quotaSchema).max(LIMITS.quotas).superRefine(uniqueBy('name')).default([]),
    piping: z.array(pipeSchema).max(LIMITS.pipes).superRefine(uniqueBy('name')).default([]),
    translations: z.record(languageSchema, translationSchema).default({}),
  })
  .superRefine((survey, context) => {
    const refuse = (path: PropertyKey[], message: string) => context.addIssue({ code: 'custom', path, message });
    const codes = new Set<string>();
    survey.sections.forEach((section, s) => {
      section.questions.forEach(({ code }, q) => {
        if (codes.has(code)) refuse(['sections', s, 'questions', q, 'code'], `"${code}" is used twice.`);
        codes.add(code);
      });
    });
    if (codes.size > LIMITS.questions) refuse(['sections'], `A survey has at most ${LIMITS.questions} questions.`);
    if (countInputs(survey.sections.flatMap((section) => section.questions)) > LIMITS.inputs) {
      refuse(['sections'], `A survey has at most ${LIMITS.inputs} choices and matrix cells, counting carried ones.`);
    }
    if (Object.keys(survey.translations).length > LIMITS.languages) {
      refuse(['translations'], `A survey has at most ${LIMITS.languages} translations.`);
    }
  });

/** A survey with its defaults filled in. */
export type Survey = z.output<typeof surveySchema>;
/** A survey as people write it. */
export type SurveyInput = z.input<typeof surveySchema>;
export type Section = z.output<typeof sectionSchema>;
export type Rule = z.output<typeof ruleSchema>;
export type Quota = z.output<typeof quotaSchema>;
export type Pipe = z.output<typeof pipeSchema>;

export const questionsOf = (survey: Survey) => survey.sections.flatMap((section) => section.questions);
export const languagesOf = (survey: Survey) => [...new Set([survey.language, ...Object.keys(survey.translations)])];
