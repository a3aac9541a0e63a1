import { localize, lookupIn, pipeInto, planOf, toSurvey, variablesOf, type Answers } from '@canvass/survey';
import { z } from 'zod';
import { versionId, Versions } from '../surveys/model';
import { LIVE_STATES, readSet, type LiveState, type StoredResponse } from './model';

const value = z.union([z.string(), z.number(), z.array(z.string())]);

export const responseSchema = z
  .object({
    id: z.string(),
    state: z.enum(LIVE_STATES),
    test: z.boolean(),
    version: z.number(),
    language: z.string(),
    startedAt: z.iso.datetime(),
    completedAt: z.iso.datetime().nullable(),
    seconds: z.number().nullable(),
    anonymity: z.enum(['none', 'partial', 'full']).describe('Under "full" the times give only the day'),
    attributes: z.record(z.string(), z.string()),
    answers: z.record(z.string(), value),
  })
  .meta({ id: 'Response' });

export const responseDetailSchema = responseSchema.extend({
  questions: z.array(
    z.object({
      code: z.string(),
      text: z.string(),
      answers: z.array(
        z.object({
          variable: z.string(),
          label: z.string().optional(),
          texts: z.array(z.string()),
          image: z.string().optional(),
        }),
      ),
    }),
  ),
});

const iso = (time: number) => new Date(time).toISOString();

export const summarize = (stored: StoredResponse): z.output<typeof responseSchema> => ({
  id: stored._id,
  state: stored.state as LiveState,
  test: readSet(stored.set).test,
  version: stored.version,
  language: stored.language,
  startedAt: iso(stored.startedAt),
  completedAt: stored.completedAt === undefined ? null : iso(stored.completedAt),
  seconds: stored.seconds || null,
  anonymity: stored.anonymity ?? 'none',
  attributes: Object.fromEntries(stored.attributes ?? []),
  answers: JSON.parse(stored.answers) as Answers,
});

/** A response with its questions and answers in words, as its own version and language put them. */
export async function describeResponse(stored: StoredResponse): Promise<z.output<typeof responseDetailSchema>> {
  const summary = summarize(stored);
  const version = await Versions.findById(versionId(readSet(stored.set).surveyId, stored.version)).lean();
  if (!version) return { ...summary, questions: [] };
  const survey = localize(toSurvey(JSON.parse(version.definition)), stored.language);
  const [plan, valueOf] = [planOf(survey), lookupIn(summary.answers, summary.attributes)];
  const piped = (text: string) => pipeInto(text, plan, valueOf, (value) => value || '…');
  const questions = new Map<string, z.output<typeof responseDetailSchema>['questions'][number]>();
  for (const { code, question, questionLabel, partLabel, role, choices } of variablesOf(survey)) {
    if (!questions.has(question)) questions.set(question, { code: question, text: piped(questionLabel), answers: [] });
    const given = [summary.answers[code] ?? []].flat().map(String);
    if (given.length === 0) continue;
    const labelOf = (one: string) => piped(choices.find((choice) => choice.code === one)?.label ?? '') || one;
    const texts = given.map(labelOf);
    const content = role === 'upload' ? { texts: [], image: given[0] } : { texts };
    questions.get(question)!.answers.push({ variable: code, label: partLabel && piped(partLabel), ...content });
  }
  return { ...summary, questions: [...questions.values()] };
}
