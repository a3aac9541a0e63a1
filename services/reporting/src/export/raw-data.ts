import { download, pace } from '@canvass/platform';
import type { DataFormat } from '@canvass/reports';
import { MEDIA_TYPES, savNames, writeTable, type Cell, type CodedBatch, type CodedColumn } from '@canvass/tables';
import { sizeOf, type Selection } from '../analysis/selection';
import type { Study } from '../study/study';
import { exportColumns, type ExportColumn, type ExportPlan } from './columns';

const CELLS_PER_BATCH = 12_000;

async function* batchesOf(selection: Selection, exported: ExportColumn[]): AsyncGenerator<CodedBatch> {
  const rowsPerBatch = Math.ceil(CELLS_PER_BATCH / exported.length);
  for (const part of selection) {
    const columns: CodedColumn[] = [];
    for (const column of exported) {
      await pace();
      columns.push(column.open(part));
    }
    for (let from = 0; from < part.rows.length; from += rowsPerBatch) {
      await pace();
      yield { columns, rows: part.rows.subarray(from, from + rowsPerBatch) };
    }
  }
}

function widen(size: { width: number; decimals: number }, cell: Cell): void {
  if (typeof cell === 'string' && cell.length * 3 > size.width)
    size.width = Math.max(size.width, Buffer.byteLength(cell));
  while (typeof cell === 'number' && size.decimals < 6 && cell !== Number(cell.toFixed(size.decimals))) size.decimals++;
}

/** SPSS states each text's width and each number's decimals before the data, so they are measured first. */
async function measured(column: ExportColumn, selection: Selection): Promise<ExportColumn> {
  const size = { width: 1, decimals: 0 };
  for (const part of column.type === 'instant' ? [] : selection) {
    await pace();
    column.open(part).cells.forEach((cell) => widen(size, cell));
  }
  return { ...column, ...size };
}

/** Streams raw data, holding the decoded values of one segment at a time. */
export async function dataFile(study: Study, selection: Selection, plan: ExportPlan, format: DataFormat, name: string) {
  const columns = exportColumns(study, plan);
  for (const [index, column] of format === 'sav' ? columns.entries() : [])
    columns[index] = await measured(column, selection);
  const options = { ...plan.settings, rowCount: sizeOf(selection) };
  const type = MEDIA_TYPES[format].replace('utf-8', plan.settings.encoding);
  const fileName = `${name}${study.flags.simulated ? ' (simulated)' : ''}.${format}`;
  return download(writeTable(format, columns, batchesOf(selection, columns), options), fileName, type);
}

const CODEBOOK_HEADINGS = ['position', 'column', 'spss_name', 'label', 'type', 'value', 'value_label'];

/** Describes the columns of the raw data: a row for each column, or for each of its coded values. */
export function codebookFile(study: Study, plan: ExportPlan, format: 'csv' | 'xlsx', name: string) {
  const columns = exportColumns(study, plan);
  const spssNames = savNames(columns.map((column) => column.name));
  const rows = columns.map(({ name, label = '', type = 'text', valueLabels }, index) => {
    const about = [index + 1, name, spssNames[index]!, label, type];
    return valueLabels?.length ? valueLabels.map((one) => [...about, one.value, one.label]) : [[...about, null, null]];
  });
  const headings = CODEBOOK_HEADINGS.map((heading) => ({ name: heading }));
  return download(writeTable(format, headings, rows), `${name} codebook.${format}`, MEDIA_TYPES[format]);
}
