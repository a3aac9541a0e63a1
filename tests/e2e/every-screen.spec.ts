import { ADMIN_PASSWORD, startInstance } from '@canvass/platform/testing';
import { surveyOf, yesNo } from '@canvass/runtime/testing/respondent';
import axe from 'axe-core';
import { furnish, ONE_LINE } from '../api/furnish';
import { expect, screenshot, signIn, test, WCAG_TAGS } from './fixtures';
import { dialogsOf, emptyScreensOf, publicPagesOf, screensOf } from './places';

// TOUR=1 takes some minutes: it adds the other three looks, axe, the help links and the tests after the first.
const thorough = Boolean(process.env.TOUR);
const LOOKS = [
  ['dark', 768],
  ['light', 768],
  ['dark', 1280],
  ['light', 1280],
].slice(0, thorough ? 4 : 1);
const RULES_OF_LOOK = ['color-contrast', 'link-in-text-block', 'target-size', 'scrollable-region-focusable'];
const ADMIN = { login: 'admin', password: ADMIN_PASSWORD };

let canvass;
let made;
let errors;

test.describe.configure({ timeout: 900_000 });
test.beforeAll(async () => {
  canvass = await startInstance();
  made = await furnish(canvass, ONE_LINE);
});
test.afterAll(() => canvass?.stop());
test.beforeEach(async ({ page }) => {
  errors = [];
  page.on('pageerror', (error) => errors.push(`${page.url()}: ${error}`));
  page.on('console', (message) => message.type() === 'error' && errors.push(`${page.url()}: ${message.text()}`));
  await takeOn(page, LOOKS[0]);
});

async function takeOn(page, [colorScheme, width]) {
  await page.emulateMedia({ colorScheme });
  await page.setViewportSize({ width, height: 900 });
  await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
}

/** What is wrong on the page as a whole. */
function faultsOnPage() {
  const dialog = document.querySelector('[role=dialog]');
  const text = (dialog ?? document.body).innerText;
  return [
    document.documentElement.scrollWidth > innerWidth && 'it is wider than the window',
    dialog?.scrollWidth > dialog?.clientWidth && 'its content is wider than the dialog',
    document.querySelector('[data-injected]') && "a user's text became markup",
    document.querySelector('[role=alert]')?.textContent,
    text.match(/\bundefined\b|\bNaN\b|\[object |Invalid Date|\bui\.[a-z]+/)?.[0],
  ].filter(Boolean);
}

/** Loads axe once for each page, and repeats only the rules that a colour or a width can break. */
async function axeFindings(page, look) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(`${axe.source};0`);
  return page.evaluate(
    async (runOnly) => {
      const scope = document.querySelector('[role=dialog]') ?? document;
      const { violations } = await window.axe.run(scope, { runOnly, iframes: false, resultTypes: ['violations'] });
      return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 200)}`));
    },
    look === LOOKS[0] ? WCAG_TAGS : RULES_OF_LOOK,
  );
}

const settled = (page) => expect(page.locator('[aria-busy=true], .activity-bar')).toHaveCount(0);

async function visit(page, address) {
  await page.goto(canvass.url + address);
  await expect(page.getByRole('heading', { level: 1 }).first()).toBeVisible();
  await settled(page);
}

/** Checks what the page shows now in each look. */
async function inspect(page, place, picture) {
  for (const look of LOOKS) {
    if (thorough) await takeOn(page, look);
    await settled(page);
    await screenshot(page, [...look, picture].join('-'), { fullPage: !picture.startsWith('dialog') });
    const faults = [...(await page.evaluate(faultsOnPage)), ...(thorough ? await axeFindings(page, look) : [])];
    expect.soft(faults, `${place}, ${look.join(' at ')} px`).toEqual([]);
  }
}

async function expectHelp(page) {
  const [doc, anchor] = (await page.getByRole('link', { name: 'Help for this page' }).getAttribute('href')).split('#');
  const help = await page.request.get(canvass.url + doc);
  expect
    .soft(help.ok() && (await help.text()).includes(anchor ? `id="${anchor}"` : '<h1'), `${doc}#${anchor}`)
    .toBe(true);
}

/** SLICE=2/3 takes the second third of each list. */
function numbered(places) {
  const [slice, slices] = (process.env.SLICE ?? '1/1').split('/').map(Number);
  return places
    .map((place, index) => [place, String(index).padStart(2, '0')])
    .filter((_, index) => Math.floor((index * slices) / places.length) === slice - 1);
}

test('every screen of the admin is sound, with awkward text in every name', async ({ page }) => {
  await signIn(page, ADMIN, canvass.url);
  for (const [screen, number] of numbered(screensOf(made))) {
    await visit(page, `/admin${screen}`);
    await inspect(page, screen, `screen-${number}`);
    if (thorough) await expectHelp(page);
  }
  expect(errors).toEqual([]);
});

if (thorough) {
  test('every dialog is sound', async ({ page }) => {
    await signIn(page, ADMIN, canvass.url);
    const ways = Object.entries(dialogsOf(made)).flatMap(([screen, all]) => all.map((way) => ({ screen, way })));
    for (const [{ screen, way }, number] of numbered(ways)) {
      if (!page.url().split('?')[0].endsWith(screen)) await visit(page, `/admin${screen}`);
      const [name, item] = way.split(' > ');
      const exact = page.getByRole('button', { name, exact: true });
      await ((await exact.count()) ? exact : page.getByRole('button', { name })).first().click();
      if (item) await page.getByRole('menuitem', { name: item }).click();
      await page.getByRole('dialog').waitFor();
      await inspect(page, `${screen}: ${way}`, `dialog-${number}`);
      await page.getByRole('dialog').getByRole('button', { name: 'Close', exact: true }).click();
    }
    expect(errors).toEqual([]);
  });

  test('every empty screen is sound', async ({ page }) => {
    const user = await canvass.newUser([{ type: 'folder', id: 'root', permissions: ['Cs', 'Cf'] }]);
    const folder = (await user.post('/folders', { name: 'Empty' })).id;
    const survey = (await user.post('/surveys', { name: 'Blank', sections: [{}] })).id;
    await signIn(page, user, canvass.url);
    for (const [screen, number] of numbered(emptyScreensOf({ folder, survey }))) {
      await visit(page, `/admin${screen}`);
      await inspect(page, screen, `empty-${number}`);
    }
    expect(errors).toEqual([]);
  });

  test('every screen says when its data is on the way and when it fails, and recovers', async ({ page }) => {
    await signIn(page, ADMIN, canvass.url);
    const frames = new RegExp(
      `/api/v1/(me|sessions/current|plugin-functions|surveys/(${made.survey}|${made.everyType}))$`,
    );
    const withoutData = /\/(from-data|tools|nowhere)$/;
    await takeOn(page, LOOKS.at(-1));
    let outage;
    await page.route(
      ({ pathname }) => pathname.startsWith('/api/') && !frames.test(pathname),
      (route) => (outage ? outage.then(() => route.abort()) : route.continue()),
    );
    for (const [screen, number] of numbered(screensOf(made).filter((each) => !withoutData.test(each)))) {
      let fail;
      outage = new Promise((resolve) => (fail = resolve));
      await page.goto(`${canvass.url}/admin${screen}`);
      await expect.soft(page.locator('main [aria-busy=true]').first(), screen).toBeVisible();
      await screenshot(page, `loading-${number}`);
      fail();
      const retry = page.getByRole('button', { name: 'Try again' });
      await expect.soft(retry.first(), screen).toBeVisible();
      await screenshot(page, `failed-${number}`);
      outage = undefined;
      await retry.evaluateAll((buttons) => buttons.forEach((button) => button.click()));
      await expect.soft(page.getByRole('alert'), screen).toHaveCount(0);
    }
    expect(errors.filter((error) => !/ERR_FAILED/.test(error))).toEqual([]);
  });

  test('every public page is sound', async ({ page }) => {
    const pathOf = (url) => url.slice(canvass.url.length);
    const { portalUrl } = await canvass.admin.get('/panel');
    const translator = await canvass.admin.put(`/surveys/${made.survey}/translators/de`, {});
    const pages = publicPagesOf({
      ...made,
      poll: (await canvass.publish(surveyOf([[yesNo('a')]], { kind: 'poll' }))).id,
      optOut: pathOf(/http\S+\/m\/[\w.-]+/.exec((await canvass.mailTo(made.email)).text)[0]),
      translator: pathOf(translator.url),
      panel: new URL(portalUrl).searchParams.get('p'),
    });
    for (const [address, number] of numbered(pages)) {
      await visit(page, address);
      await inspect(page, address, `public-${number}`);
    }
    expect(errors).toEqual([]);
  });
}
