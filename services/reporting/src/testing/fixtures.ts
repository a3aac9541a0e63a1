import { execFileSync, spawnSync } from 'node:child_process';
import { fileForm, sharedInstance } from '@canvass/platform/testing';
import { parseHTML } from 'linkedom';

export const canvass = sharedInstance();
export const { admin } = canvass;

export const choices = (...codes: string[]) => codes.map((code) => ({ code, label: code.toUpperCase() }));
export const choice = (code: string, codes: string[], more = {}) => ({
  code,
  type: 'choice',
  text: `${code}?`,
  choices: choices(...codes),
  ...more,
});
export const surveyOf = (questions: object[], more = {}) => ({ name: 'Study', sections: [{ questions }], ...more });

/** Rows of CSV, each as often as its count says. */
export const times = (counts: Record<string, number>) =>
  Object.entries(counts).flatMap(([row, count]) => Array<string>(count).fill(row));

export async function importRows(id: string, lines: string[]) {
  const { rejected } = await admin.upload(`/surveys/${id}/responses/import?wait=true`, 'rows.csv', lines.join('\n'));
  if (rejected.length) throw new Error(JSON.stringify(rejected));
}

/** A published survey with these lines of CSV as its responses. */
export async function surveyWith(questions: object[], lines: string[] = [], more = {}) {
  const survey = await canvass.publish(surveyOf(questions, more));
  if (lines.length) await importRows(survey.id, lines);
  return survey;
}

export async function changeSurvey(id: string, change: (survey) => unknown) {
  const draft = await admin.get(`/surveys/${id}/draft`);
  change(draft);
  await admin.put(`/surveys/${id}/draft`, draft);
  await admin.post(`/surveys/${id}/publish`);
}

export const analyse = (id: string, request = {}) => admin.post(`/surveys/${id}/analysis`, request);
export const addReport = (id: string, definition = {}) =>
  admin.post(`/surveys/${id}/reports`, { name: 'Report', ...definition });
export const bytesOf = async (path: string) => (await admin.send('GET', path)).bytes;
export const fromData = (name: string, content: string | Buffer, fields?) =>
  admin.send('POST', '/surveys/from-data?wait=true', fileForm(name, content, fields));

/** A calculated report, with its blocks sorted by kind. */
export async function calculate(id: string, definition = {}, drills: string[] = []) {
  const document = await admin.post(`/surveys/${id}/reports/preview`, {
    definition: { name: 'Report', ...definition },
    drills,
  });
  const blocks = document.sections.flatMap((section) => section.blocks);
  const ofType = (type: string) => blocks.filter((block) => block.type === type);
  return {
    ...document,
    tables: ofType('table').map(({ head, rows }) => [head, ...rows.map(({ cells }) => cells)]),
    figures: Object.fromEntries(
      ofType('figures').flatMap(({ items }) => items.map(({ label, value }) => [label, value])),
    ),
    notes: ofType('note').map(({ text }) => text),
    charts: ofType('chart'),
    lists: ofType('texts'),
  };
}

/** A page as someone who is not signed in gets it. */
export async function visit(url: string, init?: RequestInit) {
  const response = await fetch(new URL(url, canvass.url), { redirect: 'manual', ...init });
  const html = await response.text();
  const { document } = parseHTML(html);
  const all = (selector: string) => [...document.querySelectorAll(selector)];
  return { status: response.status, headers: response.headers, html, all, text: all('main')[0]?.textContent ?? '' };
}

export const hasPdfToText = !spawnSync('pdftotext', ['-v']).error;
export const pdfToText = (input: Buffer) => String(execFileSync('pdftotext', ['-', '-'], { input }));
