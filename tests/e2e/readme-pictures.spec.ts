import { expect, screenshot, test } from './fixtures';

// `make pictures` keeps these two for the README.
test('the sample survey opens in the editor, and has results to show', async ({ admin, canvass }) => {
  const { id } = await canvass.admin.post('/surveys/sample');
  await admin.setViewportSize({ width: 1440, height: 860 });
  await admin.goto(`/admin/surveys/${id}/questions`);
  await expect(admin.frameLocator('iframe').locator('[data-question]').first()).toBeVisible();
  await screenshot(admin, 'editor', { fullPage: false });
  await admin.getByRole('link', { name: 'Results' }).click();
  await expect(admin.locator('main section svg text').first()).toBeVisible();
  await screenshot(admin, 'results', { fullPage: false });
});
