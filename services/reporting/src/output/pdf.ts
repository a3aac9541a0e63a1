import { builtFile } from '@canvass/platform/build-info';
import { fillLabel, type Block, type ReportDocument, type Table } from '@canvass/reports';
import { THEMES } from '@canvass/reports/charts/themes';
import { directionOf } from '@canvass/survey';
import { NodeCompiler } from '@myriaddreamin/typst-ts-node-compiler';
import { join } from 'node:path';
import { chartSvg } from './chart-svg';
import { markupOf, type PlacedPictures } from './pdf-markup';
import type { RenderTask } from './renderer';
import template from './report.typ?raw';

const CHART_WIDTH = 660;
const MOST_COLUMNS = 11;

/** A table that is too wide for the page goes on below itself, with its row headings again. */
function fitted(table: Table): Table[] {
  const width = table.head.length - 1;
  const size = Math.ceil(width / Math.ceil(width / MOST_COLUMNS));
  return Array.from({ length: Math.ceil(width / size) }, (_, part) => {
    const [from, to] = [part * size, (part + 1) * size];
    const cut = (cells: string[]) => [cells[0]!, ...cells.slice(from + 1, to + 1)];
    let end = 0;
    const groups = table.groups?.map(({ label, span }) => ({
      label,
      span: -Math.max(from, end) + Math.min(to, (end += span)),
    }));
    const rows = table.rows.map((row) => ({ ...row, cells: cut(row.cells) }));
    return { ...table, head: cut(table.head), rows, groups: groups?.filter(({ span }) => span > 0) };
  });
}

function printable(document: ReportDocument, block: Block, pictures: PlacedPictures): object[] {
  if (block.type === 'table') return fitted(block);
  if (block.type === 'html') return [{ type: 'markup', root: markupOf(block.html, pictures) }];
  if (block.type === 'texts') {
    const range = fillLabel(document.labels.range, { from: 1, to: block.items.length, total: block.total });
    return [block, ...(block.total > block.items.length ? [{ type: 'note', text: range }] : [])];
  }
  if (block.type !== 'chart') return [block];
  const { svg, width } = chartSvg(block, document, CHART_WIDTH, "'Noto Sans'");
  const height = Number(/height="([\d.]+)"/.exec(svg)![1]);
  // At most the width of the text, and the height of a page.
  const share = Math.min(1, width / CHART_WIDTH, (width / height) * 1.3);
  return [{ type: 'chart', svg, share, description: block.description }];
}

/** Control characters and halves of characters have no glyph, and the compiler refuses them. */
const drawable = (_: string, value: unknown) =>
  typeof value === 'string' ? value.replace(/[^\P{Cc}\n]|\p{Cs}|[\ufffe\uffff]/gu, ' ') : value;

let compiler: NodeCompiler | undefined;

/** Every text reaches the typesetter as data, so none can be read as markup. */
export function pdfOf({ document, pictures }: RenderTask): Uint8Array {
  compiler ??= NodeCompiler.create({ workspace: builtFile('fonts'), fontArgs: [{ fontPaths: [builtFile('fonts')] }] });
  const placed: PlacedPictures = new Map();
  for (const [address, picture] of Object.entries(pictures)) {
    const path = `/picture-${placed.size}`;
    compiler.mapShadow(join(builtFile('fonts'), path), Buffer.from(picture.base64, 'base64'));
    placed.set(address, { ...picture, path });
  }
  const report = {
    ...document,
    language: document.language.split('-')[0],
    direction: directionOf(document.language),
    theme: THEMES[document.template],
    sections: document.sections.map((section) => ({
      ...section,
      blocks: section.blocks.flatMap((block) => printable(document, block, placed)),
    })),
  };
  try {
    const compiled = compiler.compile({
      mainFileContent: template,
      inputs: { report: JSON.stringify(report, drawable) },
    });
    if (!compiled.result)
      throw new Error(`Typesetting failed: ${JSON.stringify(compiled.takeDiagnostics()?.shortDiagnostics)}`);
    return compiler.pdf(compiled.result);
  } finally {
    compiler.resetShadow();
    compiler.evictCache(1);
  }
}
