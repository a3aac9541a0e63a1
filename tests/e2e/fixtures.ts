import AxeBuilder from '@axe-core/playwright';
import { ADMIN_PASSWORD, sharedInstance, type Instance } from '@canvass/platform/testing';
import { test as base, expect, type Page } from '@playwright/test';

export { expect };

/** Signs the page's browser in without the form. */
export async function signIn(page: Page, { login, password }, url = sharedInstance().url) {
  const headers = { 'x-canvass-request': '1' };
  await expect(await page.request.post(`${url}/api/v1/sessions`, { data: { login, password }, headers })).toBeOK();
}

/** `canvass` is the shared instance, and `admin` a page that is signed in as its superuser. */
export const test = base.extend<{ canvass: Instance; admin: Page }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  canvass: ({}, use) => use(sharedInstance()),
  baseURL: ({ canvass }, use) => use(canvass.url),
  admin: async ({ page }, use) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(String(error)));
    await signIn(page, { login: 'admin', password: ADMIN_PASSWORD });
    await use(page);
    expect(errors).toEqual([]);
  },
});

export const WCAG_TAGS = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

async function axeFindings(page: Page) {
  // A sandboxed frame, such as a mail's preview, runs no script and so cannot be checked.
  const { violations } = await new AxeBuilder({ page }).exclude('iframe[sandbox]').withTags(WCAG_TAGS).analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 200)}`));
}

/** Repeats until the page has settled, since a control is drawn differently while its request is on the way. */
export async function expectAccessible(page: Page) {
  await expect.poll(() => axeFindings(page), { timeout: 60_000, intervals: [250, 1000, 20_000] }).toEqual([]);
}

/** With SCREENSHOTS=folder, keeps a picture of the page there. */
export async function screenshot(page: Page, name: string, { fullPage = true } = {}) {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png`, fullPage });
}
