import { readImport } from '@canvass/exchange/read-import';
import { fetchUpload, invalidField, on, route, type Upload } from '@canvass/platform';
import { z } from 'zod';
import { service } from '../context';
import { checkedDefinition } from '../drafts/model';
import { ROOT } from '../folders/model';
import { createLibrary } from '../libraries/library';
import { mayCreateLibraries } from '../libraries/routes';
import { createdSchema } from '../surveys/routes';
import { planImages } from './images';
import { importSurvey } from './import-survey';

const MOST_BYTES = 100 * 2 ** 20;

const importBody = z.strictObject({
  url: z.string().max(2000).optional().describe('Where to fetch the file, instead of uploading it'),
  name: z.string().trim().max(255).optional().describe('Replaces the name in the file'),
});

const anImport = {
  method: 'post',
  upload: { maxBytes: MOST_BYTES, optional: true },
  body: importBody,
  response: createdSchema.extend({ warnings: z.array(z.string()) }),
  job: true,
} as const;

async function bytesOf(file: Upload | undefined, url: string | undefined): Promise<Buffer> {
  if (file) return file.bytes();
  if (!url) throw invalidField('file', 'Send a file, or the address of one in "url".');
  const fetched = await fetchUpload(url, service.host.config.CANVASS_ALLOWED_HOSTS, MOST_BYTES);
  return fetched.bytes().finally(() => fetched.discard());
}

async function receive(file: Upload | undefined, { url, name }: z.output<typeof importBody>) {
  const imported = await readImport(await bytesOf(file, url));
  const definition = checkedDefinition(imported.survey);
  return { imported, definition: { ...definition, name: name || definition.name } };
}

const surveyImport = (
  path: string,
  summary: string,
  folderId: (params: Record<string, string>) => Promise<string | undefined>,
) =>
  route({
    ...anImport,
    path,
    summary,
    access: on('folder', 'Cs', folderId),
    async handle({ file, body, resource, user, progress }) {
      const { imported, definition } = await receive(file, body);
      return importSurvey(imported, definition, resource.id, user, progress);
    },
  });

export const importRoutes = [
  surveyImport('/surveys/import', 'Import a survey into the main folder', async () => ROOT),
  surveyImport('/folders/{id}/import', 'Import a survey into a folder', async ({ id }) => id),
  route({
    ...anImport,
    path: '/libraries/import',
    summary: 'Import a question library, or the questions of a survey as one',
    access: mayCreateLibraries,
    async handle({ file, body, user }) {
      const { imported, definition } = await receive(file, body);
      const images = await planImages(imported.images, user);
      const library = await createLibrary(images.relink(definition), user, images.storeFor);
      const leftOut =
        imported.responses || imported.reports?.length
          ? ['A library holds no reports or responses, so they are left out.']
          : [];
      return { ...library, warnings: [...imported.warnings, ...leftOut] };
    },
  }),
];
