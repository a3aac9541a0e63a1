import { ADMIN_PASSWORD } from '@canvass/platform/testing';
import { readFile } from 'node:fs/promises';
import { addQuestion, button, dialog, field, preview, publish, setLines, tab } from './editor-steps';
import { expect, expectAccessible, screenshot, test } from './fixtures';

test('design, publish, answer, analyse and export', async ({ page, browser, context }) => {
  await page.goto('/admin/');
  await page.getByLabel('Login').fill('admin');
  await field(page, 'Password').fill(ADMIN_PASSWORD);
  await button(page, 'Sign in').click();
  await button(page, 'New survey').click();
  await field(dialog(page), 'Name').fill('Canteen');
  await expectAccessible(page);
  await screenshot(page, 'new-survey');
  await button(page, 'Create').click();

  await expect(page.getByText('No questions yet')).toBeVisible();
  await screenshot(page, 'editor-empty');
  await addQuestion(page, 'Rating', 'How was lunch?');
  await field(page, 'An answer is required').check();
  await addQuestion(page, 'Multiple choice', 'What did you have?');
  await setLines(page, 'Choices', ['Soup#@soup', 'Salad#@salad', 'Pasta#@pasta']);
  await expect(preview(page).getByText('Pasta')).toBeVisible();
  await expectAccessible(page);
  await screenshot(page, 'editor');

  const url = await publish(page);
  await tab(page, 'Overview');
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await button(page, 'Copy').click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(url);
  await expectAccessible(page);
  await screenshot(page, 'overview');
  await tab(page, 'Results');

  for (const [javaScriptEnabled, dish] of [
    [true, 'Soup'],
    [false, 'Pasta'],
  ]) {
    const respondent = await browser.newContext({ javaScriptEnabled });
    const survey = await respondent.newPage();
    await survey.goto(url);
    await survey.locator('[name=q1][value="4"]').check();
    await survey.getByLabel(dish).check();
    if (javaScriptEnabled) await expectAccessible(survey);
    await button(survey, 'Finish').click();
    await expect(survey.locator('main')).toHaveAttribute('data-state', 'complete');
    await respondent.close();
  }

  await page.bringToFront();
  await expect(page.getByRole('row', { name: /Pasta\s+1\s+50/ })).toBeVisible();
  await expectAccessible(page);
  await screenshot(page, 'results');
  const downloading = page.waitForEvent('download');
  await button(page, 'Download').click();
  await page.getByRole('menuitem', { name: 'CSV' }).click();
  const lines = (await readFile(await (await downloading).path(), 'utf8')).trim().split(/\r?\n/);
  expect(lines.map((line) => line.split(',').slice(-2).join()).sort()).toEqual(['4,pasta', '4,soup', 'q1,q2']);
});
