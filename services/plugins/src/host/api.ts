import { CatalogServiceService, type SurveyInfo as Catalogued } from '@canvass/contracts/authoring/v1/catalog';
import { newId, parseInput } from '@canvass/platform';
import type { Canvass, SurveyInfo } from '@canvass/plugin-sdk';
import { z } from 'zod';
import { service } from '../context';
import { responses, showResponse } from '../events/responses';

const catalog = service.client('authoring', CatalogServiceService);
const mailSchema = z.object({
  to: z.email(),
  subject: z.string().max(500),
  text: z.string().max(200_000),
  key: z.string().max(100).optional(),
});

export const showSurvey = ({ id, name, kind, version }: Catalogued): SurveyInfo => ({ id, name, kind, version });

/** The host's side of what one plugin can ask of Canvass. */
export function apiFor(plugin: string) {
  const readings = new Map<string, AsyncIterator<{ responses: Parameters<typeof showResponse>[0][] }>>();
  return {
    log: async (message: string) => service.log.info({ plugin }, message.slice(0, 2000)),
    async listSurveys() {
      const all: SurveyInfo[] = [];
      let cursor = '';
      do {
        const { surveys, next } = await catalog.listSurveys({ surveyIds: [], cursor });
        all.push(...surveys.map(showSurvey));
        cursor = next;
      } while (cursor);
      return all;
    },
    async getSurvey(surveyId: string) {
      const { survey, draftJson, publishedJson } = await catalog.getSurvey({
        surveyId,
        withDraft: true,
        withPublished: true,
      });
      return { ...showSurvey(survey!), definition: JSON.parse(publishedJson || draftJson) as unknown };
    },
    async setAttributes(surveyId: string, responseId: string, given: Record<string, string>) {
      await responses.setAttributes({
        surveyId,
        responseId,
        attributes: parseInput(z.record(z.string(), z.string()), given),
      });
    },
    sendMail(given: unknown) {
      const { key = newId(24), ...mail } = parseInput(mailSchema, given);
      return service.sendMail({ ...mail, key: service.keys.mac('plugin-mail', `${plugin} ${key}`) });
    },
    openResponses(surveyId: string) {
      const reading = newId();
      const stream = responses.streamResponses({ surveyId, test: false, changedSince: 0 }, { deadlineMs: 600_000 });
      readings.set(reading, stream[Symbol.asyncIterator]());
      return reading;
    },
    async readResponses(reading: string) {
      const step = await readings.get(reading)!.next();
      return step.done ? undefined : step.value.responses.map(showResponse);
    },
    async closeResponses(reading: string) {
      await readings.get(reading)?.return?.();
      readings.delete(reading);
    },
  } satisfies Omit<Canvass, 'settings' | 'responses'> & Record<string, unknown>;
}
