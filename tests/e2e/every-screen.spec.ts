import { ADMIN_PASSWORD, startInstance } from '@canvass/platform/testing';
import { furnish, ONE_LINE } from '../api/furnish';
import { expect, expectAccessible, screenshot, signIn, test } from './fixtures';

// TOUR=1 takes some minutes: it adds the other three looks, axe and the help links.
const thorough = Boolean(process.env.TOUR);
const LOOKS = [
  ['dark', 768],
  ['light', 1280],
  ['light', 768],
  ['dark', 1280],
].slice(0, thorough ? 4 : 1);

const below = (base, pages) => pages.split(' ').map((page) => `${base}/${page}`);

const screensOf = (made) => [
  `/folders/${made.folder}`,
  `/surveys/${made.survey}`,
  ...below(
    `/surveys/${made.survey}`,
    'questions logic logic/quotas logic/piping logic/simulate look look/texts look/labels look/quick-edit',
  ),
  ...below(
    `/surveys/${made.survey}`,
    'settings languages languages/de publish publish/versions responses results reports invitations',
  ),
  `/surveys/${made.survey}/responses/${made.response}`,
  ...below(`/surveys/${made.survey}/invitations`, `${made.invitation} ${made.invitation}/edit`),
  `/surveys/${made.survey}/reports/${made.report}`,
  ...below(
    `/surveys/${made.survey}/reports/${made.report}`,
    'structure filters weighting texts labels raw-data settings share',
  ),
  `/surveys/${made.everyType}/results`,
  ...below('', `portals portals/${made.portal} from-data profile users nowhere`),
  ...below('/panel', 'overview panelists design samples portal'),
  ...below(
    '/resources',
    `libraries libraries/${made.library} dropdowns headers files invitee-lists invitee-lists/${made.list}`,
  ),
  ...below('/users', `${made.user} groups groups/${made.group}`),
  ...below('/setup', 'settings mail inbox cluster audit'),
];

/** What is wrong on the page as a whole. */
function faultsOnPage() {
  const text = document.querySelector('main').innerText;
  return [
    document.documentElement.scrollWidth > innerWidth && 'it is wider than the window',
    document.querySelector('[data-injected]') && "a user's text became markup",
    document.querySelector('main [role=alert]')?.textContent,
    text.match(/\bundefined\b|\bNaN\b|\[object |Invalid Date/)?.[0],
  ].filter(Boolean);
}

for (const [colorScheme, width] of LOOKS) {
  test(`every screen is sound, ${colorScheme} at ${width} px, with awkward text in every name`, async ({ page }) => {
    test.setTimeout(900_000);
    const canvass = await startInstance();
    try {
      const errors = [];
      page.on('pageerror', (error) => errors.push(`${page.url()}: ${error}`));
      page.on('console', (message) => message.type() === 'error' && errors.push(`${page.url()}: ${message.text()}`));
      const screens = screensOf(await furnish(canvass, ONE_LINE));
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 900 });
      await signIn(page, { login: 'admin', password: ADMIN_PASSWORD }, canvass.url);

      for (const [index, screen] of screens.entries()) {
        await test.step(screen, async () => {
          await page.goto(`${canvass.url}/admin${screen}`);
          await expect(page.getByRole('heading', { level: 1 }).first()).toBeVisible();
          await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
          await screenshot(page, `${colorScheme}-${width}-${index}`);
          expect.soft(await page.evaluate(faultsOnPage), screen).toEqual([]);
          if (!thorough) return;
          await expectAccessible(page);
          const [doc, anchor] = (
            await page.getByRole('link', { name: 'Help for this page' }).getAttribute('href')
          ).split('#');
          const help = await page.request.get(canvass.url + doc);
          expect
            .soft(help.ok() && (await help.text()).includes(anchor ? `id="${anchor}"` : '<h1'), `${doc}#${anchor}`)
            .toBe(true);
        });
      }
      expect(errors).toEqual([]);
    } finally {
      await canvass.stop();
    }
  });
}
