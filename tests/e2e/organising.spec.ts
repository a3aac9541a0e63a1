import { button, choice, choose, dialog, field, openSurvey, preview, saved, submit, tab, unfold } from './editor-steps';
import { expect, expectAccessible, screenshot, signIn, test } from './fixtures';

const car = choice('car', 'Do you own a car?', 'Yes', 'No');

/** Signs in as a user who has one empty folder to themselves. */
async function inOwnFolder(page, canvass, profile = {}) {
  const { id } = await canvass.admin.post('/folders', { name: 'Research' });
  await signIn(page, await canvass.newUser([{ type: 'folder', id, permissions: ['ADMIN'] }], profile));
  await page.goto(`/admin/folders/${id}`);
  return id;
}

test('a newcomer opens the sample, then copies, exports, imports and finds surveys', async ({ page, canvass }) => {
  await inOwnFolder(page, canvass);
  await expect(page.getByText('No surveys here yet')).toBeVisible();
  await screenshot(page, 'folder-empty');
  await button(page, 'Try the sample survey').click();
  await expect(page.getByRole('heading', { name: 'How likely are you to recommend us' })).toBeVisible();
  await expect(
    page
      .getByText(/simulated/i)
      .filter({ visible: true })
      .first(),
  ).toBeVisible();
  await page.getByRole('navigation', { name: 'Breadcrumbs' }).getByRole('link', { name: 'Research' }).click();

  await button(page, 'New folder').click();
  await field(page, 'Name').fill('Archive');
  await submit(page, 'Create');
  await choose(page, 'Actions for Sample: customer satisfaction', 'Make a copy');
  await field(page, 'Name').fill('Spring wave');
  await button(dialog(page), 'Archive').click();
  await submit(page, 'Make a copy');

  await choose(page, 'Actions for Sample: customer satisfaction', 'Export');
  await field(page, 'XML').check();
  const downloading = page.waitForEvent('download');
  await submit(page, 'Download');
  await choose(page, 'More actions', 'Import a survey');
  await field(page, 'File').setInputFiles({
    name: 'notes.zip',
    mimeType: 'application/zip',
    buffer: Buffer.from('%PDF-1.7'),
  });
  await button(page, 'Import').click();
  await expect(dialog(page)).toContainText('This is a PDF document');
  await screenshot(page, 'import');
  await field(page, 'File').setInputFiles(await (await downloading).path());
  await field(page, 'New name').fill('Imported');
  await button(page, 'Import').click();
  await expect(dialog(page)).toContainText('“Imported” is imported.');
  await submit(page, 'Close');
  await expect(page.getByRole('link', { name: 'Imported' })).toBeVisible();
  await expectAccessible(page);
  await screenshot(page, 'folder');

  await choose(page, 'Actions for Imported', 'Delete');
  await submit(page, 'Delete');
  await expect(page.getByRole('link', { name: 'Imported' })).toHaveCount(0);
  await page.keyboard.press('Control+k');
  await page.getByRole('combobox').fill('spring');
  await expect(page.getByRole('option', { name: /Spring wave.*Archive/ })).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Spring wave');
});

test('the admin works in German, in the dark and on a tablet', async ({ page, canvass }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 820, height: 1100 });
  await inOwnFolder(page, canvass, { language: 'de' });
  await expect(page.getByText('Hier gibt es noch keine Umfragen')).toBeVisible();

  await button(page, 'Neue Umfrage').click();
  await field(page, 'Name').fill('Kurs');
  await field(page, 'Course evaluation').check();
  await button(page, 'Erstellen').click();
  await expect(page.getByRole('textbox', { name: 'Fragetext' })).toHaveText(/^How much do you agree/);
  await expectAccessible(page);
  await screenshot(page, 'tablet-dark');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(820);
  const help = await page.getByRole('link', { name: 'Hilfe zu dieser Seite' }).getAttribute('href');
  expect(await (await page.request.get(help)).text()).toContain('Question types');
});

test('a question goes into a library, and a user with Mbl alone adds it to a survey', async ({
  admin: page,
  canvass,
}) => {
  const { id } = await openSurvey(page, canvass, [[car]]);
  await choose(page, 'More actions for the question', 'Add to a library');
  await expect(dialog(page).getByRole('combobox').first()).toBeVisible();
  await field(page, 'Library').selectOption('New library');
  await field(page, 'Name').fill(`Transport ${id}`);
  await submit(page, 'Add');
  await page.goto('/admin/resources/libraries');
  await page.getByRole('searchbox').fill(id);
  await screenshot(page, 'libraries');
  await page.getByRole('link', { name: `Transport ${id}` }).click();
  await field(page, 'Hint').fill('Leasing counts.');
  await saved(page);
  await expect(preview(page).getByText('Leasing counts.')).toBeVisible();

  const [library] = await canvass.admin.all(`/libraries?search=${id}`);
  const grants = [
    { type: 'survey', id, permissions: ['Mbl'] },
    { type: 'library', id: library.id, permissions: ['R'] },
  ];
  await signIn(page, await canvass.newUser(grants));
  await page.goto(`/admin/surveys/${id}/questions`);
  await expect(field(page, 'Hint')).toBeDisabled();
  await button(page, 'Add from a library').click();
  await field(page, '1. Do you own a car?').check();
  await submit(page, 'Add');
  await expect(field(page, 'Hint')).toHaveValue('Leasing counts.');
  await screenshot(page, 'read-only');
});

test('a comment is made on a question and resolved from the overview, where the guide is ticked', async ({
  admin: page,
  canvass,
}) => {
  await openSurvey(page, canvass, [[car]]);
  await unfold(page, 'Team comments');
  await field(page, 'A note for your co-authors').fill('What about vans?');
  await button(page, 'Comment').click();
  await expect(page.getByRole('img', { name: 'Has open comments' })).toBeVisible();
  await tab(page, 'Overview');
  await button(page, 'Resolve').click();
  await expect(page.getByRole('listitem').filter({ hasText: 'What about vans?' })).toContainText('Resolved by');
  await choose(page, 'Actions for Write the questions', 'Mark as completed');
  await expect(page.getByRole('listitem').filter({ hasText: 'Write the questions' })).toContainText('Completed');
});

test('a saved list and header are used in a survey, and a style sheet is edited', async ({ page, canvass }) => {
  await signIn(page, await canvass.newUser([{ type: 'folder', id: 'root', permissions: ['ADMIN'] }]));
  await page.goto('/admin/resources/dropdowns');
  await button(page, 'New dropdown list').click();
  await field(page, 'Name').fill('Offices');
  await field(page, 'One on each line').fill('Oslo#@OSL\nLima#@LIM');
  await submit(page, 'Save');
  await tab(page, 'Headers');
  await expect(page.getByText('Nothing here yet')).toBeVisible();
  await button(page, 'New header').click();
  await field(page, 'Name').fill('Brand');
  await page.getByRole('textbox', { name: 'Header' }).fill('Acme Research');
  await submit(page, 'Save');

  await tab(page, 'Files');
  await page.getByRole('tab', { name: 'Style sheets' }).click();
  await button(page, 'Upload a file').click();
  await field(page, 'File').setInputFiles({
    name: 'own.css',
    mimeType: 'text/css',
    buffer: Buffer.from('p { margin: 0 }'),
  });
  await submit(page, 'Upload');
  await choose(page, 'Actions for own.css', 'Edit');
  await dialog(page).getByRole('textbox').fill('p { margin: 1px }');
  await submit(page, 'Save');
  await expectAccessible(page);
  await screenshot(page, 'files');

  const { draft } = await openSurvey(page, canvass, [[{ ...car, type: 'dropdown' }]]);
  await choose(page, 'Use a saved list', 'Offices');
  await expect(field(page, 'Choices 2')).toHaveValue('Lima');
  await tab(page, 'Look');
  await choose(page, 'Use an uploaded file', 'own.css');
  await expect(field(page, 'Style sheet')).toHaveValue('p { margin: 1px }');
  await tab(page, 'Texts');
  await choose(page, 'Use a saved header', 'Brand');
  await expect.poll(async () => (await draft()).texts.header).toBe('Acme Research');
});
