import { readFile } from 'node:fs/promises';
import { example, interview } from '@canvass/runtime/testing/respondent';
import { expect, expectAccessible, screenshot, test } from './fixtures';

const ROLES = ['student', 'student', 'staff', 'researcher', 'student', 'visitor'];

/** Sixty responses to the library survey, half of them by students. */
async function librarySurvey(canvass) {
  const survey = await canvass.publish(example('benchmark'));
  const rows = Array.from({ length: 60 }, (_, n) =>
    [1 + ((n * n + (n % 4)) % 5), ROLES[n % 6], 18 + ((n * 7) % 50), 1 + (n % 5), 3 + (n % 3), n % 2, 1].join(),
  );
  const file = ['overall,role,age,service_hours,service_help,uses_cafe,uses_books', ...rows].join('\n');
  await canvass.admin.upload(`/surveys/${survey.id}/responses/import?wait=true`, 'rows.csv', file);
  return survey;
}

test('the summary fills as answers come in, drills down by a bar, and gives the CSV', async ({
  admin: page,
  canvass,
}) => {
  const { id, url } = await canvass.publish(example('benchmark'));
  await page.goto(`/admin/surveys/${id}/results`);
  await expect(page.getByText('No responses yet')).toBeVisible();
  await screenshot(page, 'results-empty');

  await interview(url, { overall: '4', role: 'staff', uses: ['books'], age: '41' });
  await interview(url, { overall: '2', role: 'student' });
  await expect(page.getByText('2 responses, updated live')).toBeVisible();
  await expectAccessible(page);
  await screenshot(page, 'results');

  const chart = page.getByRole('img', { name: 'Which describes you best?' });
  await chart.locator('path[fill="#17807d"]').nth(1).click();
  await expect(page.getByText('Narrowed to 1 response')).toBeVisible();
  await page.getByRole('button', { name: /Remove Which describes you best\?: Staff/ }).click();
  await page.getByLabel('Compare by').selectOption({ label: 'Which describes you best?' });
  await expect(page.getByText('Percentages are of each column.').first()).toBeVisible();

  await page.getByRole('button', { name: 'Download' }).click();
  const downloading = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'CSV' }).click();
  expect(await readFile(await (await downloading).path(), 'utf8')).toContain(',en,4,staff,1,0,');
});

test('a researcher builds, filters, weights and publishes a report', async ({ admin: page, canvass, browser }) => {
  const { id } = await librarySurvey(canvass);
  const dialog = page.getByRole('dialog');
  const tab = (name) =>
    page.getByRole('navigation', { name: 'Parts of the report' }).getByRole('link', { name }).click();
  async function save() {
    const saved = page.waitForResponse((response) => response.request().method() === 'PUT');
    await page.getByRole('button', { name: 'Save', exact: true }).click();
    expect((await saved).status()).toBe(200);
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  }

  await page.goto(`/admin/surveys/${id}/reports`);
  await expect(page.getByRole('link', { name: 'Comment report' })).toBeVisible();
  await screenshot(page, 'reports');
  await page.getByRole('button', { name: 'New report' }).click();
  await dialog.getByLabel('Name').fill('For the board');
  await dialog.getByRole('button', { name: 'Create' }).click();

  await page.getByRole('button', { name: 'Element 1', exact: true }).click();
  await dialog.getByLabel('Cross tabulation', { exact: true }).check();
  await dialog.getByRole('group', { name: 'Columns of the tables' }).getByLabel('Which describes you best?').check();
  await dialog.getByRole('tab', { name: 'Charts' }).click();
  await dialog.getByText('Title and legend').click();
  await dialog.getByLabel('Chart title').fill('Spring wave');
  await expect(dialog.locator('svg text', { hasText: 'Spring wave' }).first()).toBeVisible();
  await screenshot(page, 'report-element');
  await save();

  await tab('Filters');
  await page.getByRole('button', { name: 'Add filter' }).click();
  await dialog.getByLabel('Name').fill('No visitors');
  await dialog.getByLabel('Leave these out').check();
  await dialog.getByRole('button', { name: 'Add a condition' }).click();
  await dialog.getByLabel('Variable').selectOption({ label: 'Which describes you best?' });
  await dialog.getByLabel('Visitor', { exact: true }).check();
  await screenshot(page, 'report-filter');
  await save();

  await page.route('**/analysis', (route) => route.abort(), { times: 1 });
  await tab('Weighting');
  await page.getByRole('button', { name: 'Try again' }).click();
  await page.getByLabel('Weight by').selectOption({ label: 'Which describes you best?' });
  await expect(page.getByText('No response can stand for "Visitor"')).toBeVisible();
  await page.getByLabel('Target in %: Visitor').fill('0');
  await page.getByLabel('Target in %: Staff').fill('33.3');
  await expect(page.getByText('Design effect')).toBeVisible();
  await screenshot(page, 'report-weighting');
  await save();

  await tab('Texts');
  await page.getByRole('textbox', { name: 'Heading' }).fill('The library in spring');
  await screenshot(page, 'report-texts');
  await save();
  await tab('Labels and values');
  await page.getByLabel('Label: 3').fill('Middling');
  await screenshot(page, 'report-labels');
  await save();
  await tab('Raw data');
  await page.getByLabel('Between columns').fill('\\t');
  await screenshot(page, 'report-raw-data');
  await save();
  await tab('Settings');
  await page.getByRole('radio', { name: 'Public' }).check();
  await screenshot(page, 'report-settings');
  await save();
  await tab('View');
  await expect(page.getByText('Filters: No visitors')).toBeVisible();
  await screenshot(page, 'report-view');
  await tab('Files and sharing');
  await screenshot(page, 'report-share');

  const reader = await (await browser.newContext()).newPage();
  await reader.goto(await page.getByLabel('Link to the report').inputValue());
  await expect(reader.getByRole('heading', { name: 'The library in spring' })).toBeVisible();
  await expectAccessible(reader);
  await reader.getByRole('link', { name: 'Middling' }).first().click();
  await expect(reader.getByRole('heading', { name: 'Drill-down' })).toBeVisible();
  await reader.context().close();
});

test('a portal with a password opens a private report', async ({ admin: page, canvass, browser }) => {
  const { id } = await librarySurvey(canvass);
  const [summary] = await canvass.admin.all(`/surveys/${id}/reports`);
  const dialog = page.getByRole('dialog');
  await page.goto('/admin/portals');
  await page.getByRole('button', { name: 'New portal' }).click();
  await dialog.getByLabel('Name').fill(`Clients ${id}`);
  await dialog.getByRole('button', { name: 'Save' }).click();
  await page.getByRole('button', { name: 'Portal settings' }).click();
  await dialog.getByLabel('Template').selectOption('Two zones');
  await dialog.getByRole('radio', { name: 'With a password' }).check();
  await dialog.getByLabel('Password', { exact: true }).fill('open sesame');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(dialog).toBeHidden();

  await page.getByRole('button', { name: 'Add item' }).last().click();
  await dialog.getByLabel('Search surveys').fill(id);
  await dialog.getByLabel('Survey', { exact: true }).selectOption(id);
  await dialog.getByRole('combobox', { name: 'Report' }).selectOption({ label: 'Comment report' });
  await screenshot(page, 'portal-item');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(page.frameLocator('iframe').getByRole('link', { name: 'Comment report' })).toBeVisible();
  const url = await page.getByLabel('Link to the portal').inputValue();
  await screenshot(page, 'portal');

  await page.goto(`/admin/surveys/${id}/reports/${summary.id}/share`);
  await page.getByRole('button', { name: 'Add to portal' }).first().click();
  await dialog.getByLabel('Portal').selectOption({ label: `Clients ${id} (With a password)` });
  await dialog.getByRole('button', { name: 'Add', exact: true }).click();
  await expect(dialog).toBeHidden();

  const visitor = await (await browser.newContext()).newPage();
  await visitor.goto(url);
  await visitor.getByLabel('Password').fill('open sesame');
  await visitor.getByRole('button', { name: 'Open' }).click();
  await expect(visitor.getByRole('link', { name: 'Comment report' })).toBeVisible();
  await expectAccessible(visitor);
  await screenshot(visitor, 'portal-public');
  await visitor.getByRole('link', { name: 'Summary report' }).click();
  await expect(visitor.getByRole('figure', { name: 'Which describes you best?' })).toBeVisible();
  await visitor.context().close();
});

test('a data file becomes a survey with results', async ({ admin: page }) => {
  const rows = Array.from({ length: 20 }, (_, n) => `${n};${n % 3 ? 'Tea' : 'Coffee'};${n},5`);
  await page.goto('/admin/from-data');
  await page.locator('input[type=file]').setInputFiles({
    name: 'drinks.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(['id;drink;litres', ...rows].join('\n')),
  });
  await expect(page.getByLabel('Type 2')).toHaveValue('choice');
  await page.getByLabel('Question 2').fill('What do you drink?');
  await screenshot(page, 'from-data');
  await page.getByRole('button', { name: 'Create with 20 responses' }).click();
  await expect(page.getByRole('heading', { name: '1. What do you drink?' })).toBeVisible();
  await expect(page.getByRole('row', { name: /^Tea 13 65/ })).toBeVisible();
});
