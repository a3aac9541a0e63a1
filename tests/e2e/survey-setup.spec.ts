import sharp from 'sharp';
import { button, choice, choose, dialog, field, openSurvey, publish, submit, tab } from './editor-steps';
import { expect, expectAccessible, screenshot, signIn, test } from './fixtures';

const car = choice('car', 'Do you own a car?', 'Yes', 'No');

test("settings and a quota reach the respondent, with dates in the author's time zone", async ({ page, canvass }) => {
  await signIn(
    page,
    await canvass.newUser([{ type: 'folder', id: 'root', permissions: ['ADMIN'] }], { timeZone: 'Asia/Tokyo' }),
  );
  const { draft } = await openSurvey(page, canvass, [[car]], 'settings');
  await field(page, 'With a password').check();
  await field(page, 'Password').fill('sesame');
  await field(page, 'Starts').fill('2020-03-01T09:00');
  await field(page, 'At the end, go to').fill('not an address');
  await expect(field(page, 'At the end, go to')).toHaveAttribute('aria-invalid', 'true');
  await field(page, 'At the end, go to').clear();
  expect((await draft()).settings).toMatchObject({ startsAt: '2020-03-01T00:00:00.000Z', timeZone: 'Asia/Tokyo' });
  await expectAccessible(page);
  await screenshot(page, 'settings');

  await tab(page, 'Logic');
  await tab(page, 'Quotas');
  await button(page, 'Add a quota').click();
  await field(page, 'Name').fill('Owners');
  await field(page, 'Places').fill('0');
  await button(page, 'Add a condition').click();
  await field(page, 'Yes').check();
  await page.getByRole('textbox', { name: 'Message when it is full' }).fill('We have enough owners.');
  await submit(page, 'Apply');
  const url = await publish(page);
  await screenshot(page, 'quotas');

  await page.goto(url);
  await field(page, 'Password').fill('sesame');
  await page.keyboard.press('Enter');
  await page.getByLabel('Yes').check();
  await button(page, 'Finish').click();
  await expect(page.locator('[data-state=quota-full]')).toContainText('We have enough owners.');
});

test('a theme, a logo, a style sheet and texts reach the respondent', async ({ admin: page, canvass }) => {
  const { id } = await openSurvey(page, canvass, [[car]], 'look');
  await field(page, 'Forest').check();
  await button(page, 'Choose an image').click();
  const logo = await sharp({ create: { width: 120, height: 40, channels: 3, background: 'seagreen' } })
    .png()
    .toBuffer();
  await field(page, 'Upload a new image').setInputFiles({ name: `${id}.png`, mimeType: 'image/png', buffer: logo });
  await expect(field(page, 'Address')).toHaveValue(/^\/files\//);
  await screenshot(page, 'image-dialog');
  await submit(page, 'Use this image');
  await button(page, 'Upload a file').first().click();
  await field(page, 'File').setInputFiles({
    name: `${id}.css`,
    mimeType: 'text/css',
    buffer: Buffer.from('h1 { letter-spacing: 3px }'),
  });
  await submit(page, 'Upload');
  await expect(field(page, 'Style sheet')).toHaveValue(/letter-spacing/);
  await expectAccessible(page);
  await screenshot(page, 'look');

  await tab(page, 'Texts');
  await field(page, 'Heading').and(page.locator('input')).fill('Commuting');
  await screenshot(page, 'texts');
  await tab(page, 'Buttons and messages');
  await field(page, 'Finish').fill('Send it');
  await screenshot(page, 'labels');
  await tab(page, 'Quick text edit');
  await field(page, 'Question car: Choice · no').fill('Not yet');
  await field(page, 'Question car: Choice · no').blur();
  await expectAccessible(page);
  await screenshot(page, 'quick-edit');

  await page.goto(await publish(page));
  await expect(page.getByRole('heading', { name: 'Commuting' })).toHaveCSS('letter-spacing', '3px');
  await expect(page.locator('img[src*="/files/"]')).toHaveJSProperty('naturalWidth', 120);
  await expect(page.getByLabel('Not yet')).toBeVisible();
  await expect(button(page, 'Send it')).toBeVisible();
});

test('an outside translator translates by link, and a changed original is flagged', async ({
  admin: page,
  canvass,
  browser,
}) => {
  await openSurvey(page, canvass, [[{ ...car, text: 'A car, ${opdata_name}?' }]], 'languages');
  await button(page, 'Add a language').click();
  await field(dialog(page), 'Language').selectOption('German');
  await submit(page, 'Add');
  await choose(page, 'Actions for German', 'Outside translator');
  await button(page, 'Make the link').click();
  const link = await field(page, 'Translator’s link').inputValue();

  const outsider = await browser.newContext({ locale: 'en' });
  const sheet = await outsider.newPage();
  await sheet.goto(link);
  const text = field(sheet, 'Question car: Text');
  await text.fill('Ein Auto?');
  await text.blur();
  await expect(sheet.getByText('Keep the tags of the original: ${opdata_name}')).toBeVisible();
  await text.fill('Ein Auto, ${opdata_name}?');
  await button(sheet, 'Copy the original: Question car: Choice · no').click();
  await expect(sheet.getByText('2 of 4 up to date')).toBeVisible();
  await expectAccessible(sheet);
  await screenshot(sheet, 'translator');
  await outsider.close();

  await page.reload();
  await expect(page.getByText('2 missing, 0 to update')).toBeVisible();
  await tab(page, 'Questions');
  await field(page, 'Choices 2').fill('No car');
  await tab(page, 'Languages');
  await expect(page.getByText('2 missing, 1 to update')).toBeVisible();
  await screenshot(page, 'languages');
  await button(page, 'Set all up to date').click();
  await expect(page.getByText('2 missing, 0 to update')).toBeVisible();

  await publish(page);
  await tab(page, 'Publish');
  await expect(page.getByRole('img', { name: 'QR code of the link' })).toBeVisible();
  await expectAccessible(page);
  await page.goto(`${await field(page, 'German').inputValue()}&opdata_name=Ada`);
  await expect(page.getByText('Ein Auto, Ada?')).toBeVisible();
});

test('a poll has a script line, and converts to a survey', async ({ admin: page, canvass }) => {
  const { id, draft } = await openSurvey(page, canvass, [[car]], 'settings', { kind: 'poll' });
  await field(page, 'Chart').selectOption('Pie');
  await screenshot(page, 'poll-settings');
  await publish(page);
  await tab(page, 'Publish');
  await expect(field(page, 'Embed with one line')).toHaveValue(
    `<script src="${canvass.url}/ps?s=${id}&lang=en"></script>`,
  );
  await tab(page, 'Settings');
  await button(page, 'Convert to a survey').click();
  await submit(page, 'Convert to a survey');
  await expect(field(page, 'With a password')).toBeVisible();
  expect(await draft()).toMatchObject({ kind: 'survey', poll: { chartType: 'pie' } });
});

test('a German author reads in German what blocks publishing, and where', async ({ page, canvass }) => {
  await signIn(page, await canvass.newUser([], { superuser: true, language: 'de' }));
  const when = { variable: 'car', op: 'anyOf', values: ['gone'] };
  const branching = [{ name: 'Ohne Auto', when, effect: 'screenOut' }];
  const { id } = await canvass.admin.post('/surveys', { name: 'Fehler', sections: [{ questions: [car] }], branching });
  await page.goto(`/admin/surveys/${id}/publish`);
  const finding = 'Regel „Ohne Auto“: Die Bedingung nennt die Option „gone“, die es nicht gibt.';
  await expect(page.getByRole('link', { name: finding })).toBeVisible();
  await screenshot(page, 'findings-german');
});

test('one choice is arranged unlike the others', async ({ admin: page, canvass }) => {
  const { draft } = await openSurvey(page, canvass, [[car]]);
  await page.getByText('Arrangement of the choices').click();
  await field(page, 'Arrange one choice differently').selectOption({ label: 'No' });
  await page
    .getByRole('group', { name: 'No', exact: true })
    .getByLabel('Label, from the button')
    .selectOption({ label: 'Left' });
  await expect
    .poll(async () => (await draft()).sections[0].questions[0].choices.map((one) => one.labelPosition))
    .toEqual([undefined, 'left']);
  await screenshot(page, 'choice-positions');
});
