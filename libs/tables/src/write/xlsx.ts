import { escapeXml } from '../files/xml';
import { writeZip, type ZipFileToWrite } from '../files/zip';
import { rowsOf, type Batches, type Cell, type Column } from './column';

/** Excel's own limits. Rows past the first go on in a further sheet. */
const SHEET_ROWS = 1_048_575;
const CELL_CHARACTERS = 32_767;

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const STYLE = { heading: 1, date: 2, instant: 3 };

const STYLES = `<styleSheet ${MAIN}><numFmts count="2"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/>\
<numFmt numFmtId="165" formatCode="yyyy\\-mm\\-dd\\ hh:mm:ss"/></numFmts><fonts count="2">\
<font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>\
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>\
<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="4"><xf xfId="0"/>\
<xf xfId="0" fontId="1" applyFont="1"/><xf xfId="0" numFmtId="164" applyNumberFormat="1"/>\
<xf xfId="0" numFmtId="165" applyNumberFormat="1"/></cellXfs>\
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;

const letters = (index: number): string =>
  (index < 26 ? '' : letters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/** Characters that XML cannot hold, and text that looks like Excel's escape for them. */
const UNWRITABLE = /[^\t\n\r -\ufffd]|_(?=x[\da-f]{4}_)/gi;

const PLAIN = /^[a-z\d ,.-]{0,1000}$/i;

function textCell(reference: string, text: string, style = ''): string {
  const safe = PLAIN.test(text)
    ? text
    : escapeXml(text.slice(0, CELL_CHARACTERS)).replace(
        UNWRITABLE,
        (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
      );
  return `<c r="${reference}"${style} t="inlineStr"><is><t xml:space="preserve">${safe}</t></is></c>`;
}

function dataCell(reference: string, cell: Cell | undefined, column: Column): string {
  if (typeof cell === 'number') return `<c r="${reference}"><v>${cell}</v></c>`;
  if (!cell) return '';
  if (typeof cell === 'string') return textCell(reference, cell);
  const serial = cell.getTime() / 86_400_000 + 25_569;
  // Excel has no days before March 1900.
  if (serial < 61) return textCell(reference, cell.toISOString().slice(0, 10));
  return `<c r="${reference}" s="${column.type === 'date' ? STYLE.date : STYLE.instant}"><v>${serial}</v></c>`;
}

function sheetStart(columns: Column[]): string {
  const widths = columns.map(({ name, type }, index) => {
    const width = Math.min(40, Math.max(type === 'instant' ? 20 : 12, name.length + 2));
    return `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`;
  });
  const headings = columns.map(({ name }, index) => textCell(`${letters(index)}1`, name, ` s="${STYLE.heading}"`));
  return `${DECLARATION}<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">\
<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>\
<cols>${widths.join('')}</cols><sheetData><row r="1">${headings.join('')}</row>`;
}

function packageParts(sheetCount: number): Record<string, string> {
  const eachSheet = (write: (n: number) => string) =>
    Array.from({ length: sheetCount }, (_, i) => write(i + 1)).join('');
  const relation = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="${RELATIONS}/${type}" Target="${target}"/>`;
  const relations = (list: string) =>
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${list}</Relationships>`;
  const override = (part: string, type: string) =>
    `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  return {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">\
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>\
<Default Extension="xml" ContentType="application/xml"/>${override('workbook', 'sheet.main')}\
${override('styles', 'styles')}${eachSheet((n) => override(`worksheets/sheet${n}`, 'worksheet'))}</Types>`,
    '_rels/.rels': relations(relation('rId1', 'officeDocument', 'xl/workbook.xml')),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>\
${eachSheet((n) => `<sheet name="Data${n > 1 ? ` ${n}` : ''}" sheetId="${n}" r:id="rId${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations(
      eachSheet((n) => relation(`rId${n}`, 'worksheet', `worksheets/sheet${n}.xml`)) +
        relation(`rId${sheetCount + 1}`, 'styles', 'styles.xml'),
    ),
    'xl/styles.xml': STYLES,
  };
}

/** Streams a workbook. Texts are inline strings, which are never formulas and need no table in memory. */
export function writeXlsx(columns: Column[], batches: Batches, sheetRows = SHEET_ROWS) {
  const names = columns.map((_, index) => letters(index));
  const source = (async function* () {
    for await (const batch of batches) yield rowsOf(batch);
  })();
  let carried: Cell[][] = [];

  async function* sheet() {
    yield sheetStart(columns);
    let count = 0;
    for (let rows: Cell[][] | void = carried; rows; rows = (await source.next()).value) {
      carried = rows.slice(sheetRows - count);
      let xml = '';
      for (const row of rows.slice(0, sheetRows - count)) {
        const number = ++count + 1;
        xml += `<row r="${number}">`;
        columns.forEach((column, index) => (xml += dataCell(`${names[index]}${number}`, row[index], column)));
        xml += '</row>';
      }
      if (xml) yield xml;
      if (carried.length) break;
    }
    yield '</sheetData></worksheet>';
  }

  async function* files(): AsyncGenerator<ZipFileToWrite> {
    let sheetCount = 0;
    do yield { name: `xl/worksheets/sheet${++sheetCount}.xml`, content: sheet() };
    while (carried.length);
    for (const [name, xml] of Object.entries(packageParts(sheetCount))) yield { name, content: DECLARATION + xml };
  }
  return writeZip(files());
}
