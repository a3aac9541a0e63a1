import { parseSurvey, surveySchema } from '@canvass/survey';
import type { Context } from 'hono';
import { z } from 'zod';
import type { Draft } from './model';

export const definitionSchema = surveySchema.meta({ id: 'Survey' });

/** The engine's own reader goes first, since it refuses an oversized survey before reading all of it. */
export const definitionBody = z.preprocess((input, context) => {
  const result = parseSurvey(input);
  if (result.ok) return result.survey;
  for (const { path, message } of result.errors) context.addIssue({ code: 'custom', path: path.split('.'), message });
  return z.NEVER;
}, definitionSchema);

/** The revision in If-Match. A proxy that compresses may have weakened the tag; what is no tag of ours matches nothing. */
export function expectedRevision(c: Context): number | undefined {
  const tag = c.req.header('if-match')?.trim();
  return tag === undefined || tag === '*' ? undefined : Number(/^(?:W\/)?"?(\d+)/.exec(tag)?.[1] ?? -1);
}

export function withTag(c: Context, { definition, revision }: Draft) {
  c.header('etag', `"${revision}"`);
  c.header('cache-control', 'no-store');
  return definition;
}
