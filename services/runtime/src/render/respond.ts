import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { builtInLanguageFor, toSurvey } from '@canvass/survey';
import type { Mode, Visit } from '../interview/visit';
import { acceptsGzip, SCRIPT_PATH, STYLE_PATH } from './assets';
import { div, markupOf, raw, tag } from './html';
import { noticeCard } from './notices';
import { present, type Presentation } from './presentation';
import type { Screen } from './screen';
import { Voice } from './voice';

// No `form-action`: browsers apply it to the redirect at the end too. Any site may frame a survey.
const POLICY = `default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: https: http:; font-src 'self' data:; base-uri 'none'`;

/** Compressing a short page costs the server more than sending it costs the respondent. */
const GZIP_FROM = 24_000;
const compress = promisify(gzip);

const HEAD = markupOf([
  raw('<meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">'),
  raw('<meta name="robots" content="noindex"><link rel="icon" href="data:,">'),
  tag('script', { src: SCRIPT_PATH, defer: true }),
]);
const STYLE_LINK = tag('link', { rel: 'stylesheet', href: STYLE_PATH }).markup;

function surveyMarkup({ state, voice, content }: Screen, mode: Mode, isPreview: boolean): string {
  const { survey, labels, direction } = voice.presentation;
  const { heading, header, footer } = survey.texts;
  // The page that hosts a poll has a main part and a first heading of its own.
  const [main, title] = mode === 'embed' ? ['div', 'h2'] : ['main', 'h1'];
  const logo = survey.look.logo && tag('img', { class: 'cv-logo', src: survey.look.logo, alt: '' });
  const className = `cv cv-${survey.kind} cv-in-${mode} cv-theme-${survey.look.theme}`;
  return tag(
    'div',
    { class: className, lang: survey.language, dir: direction },
    header && tag(mode === 'embed' ? 'div' : 'header', { class: 'cv-header cv-rich' }, voice.rich(header)),
    tag(
      main,
      { class: 'cv-main', 'data-state': state },
      isPreview && div('cv-preview', labels.preview),
      div('cv-masthead', logo, tag(title, { class: 'cv-heading' }, voice.text(heading || survey.name))),
      content,
    ),
    footer && tag(mode === 'embed' ? 'div' : 'footer', { class: 'cv-footer cv-rich' }, voice.rich(footer)),
  ).markup;
}

function documentOf(screen: Screen, mode: Mode, isPreview: boolean): string {
  const { survey, direction, styles, template } = screen.voice.presentation;
  const body = surveyMarkup(screen, mode, isPreview);
  const style = STYLE_LINK + markupOf(styles);
  if (mode === 'embed') return style + body;
  const name = screen.voice.text(survey.texts.windowTitle || survey.texts.heading || survey.name);
  const title = tag('title', {}, screen.alert ? `${screen.alert} – ${name}` : name).markup;
  const [before, after] = mode === 'page' ? template : ['', ''];
  return `<!doctype html><html lang="${survey.language}" dir="${direction}"><head>${HEAD}${title}${style}</head><body class="cv-body-${mode}">${before}${body}${after}</body></html>`;
}

function headersFor(mode: Mode, status: number): Record<string, string> {
  return {
    'content-type': 'text/html; charset=utf-8',
    // Not `no-store`, which would make the browser's own Back ask to post the form again.
    'cache-control': 'private, no-cache',
    'content-security-policy': POLICY,
    ...(mode === 'embed' && { 'access-control-allow-origin': '*' }),
    ...(status === 503 && { 'retry-after': '5' }),
  };
}

export async function respond(visit: Visit, screen: Screen): Promise<Response> {
  const status = screen.redirect ? 303 : (screen.status ?? 200);
  const headers = headersFor(visit.mode, status);
  if (visit.setCookie && visit.mode !== 'embed') headers['set-cookie'] = visit.setCookie;
  if (screen.redirect) headers.location = screen.redirect;
  const page = documentOf(screen, visit.mode, !visit.head);
  if (page.length < GZIP_FROM || !acceptsGzip(visit.request)) return new Response(page, { status, headers });
  return new Response(await compress(page), { status, headers: { ...headers, 'content-encoding': 'gzip' } });
}

const blanks = new Map<string, Presentation>();

/** For a link that leads to no survey, or to one that cannot be read just now. */
export function respondWithoutSurvey(
  mode: Mode,
  query: URLSearchParams,
  message: 'closed' | 'unavailable',
  detail?: string,
): Response {
  const language = builtInLanguageFor(query.get('lang') ?? '') ?? 'en';
  if (!blanks.has(language)) blanks.set(language, present(toSurvey({ name: 'Canvass', language })));
  const voice = new Voice(blanks.get(language)!);
  const content = noticeCard(
    'stop',
    tag('p', {}, voice.presentation.labels[message]),
    detail && tag('p', { class: 'cv-hint' }, detail),
  );
  const status = message === 'closed' ? 404 : 503;
  return new Response(documentOf({ state: 'closed', voice, content }, mode, false), {
    status,
    headers: headersFor(mode, status),
  });
}
