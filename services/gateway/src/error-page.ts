import type { Problem } from '@canvass/platform';
import { html } from 'hono/html';

/** A problem for a person in a browser. Reloading posts a survey page again, with its answers. */
export async function errorPage(problem: Response): Promise<Response> {
  const { status, title, detail } = (await problem.json()) as ReturnType<Problem['toJSON']>;
  const headers = new Headers(problem.headers);
  headers.delete('content-length');
  headers.set('content-type', 'text/html; charset=utf-8');
  headers.set('content-security-policy', "default-src 'none'; style-src 'unsafe-inline'");
  const advice = headers.has('retry-after') ? 'Reload this page in a moment. What you sent is sent again.' : '';
  const page = html`<!doctype html>
    <html lang="en">
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>${title}</title>
      <main style="font: 1.1rem/1.5 system-ui; max-width: 34rem; margin: 15vh auto; padding: 1rem">
        <h1>${title}</h1>
        <p>${detail} ${advice}</p>
      </main>
    </html>`;
  return new Response(String(page), { status, headers });
}
