import { Problem, route } from '@canvass/platform';
import { brokenTags, richTextSchema, setTranslations, translationState, type Survey } from '@canvass/survey';
import type { Context } from 'hono';
import { z } from 'zod';
import { MOST_DEFINITION_BYTES, readDraft } from '../drafts/model';
import { changeSurveyDraft } from '../drafts/survey-draft';
import { badLink, translatorWithKey } from './model';

const PATH = '/surveys/{id}/outside-translation/{language}';

const sheetSchema = z.object({
  name: z.string(),
  from: z.string(),
  texts: z.array(
    z.object({
      key: z.string(),
      text: z.string(),
      rich: z.boolean(),
      question: z.string().optional(),
      section: z.string().optional(),
      translation: z.string(),
      status: z.enum(['missing', 'outdated', 'current']),
    }),
  ),
});

const admit = (c: Context, { id, language }: { id: string; language: string }) =>
  translatorWithKey(id, language, c.req.header('x-translator-key'));

/** The texts, and nothing else of the survey: no password, no settings, no other language. */
function sheetOf(survey: Survey, language: string) {
  if (!Object.hasOwn(survey.translations, language)) throw badLink();
  const { texts } = translationState(survey, language);
  return sheetSchema.parse({ name: survey.texts.heading || survey.name, from: survey.language, texts });
}

function translate(survey: Survey, language: string, texts: Record<string, string>): Survey {
  const originals = new Map(sheetOf(survey, language).texts.map(({ key, text }) => [key, text]));
  const errors = Object.entries(texts).flatMap(([key, translation]) => {
    const original = originals.get(key);
    const broken = original && translation.trim() ? brokenTags(original, translation) : [];
    return broken.length ? { path: `texts.${key}`, message: `Keep the tags of the original: ${broken.join(' ')}` } : [];
  });
  if (errors.length) throw new Problem('invalid-input', errors[0]!.message, { code: 'broken-tags', errors });
  return setTranslations(survey, language, texts);
}

export const outsideTranslatorRoutes = [
  route({
    method: 'get',
    path: PATH,
    summary: 'Read the texts to translate, with the key of the link in X-Translator-Key',
    access: 'public',
    response: sheetSchema,
    async handle({ params, c }) {
      await admit(c, params);
      return sheetOf((await readDraft(params.id)).definition, params.language);
    },
  }),
  route({
    method: 'patch',
    path: PATH,
    summary: 'Save translations, with the key of the link in X-Translator-Key',
    access: 'public',
    body: z.strictObject({ texts: z.record(z.string().max(400), richTextSchema) }),
    maxBodyBytes: MOST_DEFINITION_BYTES / 4,
    response: sheetSchema,
    async handle({ params, body, c }) {
      const { name, email, language } = await admit(c, params);
      const actor = { id: '', name, login: email || `Translator (${language})` };
      const draft = await changeSurveyDraft(params.id, {
        actor,
        change: (survey) => translate(survey, language, body.texts),
      });
      return sheetOf(draft.definition, language);
    },
  }),
];
