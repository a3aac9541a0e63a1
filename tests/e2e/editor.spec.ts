import { parse } from 'csv-parse/sync';
import {
  addQuestion,
  button,
  choice,
  choose,
  dialog,
  field,
  openSurvey,
  publish,
  questionText,
  saved,
  setLines,
  submit,
  tab,
  unfold,
} from './editor-steps';
import { expect, expectAccessible, screenshot, test } from './fixtures';

const car = choice('car', 'Do you own a car?', 'Yes', 'No');
const fuel = choice('fuel', 'What does it run on?', 'Petrol', 'Electricity');
const why = { code: 'why', type: 'text', text: 'Why?' };
const outline = (page) => page.getByTestId('outline-question');
const codes = ({ sections }) => sections.map(({ questions }) => questions.map(({ code }) => code));

test('every type is built in the editor, answered and found in the export', async ({ admin: page, canvass }) => {
  const { id } = await openSurvey(page, canvass, [[]]);
  await addQuestion(page, 'Multiple choice', 'Pets');
  await field(page, 'Choices 3').fill('Other');
  await field(page, 'Allow several selections').check();
  await field(page, 'The last choice has a text field (“other”)').check();
  await addQuestion(page, 'Rating', 'Mood');
  await field(page, 'Levels').fill('7');
  await unfold(page, 'Comment box');
  await field(page, 'Add an open-ended field below the question').check();
  await addQuestion(page, 'Open-ended', 'Story');
  await addQuestion(page, 'Matrix', 'Grid');
  await setLines(page, 'Rows', ['Price#@price']);
  await unfold(page, 'Cells and groups');
  await button(page, 'Price, Column 5: Radio button').click();
  await field(page, 'Cell type').selectOption('Number field');
  await expectAccessible(page);
  await screenshot(page, 'editor-matrix');
  await addQuestion(page, 'Dropdown', 'Country');
  await choose(page, 'Use a saved list', 'Countries');
  await expect(page.getByText(/entries: Afghanistan/)).toBeVisible();
  for (const type of ['Number', 'Net Promoter Score', 'Ranking', 'Slider', 'Constant sum', 'Date'])
    await addQuestion(page, type, type);
  await addQuestion(page, 'No type', 'I was born in');
  await unfold(page, 'Fields inside the text');
  await button(page, 'Text field').click();
  await screenshot(page, 'editor-in-text');

  await page.goto(await publish(page));
  const ticked = { q1: 'c3', q2: '7', q4_price: '2', q7: '9' };
  const typed = {
    q1_other: 'Owl',
    q2_comment: 'Fine',
    q3: 'Once',
    q4_price_5: '12',
    q6: '7.5',
    q9: '40',
    q10_c1: '50',
    q10_c2: '30',
    q10_c3: '20',
    q11: '2024-03-01',
    q12_field1: 'Oslo',
  };
  const selected = { q5: 'NO', q8_c1: '2', q8_c2: '1', q8_c3: '3' };
  for (const [name, value] of Object.entries(ticked)) await page.locator(`[name=${name}][value="${value}"]`).check();
  for (const [name, value] of Object.entries(typed)) await page.locator(`[name=${name}]`).fill(value);
  for (const [name, value] of Object.entries(selected))
    await page.locator(`[name=${name}]`).selectOption(value, { force: true });
  await button(page, 'Finish').click();
  await expect(page.locator('main')).toHaveAttribute('data-state', 'complete');

  const { q1: _pets, ...single } = ticked;
  const rows = async () =>
    parse(await canvass.admin.get(`/surveys/${id}/responses/export?format=csv`), { columns: true, bom: true });
  await expect.poll(rows).toMatchObject([{ ...single, ...typed, ...selected, q1_c1: '0', q1_c3: '1' }]);
});

test('questions are reordered, duplicated and deleted, with undo and redo', async ({ admin: page, canvass }) => {
  const { draft } = await openSurvey(page, canvass, [[car, fuel], [why]]);
  await outline(page).first().press('Alt+ArrowDown');
  await expect(outline(page).nth(1)).toBeFocused();
  await page.keyboard.press('Alt+ArrowDown');
  expect(codes(await draft())).toEqual([['fuel'], ['car', 'why']]);

  await button(page, 'Duplicate the question').click();
  expect(codes(await draft())).toEqual([['fuel'], ['car', 'q4', 'why']]);
  await outline(page).first().click();
  await button(page, 'Delete the question').click();
  expect(codes(await draft())).toEqual([[], ['car', 'q4', 'why']]);
  await button(page, 'Undo').click();
  expect(codes(await draft())).toEqual([['fuel'], ['car', 'q4', 'why']]);
  await button(page, 'Redo').click();
  expect(codes(await draft())).toEqual([[], ['car', 'q4', 'why']]);

  await outline(page).last().hover();
  await page.mouse.down();
  await expect(async () => {
    for (const y of [12, 4])
      await outline(page)
        .first()
        .hover({ position: { x: 40, y }, force: true });
    await expect(outline(page).first()).toContainText('Why?', { timeout: 1000 });
  }).toPass({ timeout: 30_000 });
  await page.mouse.up();
  await expect.poll(async () => codes(await draft()).flat()).toEqual(['why', 'car', 'q4']);
});

test('choices are typed and pasted, and a bad value holds the save back until it is corrected', async ({
  admin: page,
  canvass,
}) => {
  const { draft } = await openSurvey(page, canvass, [[fuel]]);
  await field(page, 'Choices 2').press('Enter');
  await expect(field(page, 'Choices 3')).toBeFocused();
  await field(page, 'Choices 3').evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text', 'Diesel#@diesel\nHydrogen\n');
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  await unfold(page, 'Arrangement');
  await field(page, 'Columns').fill('99');
  await expect(field(page, 'Columns')).toHaveAttribute('aria-invalid', 'true');
  await expect(field(page, 'Columns')).toHaveAccessibleDescription('Enter 10 or less.');
  await expect(page.getByTestId('save-state')).toHaveText('Not saved');
  await screenshot(page, 'editor-invalid');
  await field(page, 'Columns').fill('2');
  const choices = [...fuel.choices, { code: 'diesel', label: 'Diesel' }, { label: 'Hydrogen' }];
  expect((await draft()).sections[0].questions).toMatchObject([{ columns: 2, choices }]);
});

test('a rule and piping follow a new code, and the design check points at a broken rule', async ({
  admin: page,
  canvass,
}) => {
  const { draft } = await openSurvey(page, canvass, [[car], [fuel], [why]], 'logic');
  await button(page, 'Add a rule').click();
  await button(page, 'Apply').click();
  await expect(dialog(page).getByRole('group', { name: 'If' })).toHaveAccessibleDescription('Add a condition.');
  await screenshot(page, 'rule-refused');
  await button(page, 'Add a condition').click();
  await expect(dialog(page).getByRole('alert')).toHaveCount(0);
  await submit(page, 'Cancel');
  await button(page, 'Add a rule on 1. Do you own a car?').click();
  await field(dialog(page), 'No').check();
  await field(page, '2. What does it run on?').check();
  await expectAccessible(page);
  await screenshot(page, 'rule');
  await submit(page, 'Apply');
  await expect(page.getByTestId('rule')).toContainText('If “Do you own a car?” is any of No');
  await expectAccessible(page);
  await screenshot(page, 'branching');

  await tab(page, 'Simulate');
  await button(page, 'Run the simulation').click();
  await expect(page.getByRole('row', { name: /Why\?.*100$/ })).toBeVisible();
  await screenshot(page, 'simulate');

  await tab(page, 'Questions');
  await outline(page).last().click();
  await questionText(page).press('End');
  await page.keyboard.type(' ${');
  const offered = page.getByRole('listbox', { name: 'Piping' }).locator('code');
  await expect(offered).toHaveText(['car', 'fuel', 'invitee.name', 'invitee.email', 'invitee.id']);
  await screenshot(page, 'piping-offered');
  await page.keyboard.type('ca');
  await expect(offered).toHaveText(['car']);
  await page.keyboard.press('Enter');
  await expect(questionText(page)).toHaveText('Why? ${car}');
  await outline(page).first().click();
  await unfold(page, 'Code, rotation');
  await field(page, 'Code').fill('owner');
  await field(page, 'Code').blur();
  expect(await draft()).toMatchObject({
    branching: [{ when: { variable: 'owner', values: ['no'] }, questions: ['fuel'] }],
    sections: [{}, {}, { questions: [{ text: 'Why? ${owner}' }] }],
  });

  await choose(page, 'Actions for Choices 2', 'Remove');
  await button(page, 'Publish').click();
  await expect(dialog(page)).toContainText('Correct what is marked in red');
  await screenshot(page, 'publish-blocked');
  await dialog(page)
    .getByRole('link', { name: /no choice of "owner"/ })
    .click();
  await expect(page.getByTestId('rule')).toContainText('no choice of "owner"');
});

test("a co-author's save is not overwritten", async ({ admin: page, canvass }) => {
  const { id, draft } = await openSurvey(page, canvass, [[car, fuel]]);
  const theirs = await draft();
  theirs.sections[0].questions[1].text = 'Which fuel?';
  await canvass.admin.put(`/surveys/${id}/draft`, theirs);

  await field(page, 'Hint').fill('Or lease one');
  await expect(page.getByRole('alert')).toContainText('has saved a newer draft');
  await screenshot(page, 'conflict');
  await button(page, 'Keep both').click();
  expect((await draft()).sections[0].questions).toMatchObject([{ hint: 'Or lease one' }, { text: 'Which fuel?' }]);
});

test('a live survey is edited while somebody answers it, and an old version is restored', async ({
  admin: page,
  canvass,
  context,
}) => {
  const { id, draft } = await openSurvey(page, canvass, [[car], [fuel]]);
  const respondent = await context.newPage();
  await respondent.goto(await publish(page));
  await respondent.getByLabel('Yes').check();
  await respondent.locator('[name=_action][value=next]:visible').last().click();
  await expect(respondent.getByLabel('Petrol')).toBeVisible();

  await page.bringToFront();
  await field(page, 'Choices 1').fill('Yes, I do');
  await expect(field(page, 'Code of Choices 1')).not.toBeEditable();
  await outline(page).last().click();
  await choose(page, 'Actions for Choices 1', 'Remove');
  await addQuestion(page, 'Number', 'How far?');
  await saved(page);
  await tab(page, 'Publish');
  await screenshot(page, 'publish');
  await tab(page, 'Versions');
  await expect(page.getByText('The choice "Petrol" of "fuel" is removed.')).toBeVisible();
  await expectAccessible(page);
  await screenshot(page, 'versions');
  await publish(page);

  await respondent.getByLabel('Petrol').check();
  await button(respondent, 'Finish').click();
  await expect
    .poll(async () => (await canvass.admin.post(`/surveys/${id}/analysis`, {})).variables)
    .toMatchObject({
      car: { frequencies: expect.arrayContaining([expect.objectContaining({ label: 'Yes, I do', count: 1 })]) },
      fuel: { frequencies: expect.arrayContaining([expect.objectContaining({ code: 'petrol', count: 1 })]) },
      q3: { answered: 0 },
    });

  await choose(page, 'Actions for Version 1', 'Restore as the draft');
  await submit(page, 'Restore as the draft');
  await expect.poll(async () => codes(await draft())).toEqual([['car'], ['fuel']]);
});

test('a matrix of 100 by 30 is edited a block, a column and a group at a time', async ({ admin: page, canvass }) => {
  const { draft } = await openSurvey(page, canvass, [[]]);
  await addQuestion(page, 'Matrix', 'Large');
  for (const [label, count] of [
    ['Number of rows', '100'],
    ['Number of columns', '30'],
  ]) {
    await field(page, label).fill(count);
    await field(page, label).blur();
  }
  await button(page, 'Dual scale').click();
  await button(page, 'Add a cell group').click();
  await button(page, 'Apply').click();
  await expect(dialog(page)).toContainText('overlap another group');
  await submit(page, 'Cancel');
  await button(page, 'Remove group 2').click();
  await field(page, 'Columns shown').selectOption('25–30');
  await button(page, 'Column 30').click();
  await field(page, 'Set all to').selectOption('Text field');
  await submit(page, 'Apply');
  await field(page, 'Rows shown').selectOption('81–100');
  await button(page, 'Row 100, Column 30: Text field').click();
  await button(page, 'Move the cell left').click();

  const [{ rows, columns, groups, cells }] = (await draft()).sections[0].questions;
  expect([rows.length, columns.length, groups.length, cells.length]).toEqual([100, 30, 1, 100]);
  expect(cells.at(-1)).toMatchObject({ type: 'text', row: 'r100', column: '29' });
});

test('an edit made while the server is away is saved when it is back', async ({ admin: page, canvass }) => {
  const { draft } = await openSurvey(page, canvass, [[car]]);
  await page.route('**/draft', (route) => route.abort());
  await field(page, 'Hint').fill('Vans count');
  await expect(page.getByRole('alert')).toContainText('The server cannot be reached');
  await screenshot(page, 'offline');
  await page.unrouteAll();
  expect((await draft()).sections[0].questions[0].hint).toBe('Vans count');
});

test('sections are split and joined, a scale fills the choices, and the survey is renamed from its header', async ({
  admin: page,
  canvass,
}) => {
  const { draft } = await openSurvey(page, canvass, [[car, why]]);
  await choose(page, 'Use a scale', 'Never … Always');
  await outline(page).last().click();
  await choose(page, 'More actions for the question', 'Start a new section here');
  await button(page, 'Page 2').click();
  await field(page, 'Title').fill('Reasons');
  await screenshot(page, 'section');
  expect((await draft()).sections).toMatchObject([
    { questions: [{ choices: Array(5).fill({}) }] },
    { title: 'Reasons', pageBreak: true },
  ]);

  await choose(page, 'Actions for Getting to work', 'Rename');
  await field(dialog(page), 'Name').fill('Commuting');
  await submit(page, 'Rename');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Commuting');
  await button(page, 'Remove the section and keep its questions').click();
  expect(await draft()).toMatchObject({
    name: 'Commuting',
    sections: [{ questions: [{ code: 'car' }, { code: 'why' }] }],
  });
});
