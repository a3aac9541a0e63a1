import type { ReportInfo } from '@canvass/contracts/reporting/v1/reports';
import { PORTAL_COLORS, PORTAL_TEMPLATES } from '@canvass/reports/portal';
import { safeHtml } from '@canvass/reports/safe-html';
import { html, raw } from 'hono/html';
import type { Item } from '../items/schema';
import type { StoredPortal } from '../portals/model';
import { iconHtml } from './icons';
import style from './portal.css?raw';

const WORDS = {
  en: {
    title: 'Reports',
    empty: 'Nothing has been published here yet.',
    password: 'Password',
    open: 'Open',
    wrong: 'That is not the password.',
  },
  de: {
    title: 'Berichte',
    empty: 'Hier wurde noch nichts veröffentlicht.',
    password: 'Passwort',
    open: 'Öffnen',
    wrong: 'Das Passwort stimmt nicht.',
  },
};
const FORMAT_NAMES = { html: '', pdf: 'PDF', csv: 'CSV', xlsx: 'Excel', sav: 'SPSS' };

function frame({ heading, language, color }: StoredPortal, content: unknown) {
  const title = heading || WORDS[language].title;
  return html`<!doctype html>
    <html lang="${language}" style="--accent:${PORTAL_COLORS[color]}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title}</title>
        ${raw(`<style>${style}</style>`)}
      </head>
      <body>
        <header><h1 dir="auto">${title}</h1></header>
        <main>${content}</main>
      </body>
    </html>`;
}

function itemHtml({ _id }: StoredPortal, item: Item, reports: Map<string, ReportInfo>) {
  if (item.type === 'text') return html`<div class="text" dir="auto">${raw(safeHtml(item.html) ?? '')}</div>`;
  const [href, name, format] =
    item.type === 'link'
      ? [item.url, item.url]
      : [`/portals/${_id}/items/${item.id}`, reports.get(item.reportId)?.name, FORMAT_NAMES[item.format]];
  if (!name) return '';
  return html`<a class="item" href="${href}" title="${item.tooltip}" rel="noreferrer">
    ${item.icon && iconHtml(item.icon)}<span dir="auto">${item.label || name}</span
    >${format && html`<small>${format}</small>`}
  </a>`;
}

export function portalPage(portal: StoredPortal, reports: Map<string, ReportInfo>) {
  if (!portal.items.length) return frame(portal, html`<p>${WORDS[portal.language].empty}</p>`);
  const widths: readonly number[] = PORTAL_TEMPLATES[portal.template];
  const zones = widths.map((width, zone) => {
    const items = portal.items.filter((item) => Math.min(item.zone, widths.length - 1) === zone);
    return html`<div class="zone" style="flex-grow:${width}">
      ${items.map((item) => itemHtml(portal, item, reports))}
    </div>`;
  });
  return frame(portal, zones);
}

export function passwordPage(portal: StoredPortal, wasWrong = false) {
  const words = WORDS[portal.language];
  return frame(
    portal,
    html`<form method="post">
      <label for="password">${words.password}</label>
      <input
        id="password"
        name="password"
        type="password"
        autocomplete="current-password"
        required
        autofocus
        aria-invalid="${String(wasWrong)}"
      />
      ${wasWrong && html`<p role="alert">${words.wrong}</p>`}
      <button>${words.open}</button>
    </form>`,
  );
}
