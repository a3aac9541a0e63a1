import { expect } from './fixtures';

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const field = (scope, label) => scope.getByLabel(label, { exact: true });
export const dialog = (page) => page.getByRole('dialog').last();
export const tab = (page, name) =>
  page.getByRole('main').getByRole('navigation').getByRole('link', { name, exact: true }).click();
export const questionText = (page) => page.getByRole('textbox', { name: 'Question text' });
export const preview = (page) => page.frameLocator('iframe:not(.invisible)');
export const unfold = (page, title) => page.locator('summary', { hasText: title }).click();

export async function choose(page, menu, item) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item }).click();
}

export async function submit(page, label) {
  const shown = page.getByRole('dialog');
  await button(shown, label).click();
  await expect(shown).toHaveCount(0);
}

export const saved = (page) => expect(page.getByTestId('save-state')).toHaveText('Draft saved');

export async function addQuestion(page, type, text) {
  await button(page, 'Add question').click();
  await dialog(page)
    .getByRole('button', { name: new RegExp(`^${type}`) })
    .click();
  await expect(questionText(page)).toHaveText('');
  await expect(questionText(page)).toBeFocused();
  await page.keyboard.insertText(text);
}

export async function setLines(page, list, lines) {
  await button(page.getByRole('group', { name: list, exact: true }), 'Paste or edit as text').click();
  await field(page, 'One on each line').fill(lines.join('\n'));
  await submit(page, 'Apply');
}

/** Publishes from the survey's header, and gives the link. */
export async function publish(page) {
  await page.getByRole('button', { name: /^Publish/ }).click();
  await button(page, 'Publish now').click();
  const url = await field(dialog(page), 'Link for respondents').inputValue();
  await submit(page, 'Done');
  return url;
}

export const choice = (code, text, ...labels) => ({
  code,
  type: 'choice',
  text,
  choices: labels.map((label) => ({ code: label.toLowerCase(), label })),
});

/** Makes a survey with a page for each list of questions, and opens it in the admin. */
export async function openSurvey(page, canvass, pages, path = 'questions', more = {}) {
  const sections = pages.map((questions) => ({ pageBreak: true, questions }));
  const { id } = await canvass.admin.post('/surveys', { name: 'Getting to work', sections, ...more });
  await page.goto(`/admin/surveys/${id}/${path}`);
  await saved(page);
  const draft = async () => {
    await saved(page);
    return canvass.admin.get(`/surveys/${id}/draft`);
  };
  return { id, draft };
}
