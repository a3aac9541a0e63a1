import { html, raw } from 'hono/html';
import { Marked } from 'marked';
import { cp, mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';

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

async function writePage(name: string, source: string): Promise<void> {
  const text = await readFile(source, 'utf8');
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
await writePage('index', 'README.md');
await writePage('CONTRIBUTING', 'CONTRIBUTING.md');
for (const name of await readdir('docs')) {
  if (name.endsWith('.md')) await writePage(name.slice(0, -3), `docs/${name}`);
  else await cp(`docs/${name}`, `${OUT}/${name}`, { recursive: true });
}
