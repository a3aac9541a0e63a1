import { startInstance } from '@canvass/platform/testing';
import { interview, open } from '@canvass/runtime/testing/respondent';
import { openZip } from '@canvass/tables';
import { hasIndependentReaders, readIndependently } from '@canvass/tables/testing/independent-readers';
import { parse } from 'csv-parse/sync';
import { parseHTML } from 'linkedom';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { AWKWARD, furnish } from './furnish';

const MARKUP = '<i data-injected>x</i>';
let canvass, made;

beforeAll(async () => {
  canvass = await startInstance();
  made = await furnish(canvass, AWKWARD);
}, 180_000);
afterAll(() => canvass.stop());

function expectAsText(html) {
  const { document } = parseHTML(`<html><body>${html}</body></html>`);
  expect(document.querySelector('[data-injected]')).toBeNull();
  expect(document.body.textContent).toContain(MARKUP);
}

test("in a respondent's pages, piping included", async () => {
  expectAsText((await open(`${made.url}&lang=de`)).html);
  const piped = await interview(`${made.url}&opdata_from=${encodeURIComponent(AWKWARD)}`, { pick: 'a', say: AWKWARD });
  expectAsText(piped.html);
  expect(piped.text).toContain('You said =2+3');
});

test('in a public report and portal', async () => {
  for (const path of [`/reports/${made.report}`, `/portals/${made.portal}`])
    expectAsText((await open(canvass.url + path)).html);
});

test('in a mail, whose subject stays one line', async () => {
  const { html, subject } = await canvass.mailTo(made.email);
  expectAsText(html);
  expect(subject).toMatch(/^For =2\+3 [^\r\n]*$/);
});

test('in every CSV file, where no cell starts a formula', async () => {
  const paths = [
    `/surveys/${made.survey}/responses/export?format=csv&values=labels`,
    `/surveys/${made.survey}/codebook?format=csv`,
    `/reports/${made.report}/files/csv`,
    `/invitations/${made.invitation}/invitees/export`,
    `/invitee-lists/${made.list}/invitees/export`,
    '/panel/panelists/export',
  ];
  for (const path of paths) {
    const { bytes, headers } = await canvass.admin.send('GET', path);
    const cells = parse(bytes, { bom: true }).flat();
    expect(
      cells.filter((cell) => cell.startsWith('=')),
      path,
    ).toEqual([]);
    expect(cells.join(), path).toContain(MARKUP);
    expect(headers.has('x-injected')).toBe(false);
  }
});

test('in a workbook, which has no formula', async () => {
  const zip = await openZip(
    (await canvass.admin.send('GET', `/surveys/${made.survey}/responses/export?format=xlsx`)).bytes,
  );
  const xml = (await Promise.all(zip.entries.map(({ name }) => zip.read(name)))).join();
  expect(xml).toContain('=2+3');
  expect(xml).not.toMatch(/<f[ >]/);
});

test.skipIf(!hasIndependentReaders)('in a PDF', async () => {
  const { bytes } = await canvass.admin.send('GET', `/reports/${made.report}/files/pdf`);
  expect(JSON.stringify(readIndependently('pdf', bytes))).toContain('{{7*7}} #x');
});

test.each(['/surveys', '/folders', '/libraries', '/dropdowns', '/files', '/users', '/panel/panelists'])(
  'in a search of %s',
  async (path) => {
    const search = (text) => canvass.admin.all(`${path}?search=${encodeURIComponent(text)}`);
    expect(await search('=2+3 "><i')).toHaveLength(1);
    expect(await search('.*')).toEqual([]);
  },
);
