import { createHash } from 'node:crypto';
import type { Section } from '@canvass/reports';
import { THEMES } from '@canvass/reports/charts/themes';
import { directionOf } from '@canvass/survey';
import { html, raw } from 'hono/html';
import { blockHtml, parametersOf } from './html-blocks';
import { liveScript } from './page-policy';
import type { RenderTask } from './renderer';
import style from './report.css?raw';

const LEAST_SECTIONS_FOR_CONTENTS = 8;

function sectionHtml(task: RenderTask, { title, level, blocks }: Section, index: number) {
  const heading = level === 1 ? html`<h2 dir="auto">${title}</h2>` : html`<h3 dir="auto">${title}</h3>`;
  return html`<section id="s${index}" class="level-${level}">
    ${heading}${blocks.map((block) => blockHtml(task, block))}
  </section>`;
}

function drillsHtml(task: RenderTask) {
  const { drills, labels } = task.document;
  const without = (drill: string) =>
    new URLSearchParams(
      parametersOf(
        task,
        drills.map((one) => one.drill).filter((one) => one !== drill),
      ),
    );
  const item = ({ drill, text }: (typeof drills)[number]) =>
    html`<li>
      ${text} <a href="?${without(drill).toString()}" aria-label="${labels.remove}: ${text}">${labels.remove}</a>
    </li>`;
  return (
    drills.length > 0 &&
    html`<section class="drills">
      <h2>${labels.drilldown}</h2>
      <ul>
        ${drills.map(item)}
      </ul>
    </section>`
  );
}

function contentsHtml({ document: { sections, labels } }: RenderTask) {
  const item = ({ title, level }: Section, index: number) =>
    html`<li class="level-${level}"><a href="#s${index}">${title}</a></li>`;
  return (
    sections.length >= LEAST_SECTIONS_FOR_CONTENTS &&
    html`<details>
      <summary>${labels.contents}</summary>
      <ul>
        ${sections.map(item)}
      </ul>
    </details>`
  );
}

/** A report as one page that needs no other file and no script. Its script only keeps it up to date. */
export function htmlPage(task: RenderTask): string {
  const { title, subtitle, language, template, header, footer, notices, sections } = task.document;
  const content = createHash('sha256').update(JSON.stringify(task.document)).digest('base64url');
  return String(
    html`<!doctype html>
      <html
        lang="${language}"
        dir="${directionOf(language)}"
        class="${template}"
        style="--accent:${THEMES[template].accent}"
      >
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <title>${title}</title>
          ${raw(`<style>${style}</style>`)}
        </head>
        <body>
          ${header && html`<header class="prose">${raw(header)}</header>`}
          <main data-content="${content}">
            <div class="title">
              <h1 dir="auto">${title}</h1>
              ${subtitle && html`<p dir="auto">${subtitle}</p>`}
            </div>
            ${notices.map((notice) => html`<p class="warning">${notice}</p>`)} ${drillsHtml(task)} ${contentsHtml(task)}
            ${sections.map((section, index) => sectionHtml(task, section, index))}
          </main>
          ${footer && html`<footer class="prose">${raw(footer)}</footer>`} ${raw(`<script>${liveScript}</script>`)}
        </body>
      </html>`,
  );
}
