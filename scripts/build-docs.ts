import { html, raw } from 'hono/html';
import { Marked } from 'marked';
import { execFileSync } from 'node:child_process';
import { cp, mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { apiReference, type OpenApi } from './api-reference';

const OUT = 'dist/docs';
const STYLE = await readFile('scripts/docs.css', 'utf8');

const anchor = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

const markdown = new Marked({
  walkTokens(token) {
    if ((token.type !== 'link' && token.type !== 'image') || /^\w+:/.test(token.href as string)) return;
    token.href = (token.href as string)
      .replace(/^(docs|\.\.)\//, '')
      .replace('README', 'index')
      .replace(/\.md\b/, '');
  },
  renderer: {
    heading({ tokens, depth, text }) {
      return `<h${depth} id="${anchor(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
    },
  },
});

async function writePage(name: string, text: string): Promise<void> {
  const page = await html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>${/^# (.*)/m.exec(text)?.[1]} · Canvass manual</title>
      ${raw(`<style>${STYLE}</style>`)}
      <nav><a href="./">Canvass manual</a><a href="/admin/">Open the admin</a></nav>
      <main>${raw(await markdown.parse(text))}</main>
    </html>`;
  await writeFile(`${OUT}/${name}.html`, page.toString());
}

await rm(OUT, { recursive: true, force: true });
await mkdir(OUT, { recursive: true });
await writePage('index', await readFile('README.md', 'utf8'));
await writePage('CONTRIBUTING', await readFile('CONTRIBUTING.md', 'utf8'));
const openApi = execFileSync(process.execPath, ['dist/canvass.js', 'openapi'], {
  encoding: 'utf8',
  maxBuffer: 2 ** 26,
});
await writePage('api-reference', apiReference(JSON.parse(openApi) as OpenApi));
for (const name of await readdir('docs')) {
  if (name.endsWith('.md')) await writePage(name.slice(0, -3), await readFile(`docs/${name}`, 'utf8'));
  else await cp(`docs/${name}`, `${OUT}/${name}`, { recursive: true });
}
