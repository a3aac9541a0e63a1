import { newId } from '@canvass/platform';
import { interview, open } from '@canvass/runtime/testing/respondent';
import { writeTable } from '@canvass/tables';
import { hasIndependentReaders, readIndependently } from '@canvass/tables/testing/independent-readers';
import { buffer } from 'node:stream/consumers';
import { addQuestion, button, dialog, field, publish, questionText, setLines, submit, tab } from './editor-steps';
import { expect, screenshot, signIn, test } from './fixtures';

const TOPICS =
  'pay,hours,tools,training,safety,meetings,canteen,parking,desks,leave,travel,goals,praise,trust,pace,growth,teams,news,rules,health,values';

async function buildSurvey(page) {
  await page.goto('/admin/');
  await button(page, 'New survey').click();
  await field(dialog(page), 'Name').fill('Staff survey');
  await screenshot(page, 'journey-1-new');
  await button(page, 'Create').click();
  await addQuestion(page, 'Multiple choice', 'Where do you work?');
  await setLines(page, 'Choices', ['the office#@office', 'the warehose#@warehouse']);
  await button(page, 'Add a page or section').click();
  await addQuestion(page, 'Matrix', 'How do you find ${q1}?');
  await setLines(page, 'Rows', ['Light#@light', 'Noise#@noise']);
  await button(page.getByRole('group', { name: 'Columns', exact: true }), 'Use a scale').click();
  await page.getByRole('menuitem', { name: 'Very poor' }).click();
  await addQuestion(page, 'Open-ended', 'What would make lifting safer?');
  await addQuestion(page, 'Net Promoter Score', 'Would you recommend us?');
  for (const topic of TOPICS.split(',')) await addQuestion(page, 'Rating', `How satisfied are you with ${topic}?`);
  await expect(page.getByTestId('outline-question')).toHaveCount(25);

  await tab(page, 'Logic');
  await button(page, 'Add a rule on 1. Where do you work?').click();
  await field(page, 'the office').check();
  await field(page, '3. What would make lifting safer?').check();
  await screenshot(page, 'journey-2-rule');
  await submit(page, 'Apply');
  await tab(page, 'Languages');
  await button(page, 'Add a language').click();
  await submit(page, 'Add');
  await page.getByRole('link', { name: 'German' }).click();
  await field(page, 'Question q1: Text').fill('Wo arbeiten Sie?');
  await field(page, 'Question q1: Text').blur();
}

async function inviteFromWorkbook(page, domain) {
  const people = Array.from({ length: 200 }, (_, n) => [`Person ${n}`, `p${n}@${domain}`]);
  const workbook = await buffer(writeTable('xlsx', [{ name: 'Name' }, { name: 'E-mail' }], [people]));
  await tab(page, 'Invitations');
  await page.getByRole('link', { name: 'New invitation' }).click();
  await button(page, 'Save').click();
  await button(page, 'Add invitees').click();
  await dialog(page).getByLabel('A file').check();
  await dialog(page)
    .locator('input[type=file]')
    .setInputFiles({ name: 'staff.xlsx', mimeType: 'application/octet-stream', buffer: workbook });
  await button(dialog(page), 'Preview').click();
  await expect(dialog(page)).toContainText('Person 0');
  await screenshot(page, 'journey-3-invitees');
  await button(dialog(page), 'Add').click();
  await expect(dialog(page)).toContainText('200 added');
  await submit(page, 'OK');
  await screenshot(page, 'journey-4-invitation');
  await button(page, 'Activate').click();
  await submit(page, 'Activate');
}

/** An invitee's link names no language, so the page itself must offer the translation. */
async function answerInGerman(browser, link) {
  const phone = await (await browser.newContext({ viewport: { width: 360, height: 740 } })).newPage();
  await phone.goto(link);
  await button(phone, 'Deutsch').click();
  await phone.getByRole('group', { name: 'Wo arbeiten Sie?' }).getByLabel('the office').check();
  await screenshot(phone, 'journey-5-invitee');
  await phone.locator('button[value=next]').click();
  await expect(phone.getByText('How do you find the office?')).toBeVisible();
  await expect(phone.getByText('What would make lifting safer?')).toBeHidden();
  await phone.getByLabel('Light: Good').check();
  await phone.locator('button[value=next]').click();
  await expect(phone.locator('main')).toHaveAttribute('data-state', 'complete');
  await phone.context().close();
}

async function shareWeightedPdf(page) {
  await tab(page, 'Reports');
  await page.getByRole('link', { name: 'Summary report' }).click();
  await tab(page, 'Weighting');
  await page.getByLabel('Weight by').selectOption({ label: 'Where do you work?' });
  await page.getByLabel('Target in %: the office').fill('50');
  await page.getByLabel('Target in %: the warehouse').fill('50');
  const saving = page.waitForResponse((response) => response.request().method() === 'PUT');
  await button(page, 'Save').click();
  expect((await saving).status()).toBe(200);
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);

  await tab(page, 'Files and sharing');
  await page.getByRole('row', { name: /^PDF/ }).getByRole('button', { name: 'Add to portal' }).click();
  await field(dialog(page), 'Name').fill('For the board');
  await dialog(page).getByRole('radio', { name: 'Public' }).check();
  await screenshot(page, 'journey-7-share');
  await submit(page, 'Add');
  await button(page, 'Get its link').click();
  return page.getByLabel('Link to the portal').inputValue();
}

test('an author builds a staff survey, invites and reminds 200 people, corrects it live and shares a weighted PDF', async ({
  page,
  canvass,
  browser,
}) => {
  test.setTimeout(600_000);
  const domain = `${newId(6)}.example.org`;
  await signIn(page, await canvass.newUser([{ type: 'folder', id: 'root', permissions: ['Cs'] }]));
  await buildSurvey(page);
  await publish(page);
  await inviteFromWorkbook(page, domain);

  const linkOf = async (n, subject) => (await canvass.mailTo(`p${n}@${domain}`, subject)).text.match(/http\S+/)[0];
  await answerInGerman(browser, await linkOf(0));
  for (const n of [1, 2]) await interview(await linkOf(n), { q1: 'office' }, { q4: '9' });
  await expect(page.getByText('Completed', { exact: true })).toBeVisible({ timeout: 120_000 });
  await button(page, 'Send a reminder now').click();
  await submit(page, 'Send');
  const reminded = await interview(await linkOf(199, /^Reminder/), { q1: 'warehouse' });
  await canvass.mailTo(`p3@${domain}`, /^Reminder/);
  const { items: toFinished } = await canvass.admin.get(`/mail/inbox?to=p1@${domain}`);
  expect(toFinished.map(({ subject }) => subject)).toEqual(['Invitation: Staff survey']);
  await screenshot(page, 'journey-6-reminded');

  await tab(page, 'Questions');
  await expect(questionText(page)).toHaveText('Where do you work?');
  await field(page, 'Choices 2').fill('the warehouse');
  await publish(page);
  expect((await open(await linkOf(3))).text).toContain('the warehouse');
  expect((await reminded.next({ q3: 'A trolley', q4: '3' })).state).toBe('complete');

  const portal = await shareWeightedPdf(page);
  const visitor = await (await browser.newContext()).newPage();
  await visitor.goto(portal);
  await screenshot(visitor, 'journey-8-portal');
  const address = await visitor.getByRole('link', { name: 'Summary report' }).evaluate((link) => link.href);
  const pdf = await (await visitor.request.get(address, { timeout: 180_000 })).body();
  await visitor.context().close();
  expect(pdf.toString('latin1', 0, 5)).toBe('%PDF-');
  // Three of four answers came from the office, which weighting brings to a half.
  if (hasIndependentReaders)
    expect(JSON.stringify(readIndependently('pdf', pdf))).toMatch(/the warehouse[^%]{0,20}50(\.0)?\s?%/);
});
