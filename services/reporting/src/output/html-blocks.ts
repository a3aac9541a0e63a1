import { fillLabel, type Block, type Chart, type Drill, type Table, type TextList } from '@canvass/reports';
import { pointAt } from '@canvass/reports/charts/chart-option';
import { html, raw } from 'hono/html';
import { chartSvg } from './chart-svg';
import type { RenderTask } from './renderer';

const WIDTHS = { wide: 760, narrow: 340 };
/** A longer report is not drawn twice; on a phone its charts shrink. */
const MOST_SECTIONS_WITH_NARROW_CHARTS = 60;
const BAR = /<path [^<>]*ecmeta_series_index="(\d+)" ecmeta_data_index="(\d+)" ecmeta_ssr_type="chart"[^<>]*><\/path>/g;

export function parametersOf({ data }: RenderTask, drills: Drill[]): [string, string][] {
  const kept: [string, string][] = data === 'real' ? [] : [['data', data]];
  return [...kept, ...drills.map((drill): [string, string] => ['drill', drill])];
}

const drillsOf = ({ document }: RenderTask) => document.drills.map(({ drill }) => drill);
const drillLink = (task: RenderTask, drill: Drill) =>
  `?${new URLSearchParams(parametersOf(task, [...drillsOf(task), drill]))}`;

function chartHtml(task: RenderTask, chart: Chart, size: keyof typeof WIDTHS) {
  const { svg, width } = chartSvg(chart, task.document, WIDTHS[size], 'system-ui, sans-serif');
  // The table below has the same links for the keyboard.
  const linked = svg.replace(BAR, (bar, series: string, at: string) => {
    const { drill } = pointAt(chart, Number(series), Number(at));
    return drill ? String(html`<a href="${drillLink(task, drill)}" tabindex="-1">${raw(bar)}</a>`) : bar;
  });
  return html`<div class="chart ${size}" role="figure" aria-label="${chart.description}" style="max-width:${width}px">
    <div aria-hidden="true">${raw(linked)}</div>
  </div>`;
}

function cellHtml(text: string) {
  const [first, ...rest] = text.split('\n');
  return html`${first}${rest.map((line) => html`<small> ${line}</small>`)}`;
}

function tableHtml(task: RenderTask, { caption, groups, head, rows }: Table) {
  const groupCell = ({ label, span }: { label: string; span: number }) =>
    label ? html`<th colspan="${span}" class="group">${label}</th>` : html`<td colspan="${span}"></td>`;
  const body = rows.map(({ cells: [label, ...cells], drill, isTotal }) => {
    const heading = drill ? html`<a href="${drillLink(task, drill)}">${label}</a>` : label;
    return html`<tr class="${isTotal ? 'total' : ''}">
      <th scope="row" dir="auto">${heading}</th>
      ${cells.map((cell) => html`<td>${cellHtml(cell)}</td>`)}
    </tr>`;
  });
  return html`<div class="table" tabindex="0" role="group" aria-label="${caption}">
    <table>
      <thead>
        ${
          groups &&
          html`<tr>
            <td></td>
            ${groups.map(groupCell)}
          </tr>`
        }
        <tr>
          ${head.map((text) => html`<th scope="col">${cellHtml(text)}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${body}
      </tbody>
    </table>
  </div>`;
}

function textsHtml(task: RenderTask, { variable, title, items, total, page, pageSize, search }: TextList) {
  const { labels } = task.document;
  const kept: [string, string][] = [...parametersOf(task, drillsOf(task)), ['list', variable]];
  const anchor = `#list-${variable}`;
  const pageLink = (number: number, label: string) =>
    html`<a href="?${new URLSearchParams([...kept, ['search', search], ['page', String(number)]]).toString()}${anchor}"
      >${label}</a
    >`;
  const from = (page - 1) * pageSize;
  const range = fillLabel(labels.range, { from: Math.min(total, from + 1), to: from + items.length, total });
  const responseLink = (id?: string) => id && html`<a href="${task.responsesUrl}/${id}">${id}</a>`;
  return html`<div class="texts" id="list-${variable}">
    <form action="${anchor}">
      ${kept.map(([name, value]) => html`<input type="hidden" name="${name}" value="${value}" />`)}
      <input type="search" name="search" value="${search}" maxlength="200" aria-label="${labels.search}: ${title}" />
      <button>${labels.search}</button>
    </form>
    <ul>
      ${items.map(({ text, responseId }) => html`<li><span dir="auto">${text}</span>${responseLink(responseId)}</li>`)}
    </ul>
    <p class="pager">
      <span>${range}</span
      >${page > 1 && pageLink(page - 1, labels.previous)}${from + pageSize < total && pageLink(page + 1, labels.next)}
    </p>
  </div>`;
}

export function blockHtml(task: RenderTask, block: Block) {
  switch (block.type) {
    case 'chart': {
      const isDrawnTwice = !block.attributes.width && task.document.sections.length <= MOST_SECTIONS_WITH_NARROW_CHARTS;
      return html`${isDrawnTwice && chartHtml(task, block, 'narrow')}${chartHtml(task, block, 'wide')}`;
    }
    case 'table':
      return tableHtml(task, block);
    case 'texts':
      return textsHtml(task, block);
    case 'figures':
      return html`<dl>
        ${block.items.map(
          ({ label, value }) =>
            html`<div>
              <dt>${label}</dt>
              <dd>${value}</dd>
            </div>`,
        )}
      </dl>`;
    case 'heading':
      return html`<h4 dir="auto">${block.text}</h4>`;
    case 'note':
      return html`<p class="${block.isWarning ? 'warning' : 'note'}">${block.text}</p>`;
    case 'html':
      return html`<div class="prose">${raw(block.html)}</div>`;
  }
}
