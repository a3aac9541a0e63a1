import { gzipSync } from 'node:zlib';
import { button, choice, dialog, field, openSurvey, tab } from './editor-steps';
import { expect, screenshot, test } from './fixtures';

test('the first screen is at most 300 KB gzipped, without the editor or the charts', async ({ admin: page }) => {
  const bodies = [];
  page.on('response', (response) => response.url().includes('/api/') || bodies.push(response.body()));
  await page.goto('/admin/');
  await expect(button(page, 'New survey')).toBeVisible();
  await page.evaluate(() => document.fonts.ready);
  const files = await Promise.all(bodies);
  expect(files.reduce((sum, file) => sum + gzipSync(file).length, 0)).toBeLessThan(300_000);
  expect(
    Buffer.concat(files)
      .toString('latin1')
      .match(/ProseMirror|_echarts_instance_/),
  ).toBeNull();
});

test('a dialog shows a missing value beside its field, and survives a stray click', async ({ admin: page }) => {
  await page.goto('/admin/');
  await button(page, 'New survey').click();
  await button(page, 'Create').click();
  const name = field(dialog(page), 'Name');
  await expect(name).toBeFocused();
  await expect(name).toHaveAccessibleDescription(/Fill this in/);
  await name.fill('Mine');
  await expect(name).not.toHaveAttribute('aria-invalid');
  await page.mouse.click(5, 400);
  await name.clear();
  await field(dialog(page), 'Event feedback').check();
  await expect(name).toHaveValue('Event feedback');
});

test('a deletion can be undone, and an unsaved form asks before it is left', async ({ admin: page, canvass }) => {
  const { draft } = await openSurvey(page, canvass, [[choice('a', 'First?', 'Yes'), choice('b', 'Second?', 'No')]]);
  await button(page, 'Delete the question').click();
  await expect(page.getByTestId('outline-question')).toHaveCount(1);
  await button(page, 'Bring it back').click();
  await expect(page.getByTestId('outline-question')).toHaveCount(2);
  expect((await draft()).sections[0].questions.map(({ code }) => code)).toEqual(['a', 'b']);

  await tab(page, 'Invitations');
  await page.getByRole('link', { name: 'New invitation' }).click();
  await field(page, 'Subject').fill('Half written');
  await tab(page, 'Reports');
  await button(page.getByRole('dialog', { name: 'Leave without saving?' }), 'Cancel').click();
  await expect(field(page, 'Subject')).toHaveValue('Half written');
});

test('a slow download says that it is being prepared', async ({ admin: page, canvass }) => {
  const { id } = await canvass.publish({ name: 'Slow', sections: [{ questions: [choice('a', 'First?', 'Yes')] }] });
  const held = new Promise((hold) => page.route('**/responses/export*', hold));
  await page.goto(`/admin/surveys/${id}/responses`);
  await button(page, 'Download').click();
  await page.getByRole('menuitem', { name: 'CSV' }).click();
  await expect(page.getByRole('status')).toHaveText('Preparing the file…');
  const downloading = page.waitForEvent('download');
  await (await held).continue();
  expect((await downloading).suggestedFilename()).toMatch(/\.csv$/);
  await expect(page.getByRole('status')).toBeEmpty();
});

test('a page whose code is gone, as after an upgrade, says so and opens on a second try', async ({ admin: page }) => {
  await page.goto('/admin/');
  await expect(button(page, 'New survey')).toBeVisible();
  await page.route('**/*.js', (route) => route.fulfill({ status: 404 }));
  await page.getByRole('link', { name: 'Report portals' }).click();
  await expect(page.getByRole('status')).toContainText('The page could not be loaded');
  await screenshot(page, 'page-not-loaded');
  await page.unrouteAll();
  await button(page, 'Try again').click();
  await expect(page.getByRole('heading', { name: 'Report portals' })).toBeVisible();
});
