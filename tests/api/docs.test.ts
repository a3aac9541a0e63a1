import { ADMIN_PASSWORD, sharedInstance } from '@canvass/platform/testing';
import { codeBlocks, runShell, scratchFolder } from '@canvass/platform/testing/shell';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const canvass = sharedInstance();

test("the API's walk-through runs as it is written", async () => {
  const cwd = scratchFolder();
  const output = await runShell(codeBlocks('docs/api.md', 'sh').join('\n'), cwd, {
    CANVASS: canvass.url,
    PASSWORD: ADMIN_PASSWORD,
  });
  expect(output.trim().split('\n')).toEqual([expect.stringContaining('/s?s='), '3', '7']);
  expect(readFileSync(join(cwd, 'responses.csv'), 'utf8')).toMatch(/dish,price\r\n.*soup,6\r\n.*salad,9\r\n/);
});

test('the reference is served with every route, and asks for nothing from outside', async () => {
  const page = await (await fetch(`${canvass.url}/docs/api-reference`)).text();
  const { paths } = await canvass.stranger.get('/openapi.json');
  expect(Object.keys(paths).filter((path) => !page.includes(` ${path}</h3>`))).toEqual([]);
  expect(page).not.toMatch(/<script|<link|src=/);
});

const anchorsOf = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
const isBroken = (file, anchor) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));

test('every link between the docs leads somewhere, and the README lists every page', () => {
  const pages = readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`);
  const broken = ['README.md', 'CONTRIBUTING.md', ...pages].flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!\w+:|\/)([^)#]*)#?([^)]*)\)/g)]
      .filter(([, file, anchor]) => isBroken(file ? join(dirname(page), file) : page, anchor))
      .map(([link]) => `${page} ${link}`),
  );
  expect(broken).toEqual([]);
  expect(pages.filter((page) => !readFileSync('README.md', 'utf8').includes(`(${page})`))).toEqual([]);
});
