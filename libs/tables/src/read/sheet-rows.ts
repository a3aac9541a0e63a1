import { FileError } from '../files/file-error';
import type { XmlHandlers } from '../files/xml';
import type { Zip } from '../files/zip';
import type { Row, TableLimits } from './table';
import { parsePart, unescapeCell, type Workbook } from './workbook';

function columnIndex(reference: string): number {
  let index = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) index = index * 26 + reference.charCodeAt(at) - 64;
  return index - 1;
}

function dateText(serial: number, epoch: number): string {
  const date = new Date(Math.round((serial - epoch) * 86_400) * 1000);
  if (Number.isNaN(date.getTime())) return String(serial);
  const text = date.toISOString();
  return serial < 1 ? text.slice(11, 19) : text.slice(0, Number.isInteger(serial) ? 10 : 19);
}

function cellText(raw: string, { t: type, s: styleIndex }: Record<string, string>, workbook: Workbook): string {
  if (raw === '') return '';
  if (type === 's') return workbook.strings[Number(raw)] ?? '';
  if (type === 'b') return raw === '1' ? 'TRUE' : 'FALSE';
  if (type && type !== 'n') return unescapeCell(raw);
  const style = workbook.styles[Number(styleIndex ?? 0)];
  if (style === 'date') return dateText(Number(raw), workbook.epoch);
  const text = String(Number(raw));
  return style && /^\d+$/.test(text) ? text.padStart(style, '0') : text;
}

/** The rows of one sheet as text: dates in ISO form, numbers with a decimal point, formulas as last calculated. */
export async function* sheetRows(zip: Zip, workbook: Workbook, path: string, limits: TableLimits) {
  let rows: Row[] = [];
  let row: Row = { number: 0, cells: [] };
  let cell: Record<string, string> = {};
  let [raw, inValue, isFormula, column] = ['', false, false, -1];

  function endCell() {
    const text = cellText(raw, cell, workbook).trim();
    if (cell.t === 'e') row.problem ??= `Cell ${cell.r ?? column + 1} holds the error ${raw}.`;
    if (isFormula && !raw && cell.t !== 'str') {
      row.problem ??= `The formula in ${cell.r ?? column + 1} has no result. Open the workbook and save it again.`;
    }
    if (!text) return;
    if (column >= limits.columns) {
      throw new FileError('file-too-large', `Row ${row.number} has more than ${limits.columns} columns.`);
    }
    while (row.cells.length < column) row.cells.push('');
    row.cells[column] = text;
  }

  const handlers: XmlHandlers = {
    open(name, attributes) {
      inValue = name === 'v' || name === 't';
      if (name === 'f') isFormula = true;
      if (name === 'row') [row, column] = [{ number: Number(attributes.r) || row.number + 1, cells: [] }, -1];
      if (name !== 'c') return;
      [cell, raw, isFormula] = [attributes, '', false];
      column = attributes.r ? Math.max(0, columnIndex(attributes.r)) : column + 1;
    },
    text: (text) => void (inValue && (raw += text)),
    close(name) {
      inValue = false;
      if (name === 'c') endCell();
      if (name === 'row') rows.push(row);
    },
  };
  const steps = parsePart(zip, path, handlers);
  while (!(await steps.next()).done) {
    yield rows;
    rows = [];
  }
}
