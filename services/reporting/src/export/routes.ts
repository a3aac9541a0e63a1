import { on, route } from '@canvass/platform';
import { DATA_FORMATS, rawDataSchema } from '@canvass/reports';
import { MEDIA_TYPES } from '@canvass/tables';
import { z } from 'zod';
import { everything } from '../analysis/selection';
import { dataSetSchema, openStudy } from '../study/open-study';
import type { Study } from '../study/study';
import type { ExportPlan } from './columns';
import { codebookFile, dataFile } from './raw-data';

const options = { values: rawDataSchema.shape.values, data: dataSetSchema };
export const codebookFormat = z.enum(['csv', 'xlsx']).default('xlsx');

const plainPlan = (study: Study, values: string): ExportPlan => ({
  settings: rawDataSchema.parse({ values }),
  variables: study.design.variables,
  withParameters: true,
});

export const exportRoutes = [
  route({
    method: 'get',
    path: '/surveys/{id}/responses/export',
    summary: 'Export every response',
    access: on('survey', 'Srv'),
    query: z.object({ format: z.enum(DATA_FORMATS).default('csv'), ...options }),
    produces: Object.values(MEDIA_TYPES),
    async handle({ params, query, resource }) {
      const study = await openStudy(params.id, query.data);
      return dataFile(study, everything(study), plainPlan(study, query.values), query.format, resource.name);
    },
  }),
  route({
    method: 'get',
    path: '/surveys/{id}/codebook',
    summary: 'Download the codebook of the export',
    access: on('survey', ['Sr', 'Srv']),
    query: z.object({ format: codebookFormat, ...options }),
    produces: [MEDIA_TYPES.csv, MEDIA_TYPES.xlsx],
    async handle({ params, query, resource }) {
      const study = await openStudy(params.id, query.data);
      return codebookFile(study, plainPlan(study, query.values), query.format, resource.name);
    },
  }),
];
