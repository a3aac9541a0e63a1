import { pagesApp, readBody } from '@canvass/platform';
import type { Context } from 'hono';
import { accepts } from 'hono/accepts';
import { html } from 'hono/html';
import { EVERYTHING, optIn, optOut, readOptOutToken, scopeOptedOutOf } from './model';

const TEXTS = {
  en: {
    ask: 'Stop these mails?',
    survey: 'Stop mails about this survey',
    all: 'Stop mails about all surveys from this site',
    doneSurvey: 'You get no more mails about this survey.',
    doneAll: 'You get no more survey invitations from this site.',
    undo: 'Get them again',
    unknown: 'This link is incomplete, or comes from a test mail.',
  },
  de: {
    ask: 'Diese E-Mails abbestellen?',
    survey: 'E-Mails zu dieser Umfrage abbestellen',
    all: 'E-Mails zu allen Umfragen dieser Website abbestellen',
    doneSurvey: 'Sie erhalten keine E-Mails mehr zu dieser Umfrage.',
    doneAll: 'Sie erhalten keine Umfrage-Einladungen mehr von dieser Website.',
    undo: 'Wieder erhalten',
    unknown: 'Dieser Link ist unvollständig oder stammt aus einer Test-Mail.',
  },
};

type Text = keyof typeof TEXTS.en;

function page(c: Context, heading: Text, choices: Text[]) {
  const language = accepts(c, { header: 'Accept-Language', supports: ['en', 'de'], default: 'en' }) as 'en' | 'de';
  const texts = TEXTS[language];
  c.header('content-security-policy', "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'");
  c.header('cache-control', 'no-store');
  const document = html`<!doctype html>
    <html lang="${language}">
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>${texts[heading]}</title>
      <style>
        :root {
          color-scheme: light dark;
          font:
            1.05rem/1.5 system-ui,
            sans-serif;
        }
        main {
          max-width: 28rem;
          margin: 14vh auto;
          padding: 1rem;
        }
        h1 {
          font-size: 1.4rem;
        }
        form {
          display: grid;
          gap: 0.75rem;
        }
        button {
          padding: 0.8rem 1rem;
          font: inherit;
          border: 1px solid #8891a0;
          border-radius: 0.6rem;
          background: none;
          cursor: pointer;
        }
      </style>
      <main>
        <h1>${texts[heading]}</h1>
        <form method="post">
          ${choices.map((choice) => html`<button name="choice" value="${choice}">${texts[choice]}</button>`)}
        </form>
      </main>
    </html>`;
  return c.html(document, heading === 'unknown' ? 404 : 200);
}

/** Mail scanners open every link, so only a POST changes anything. One without a choice is a one-click unsubscribe. */
export const optOutPages = pagesApp().on(['GET', 'POST'], '/m/:token', async (c) => {
  const link = readOptOutToken(c.req.param('token'));
  if (!link) return page(c, 'unknown', []);
  if (c.req.method === 'POST') {
    const choice = new URLSearchParams(String(await readBody(c.req.raw, 4096))).get('choice');
    await (choice === 'undo' ? optIn(link) : optOut(link, choice === 'survey' ? link.surveyId : EVERYTHING));
  }
  const scope = await scopeOptedOutOf(link);
  if (!scope) return page(c, 'ask', ['survey', 'all']);
  return scope === EVERYTHING ? page(c, 'doneAll', ['undo']) : page(c, 'doneSurvey', ['all', 'undo']);
});
