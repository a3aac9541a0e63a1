import { writeArchive, writeDocument, type Archive } from '@canvass/exchange/canvass/archive';
import { XML_ENCODINGS } from '@canvass/exchange/canvass/xml';
import { download, flag, invalidField, on, route } from '@canvass/platform';
import type { Survey } from '@canvass/survey';
import { z } from 'zod';
import { PATIENT, service } from '../context';
import { readDraft } from '../drafts/model';
import { mayKnowPassword, withPassword } from '../drafts/password';
import { readVersions } from '../versions/model';
import { imagesIn } from './images';
import { reports } from './import-survey';
import { responsesOf, uploadReader } from './responses';

const MEDIA_TYPES = { zip: 'application/zip', json: 'application/json', xml: 'application/xml' };

const exportQuery = z.object({
  format: z.enum(['json', 'xml']).default('json'),
  encoding: z.enum(XML_ENCODINGS).default('UTF-8').describe('Of XML'),
  plain: flag.describe('The document alone: not zipped, and so without images or responses'),
});

async function deliver(name: string, content: Omit<Archive, 'images'>, options: z.output<typeof exportQuery>) {
  const archive = { ...content, images: await imagesIn(content) };
  const type = options.plain ? options.format : 'zip';
  return download(
    options.plain ? writeDocument(archive, options) : writeArchive(archive, options),
    `${name}.${type}`,
    MEDIA_TYPES[type],
  );
}

export const exportRoutes = [
  route({
    method: 'get',
    path: '/surveys/{id}/export',
    summary: 'Export a survey',
    access: on('survey', 'R'),
    query: exportQuery.extend({
      reports: flag.describe('Needs Sr or Srv'),
      responses: flag.describe('Needs Srv'),
      omitPassword: flag.describe('Without M it is always left out'),
    }),
    produces: Object.values(MEDIA_TYPES),
    async handle({ params: { id }, query, user, resource }) {
      if (query.responses && query.plain) throw invalidField('plain', 'Responses come only in the zipped form.');
      const hasPassword = !query.omitPassword && (await mayKnowPassword(user, resource));
      const shown = (survey: Survey) => (hasPassword ? survey : withPassword(survey, undefined));
      const definition = shown((await readDraft(id)).definition);
      const content: Omit<Archive, 'images'> = { type: 'survey', survey: definition };
      if (query.reports) {
        await service.access.require(user, 'survey', ['Sr', 'Srv'], id);
        content.reports = JSON.parse((await reports.exportReports({ surveyId: id }, PATIENT)).reportsJson);
      }
      if (query.responses) {
        await service.access.require(user, 'survey', 'Srv', id);
        content.versions = (await readVersions(id)).map(shown);
        content.readUpload = uploadReader(id);
        if (content.versions.length) content.responses = () => responsesOf(id);
      }
      return deliver(definition.name, content, query);
    },
  }),
  route({
    method: 'get',
    path: '/libraries/{id}/export',
    summary: 'Export a question library',
    access: on('library', 'R'),
    query: exportQuery,
    produces: Object.values(MEDIA_TYPES),
    handle: async ({ params, query, resource }) =>
      deliver(resource.name, { type: 'library', survey: (await readDraft(params.id)).definition }, query),
  }),
];
