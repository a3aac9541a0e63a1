import { newId } from '@canvass/platform';
import { everythingStored } from '@canvass/platform/testing/traces';
import { surveyOf, yesNo } from '@canvass/runtime/testing/respondent';
import { expect, expectAccessible, screenshot, signIn, test } from './fixtures';

test('a panelist joins, is drawn, answers, changes their profile, and leaves no trace', async ({
  page,
  browser,
  canvass,
}) => {
  const owner = await canvass.newUser([], { superuser: true });
  const { portalUrl } = await owner.patch('/panel', { name: 'City voices', colour: '#ffb000' });
  const mark = newId(8);
  const [name, email] = [`Ann ${mark}`, `${mark}@example.org`];
  await signIn(page, owner);
  await page.goto('/admin/panel/design');
  await page.getByRole('button', { name: 'Add an attribute' }).first().click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Label').fill('I have a bicycle');
  await expect(dialog.getByLabel('Name')).toHaveValue('i_have_a_bicycle');
  await dialog.getByLabel('Name').fill('bicycle');
  await dialog.getByLabel('Type').selectOption({ label: 'Checkbox' });
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('checkbox', { name: 'I have a bicycle' })).toBeVisible();
  await expectAccessible(page);
  await screenshot(page, 'panel-design');

  const phone = await (await browser.newContext({ viewport: { width: 360, height: 720 } })).newPage();
  await phone.goto(`${portalUrl}&action=viewNewPanelist`);
  await phone.getByLabel('Name').fill(name);
  await phone.getByLabel('Email').fill(email);
  await phone.getByLabel('Password').fill('a panelist password');
  await expectAccessible(phone);
  await screenshot(phone, 'portal-join');
  await phone.getByRole('button', { name: 'Register' }).click();
  await expect(phone.getByText('Check your mail')).toBeVisible();
  const [confirmation] = /http\S+/.exec((await canvass.mailTo(email)).text);
  await phone.goto(confirmation);
  await phone.getByRole('button', { name: 'Agree and continue' }).click();
  await phone.getByLabel('Date of birth').fill('1990-13-01');
  await phone.getByLabel('I have a bicycle').check();
  await phone.getByRole('button', { name: 'Save' }).click();
  await expect(phone.getByLabel('Date of birth')).toHaveAttribute('aria-invalid', 'true');
  await expectAccessible(phone);
  await screenshot(phone, 'portal-profile');
  await phone.getByLabel('Date of birth').fill('1990-03-01');
  await phone.getByRole('button', { name: 'Save' }).click();
  await expect
    .poll(async () => (await owner.get('/panel/panelists')).items[0].profile)
    .toEqual({ birthDate: '1990-03-01', bicycle: true });

  await page.getByRole('link', { name: 'Samples' }).click();
  await page.getByRole('button', { name: 'New sample' }).click();
  await dialog.getByLabel('Name').fill('Adults');
  await dialog.getByRole('button', { name: 'Add a condition' }).click();
  await dialog.getByLabel('Comparison').selectOption({ label: 'is at least' });
  await dialog.getByLabel('Value').fill('18');
  await expect(dialog.getByText('Draws 1 of the 1 who fit')).toBeVisible();
  await screenshot(page, 'panel-sample');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(dialog).toBeHidden();

  const survey = await canvass.publish(surveyOf([[yesNo('q')]], { name: 'Cycle lanes' }));
  const invitation = await owner.post(`/surveys/${survey.id}/invitations`, {
    name: 'N',
    subject: 'For [NAME]',
    message: '[LINK]',
  });
  await page.goto(`/admin/surveys/${survey.id}/invitations/${invitation.id}`);
  await page.getByRole('button', { name: 'Add invitees' }).click();
  await page.route('**/api/v1/panel/samples', (route) => route.abort(), { times: 1 });
  await dialog.getByLabel('A panel sample').check();
  await dialog.getByRole('button', { name: 'Try again' }).click();
  await dialog.getByLabel('Adults').check();
  await dialog.getByRole('button', { name: 'Add', exact: true }).click();
  await expect(dialog).toContainText('1 added');
  await owner.post(`/invitations/${invitation.id}/activate`);
  await expect.poll(async () => (await owner.get(`/invitations/${invitation.id}/funnel`)).sent).toBe(1);

  await phone.getByRole('link', { name: 'Surveys' }).click();
  await expect(phone.getByRole('link', { name: 'Answer' })).toBeVisible();
  await expectAccessible(phone);
  await screenshot(phone, 'portal-surveys');
  const opening = phone.context().waitForEvent('page');
  await phone.getByRole('link', { name: 'Answer' }).click();
  const questionnaire = await opening;
  await questionnaire.getByText('YES', { exact: true }).click();
  await questionnaire.locator('button[value=next]').last().click();
  await expect(questionnaire.locator('main')).toHaveAttribute('data-state', 'complete');
  await questionnaire.close();
  await phone.goto(portalUrl);
  await expect(phone.getByRole('list', { name: 'Completed' })).toContainText('Cycle lanes');
  await expect.poll(() => owner.get(`/surveys/${survey.id}/responses/export?format=csv`)).toContain(',yes');
  for (const tab of ['overview', 'panelists', 'portal']) {
    await page.goto(`/admin/panel/${tab}`);
    await expect(
      page.getByText({ overview: 'Age, from', panelists: email, portal: 'Registration form' }[tab]),
    ).toBeVisible();
    await expectAccessible(page);
    await screenshot(page, `panel-${tab}`);
  }

  await phone.emulateMedia({ colorScheme: 'dark' });
  await phone.getByRole('link', { name: 'Profile' }).click();
  await phone.getByLabel('I have a bicycle').uncheck();
  await phone.getByRole('button', { name: 'Save' }).click();
  await expect(phone.getByRole('status')).toHaveText('Saved');
  expect((await owner.get('/panel/panelists')).items[0].profile.bicycle).toBeFalsy();

  const holders = async () => [
    ...new Set((await everythingStored(canvass)).filter(({ text }) => text.includes(mark)).map(({ place }) => place)),
  ];
  expect(await holders()).toEqual(expect.arrayContaining(['panel.panelists', 'invitations.invitees', 'mailer.mails']));
  await phone.getByRole('link', { name: 'Account' }).click();
  const downloading = phone.waitForEvent('download');
  await phone.getByRole('button', { name: 'Download my data' }).click();
  expect(String(Buffer.concat(await (await (await downloading).createReadStream()).toArray()))).toContain(
    'Cycle lanes',
  );
  await expectAccessible(phone);
  await screenshot(phone, 'portal-account');
  await phone.getByRole('button', { name: 'Delete everything about me' }).click();
  await phone.getByRole('button', { name: 'Delete', exact: true }).click();
  await expect(phone.getByText('Everything about you is deleted')).toBeVisible();
  await expect.poll(holders, { timeout: 90_000 }).toEqual([]);
  expect((await owner.get(`/surveys/${survey.id}/counts`)).completed).toBe(1);

  await phone.goto(confirmation);
  await phone.getByRole('button', { name: 'Agree and continue' }).click();
  await expect(phone.getByRole('alert')).toContainText('join again for a new link');
  await expect(phone.getByRole('link', { name: 'Join the panel' })).toBeVisible();
  await screenshot(phone, 'portal-stale-link');
  await phone.goto(confirmation.replace('action=verify', 'action=reset'));
  await phone.getByLabel('New password').fill('another password');
  await phone.getByRole('button', { name: 'Agree and continue' }).click();
  await expect(phone.getByRole('alert')).toHaveText('That link has been used or is too old.');
  await expect(phone.getByLabel('Email')).toBeVisible();
  await phone.context().close();
});
