import { example, interview, open } from '@canvass/runtime/testing/respondent';
import { expect, expectAccessible, screenshot, test } from './fixtures';

const rows = (page) => page.getByRole('table', { name: 'Responses' }).locator('tbody tr');

test('responses are imported, filtered, viewed, reopened and deleted', async ({ admin: page, canvass }) => {
  const { id, url } = await canvass.publish(example('logic'));
  await page.goto(`/admin/surveys/${id}/responses`);
  await expect(page.getByText('No responses yet')).toBeVisible();
  await screenshot(page, 'responses-empty');

  await interview(
    `${url}&opdata_source=poster`,
    { adult: 'yes', car: 'yes' },
    { fuel: 'diesel' },
    { distance_comment: 'Too <b>far</b>' },
  );
  await interview(url, { adult: 'yes', car: 'no' });
  await page.getByRole('button', { name: 'Import responses' }).click();
  const buffer = Buffer.from('adult;car;distance;clerk\nYes;Yes;2,5;Ann\nyes;maybe;3;Ann\n');
  await page.getByLabel('File').first().setInputFiles({ name: 'paper.csv', mimeType: 'text/csv', buffer });
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByRole('dialog')).toContainText(/1 response imported.*clerk.*"maybe" is none of the choices/s);
  await screenshot(page, 'responses-import');
  await page.getByRole('button', { name: 'Done' }).click();
  await expect(rows(page)).toHaveCount(3);
  await expect(page.getByRole('listitem').filter({ hasText: 'Car owners' })).toContainText('2 / 200');
  await page.getByRole('button', { name: 'More filters' }).click();
  await expect(page.getByText('Answers and attributes')).toBeVisible();
  await expectAccessible(page);
  await screenshot(page, 'responses');

  await page.getByLabel('Search answers and ids').fill('too <b>');
  await expect(rows(page)).toHaveCount(1);
  await rows(page).getByRole('link').click();
  await expect(page.getByText('Too <b>far</b>')).toBeVisible();
  await expect(page.getByText('poster')).toBeVisible();
  await expectAccessible(page);
  await screenshot(page, 'response');

  await page.getByRole('button', { name: 'Reopen and send' }).click();
  await page.getByLabel('Email address for').fill(`${id}@example.org`);
  await page.getByRole('button', { name: 'Reopen', exact: true }).click();
  await expect(page.getByText(`Mailed to ${id}@example.org`)).toBeVisible();
  const { text } = await canvass.mailTo(`${id}@example.org`);
  expect((await open(/http\S+/.exec(text)[0])).values.car).toEqual(['yes']);
  await page.getByRole('button', { name: 'Done' }).click();

  await page.getByRole('link', { name: 'All responses' }).click();
  await page.getByRole('button', { name: 'Delete many responses' }).click();
  await page.getByRole('menuitem', { name: 'Delete incomplete responses' }).click();
  await page.getByRole('button', { name: 'Delete', exact: true }).click();
  await expect(rows(page)).toHaveCount(1);
  await page.getByLabel('Select this page').check();
  await page.getByRole('button', { name: 'Delete selected' }).click();
  await page.getByRole('button', { name: 'Delete', exact: true }).click();
  await expect(page.getByText('No responses yet')).toBeVisible();
});
