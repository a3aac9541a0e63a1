import { readFileSync } from 'node:fs';
import { parseHTML } from 'linkedom';

export const example = (name: 'benchmark' | 'logic' | 'every-type') =>
  JSON.parse(readFileSync(`libs/survey/examples/${name}-survey.json`, 'utf8'));

export const choices = (...codes: string[]) => codes.map((code) => ({ code, label: code.toUpperCase() }));

export const yesNo = (code: string, more = {}) => ({
  code,
  type: 'choice',
  text: `${code}?`,
  choices: choices('yes', 'no'),
  ...more,
});

/** A survey with a page for each list of questions. */
export const surveyOf = (pages: object[][], more = {}) => ({
  name: 'Test',
  sections: pages.map((questions) => ({ pageBreak: true, questions })),
  ...more,
});

type Entries = Record<string, string | string[] | Blob>;

/** A page as a browser without JavaScript has it. Posting it leaves it as it is, so it can be posted again. */
export class Page {
  readonly document: Document;

  constructor(
    private readonly respondent: Respondent,
    readonly reply: Response,
    readonly html: string,
  ) {
    this.document = parseHTML(html).document;
  }

  get state() {
    return this.document.querySelector('[data-state]')?.getAttribute('data-state');
  }

  get text() {
    return this.all('[data-state]')[0]!.textContent!;
  }

  all(selector: string) {
    return [...this.document.querySelectorAll(selector)];
  }

  attributes(selector: string, name: string) {
    return this.all(selector).map((element) => element.getAttribute(name));
  }

  get questions() {
    return this.attributes('[data-question]:not([hidden])', 'data-question');
  }

  get invalid() {
    return [...new Set(this.attributes('[aria-invalid="true"]', 'name'))];
  }

  /** What the form would send as it stands. */
  get values(): Record<string, string[]> {
    const values: Record<string, string[]> = {};
    const filled = 'input[name]:not([type=radio],[type=checkbox],[type=file]),input[checked],textarea,option[selected]';
    for (const element of this.all(filled)) {
      const name = element.closest('[name]')!.getAttribute('name')!;
      const isArea = element.tagName === 'TEXTAREA';
      const value = isArea
        ? parseHTML(`<p>${element.textContent}</p>`).document.firstChild!.textContent
        : element.getAttribute('value');
      if (value) (values[name] ??= []).push(value);
    }
    return values;
  }

  post(entries: Entries, origin = this.reply.url): Promise<Page> {
    const form = this.document.querySelector('form')!;
    const body = form.hasAttribute('enctype') ? new FormData() : new URLSearchParams();
    for (const [name, values] of Object.entries({ ...this.values, ...entries })) {
      for (const value of [values].flat()) body.append(name, value as string);
    }
    return this.respondent.open(new URL(form.getAttribute('action')!, origin).href, { method: 'POST', body });
  }

  next = (entries: Entries = {}) => this.post({ ...entries, _action: 'next' });
  back = (entries: Entries = {}) => this.post({ ...entries, _action: 'back' });
  save = (entries: Entries = {}) => this.post({ ...entries, _action: 'save' });
}

/** One browser, with its cookies. */
export class Respondent {
  private readonly cookies = new Map<string, string>();

  async open(url: string, init: RequestInit = {}): Promise<Page> {
    const cookie = [...this.cookies].map((pair) => pair.join('=')).join('; ');
    const reply = await fetch(url, { ...init, redirect: 'manual', headers: { cookie, ...init.headers } });
    for (const line of reply.headers.getSetCookie())
      this.cookies.set(...(line.split(';')[0]!.split('=') as [string, string]));
    return new Page(this, reply, await reply.text());
  }
}

export const open = (url: string) => new Respondent().open(url);

/** Answers page after page in a fresh browser. */
export async function interview(url: string, ...pages: Entries[]): Promise<Page> {
  let page = await open(url);
  for (const entries of pages) page = await page.next(entries);
  return page;
}
