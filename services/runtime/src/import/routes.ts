import {
  on,
  overlapping,
  pace,
  route,
  tableReading,
  type Progress,
  type Upload,
  rejectionFields,
  Rejections,
} from '@canvass/platform';
import { readTable, TABLE_LIMITS, type ReadOptions } from '@canvass/tables';
import { z } from 'zod';
import { BulkLoad, type LoadedResponse } from '../responses/bulk-load';
import { publishedOrRefuse } from '../surveys/current';
import { ResponseColumns } from './row-reader';

/** Small enough that respondents' pages get their turn between two batches. */
const BATCH = 500;

/** Bad rows are listed and the good ones go in. If the file turns out to be broken, or the server dies, none stay. */
async function importResponses(surveyId: string, file: Upload, options: ReadOptions, progress: Progress) {
  const { edition } = await publishedOrRefuse(surveyId);
  const columns = new ResponseColumns(edition);
  const table = await readTable(file.stream(), {
    ...options,
    isHeading: (cell) => columns.nameOf(cell.trim()) !== undefined,
  });
  const { read, ignoredColumns } = columns.readerFor(table);
  const load = new BulkLoad(surveyId, edition.version);
  const rejections = new Rejections();
  async function* batches(): AsyncGenerator<LoadedResponse[]> {
    let batch: LoadedResponse[] = [];
    for await (const rows of table.batches) {
      for (const row of rows) {
        const parsed = row.problem ? { problem: row.problem } : read(row.cells);
        if (parsed.problem === undefined) batch.push(parsed.value);
        else rejections.add(row.number, parsed.problem);
        if (batch.length < BATCH) continue;
        yield batch;
        batch = [];
        await pace();
      }
      progress(load.count + rejections.rejectedCount);
      await pace();
    }
    yield batch;
  }
  await load.whole(() => overlapping(batches(), (batch) => load.add(batch)));
  return { imported: load.count, ...rejections, ignoredColumns };
}

export const importRoutes = [
  route({
    method: 'post',
    path: '/surveys/{id}/responses/import',
    summary: 'Import responses from CSV or XLSX',
    access: on('survey', 'Sra'),
    job: true,
    upload: { maxBytes: TABLE_LIMITS.bytes },
    body: tableReading,
    response: z.object({
      imported: z.number(),
      ...rejectionFields,
      ignoredColumns: z.array(z.string()),
    }),
    handle: ({ params, file, body, progress }) => importResponses(params.id, file, body, progress),
  }),
];
