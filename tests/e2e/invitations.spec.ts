import { newId } from '@canvass/platform';
import { surveyOf, yesNo } from '@canvass/runtime/testing/respondent';
import { expect, expectAccessible, screenshot, test } from './fixtures';

test('an author invites people from a file and watches them answer or opt out', async ({ admin, canvass, context }) => {
  const domain = `${newId(6)}.example.org`;
  const { id } = await canvass.publish(surveyOf([[yesNo('q')]], { name: 'Staff pulse' }));
  await admin.goto(`/admin/surveys/${id}/invitations`);
  await expect(admin.getByText('No invitations yet')).toBeVisible();
  await screenshot(admin, 'invitations-empty');
  await admin.getByRole('link', { name: 'New invitation' }).click();
  await admin.getByRole('button', { name: 'Add a reminder' }).click();
  await expect(admin.getByRole('article')).toContainText('Hello Alex Example');
  await expectAccessible(admin);
  await screenshot(admin, 'invitation-form');
  await admin.getByRole('button', { name: 'Save' }).click();

  await admin.getByRole('button', { name: 'Add invitees' }).click();
  const dialog = admin.getByRole('dialog');
  await dialog.getByLabel('A file').check();
  const buffer = Buffer.from(`Name;E-mail;Unit\nÅse;ase@${domain};Lab\nBo;bo@${domain};Shop\nCy;none;Shop\n`, 'latin1');
  await dialog.locator('input[type=file]').setInputFiles({ name: 'staff.csv', mimeType: 'text/csv', buffer });
  await dialog.getByRole('button', { name: 'Preview' }).click();
  await expect(dialog.getByRole('row', { name: 'Åse' })).toContainText('Lab');
  await expectAccessible(admin);
  await screenshot(admin, 'invitees-preview');
  await dialog.getByRole('button', { name: 'Add', exact: true }).click();
  await expect(dialog).toContainText('2 added, 0 there already, 1 rejected');
  await dialog.getByRole('button', { name: 'OK', exact: true }).click();
  await admin.getByRole('button', { name: 'Activate' }).click();
  await dialog.getByRole('button', { name: 'Activate' }).click();

  const linksOf = async (name) => (await canvass.mailTo(`${name}@${domain}`)).text.match(/http\S+/g);
  const invitee = await context.newPage();
  await invitee.goto((await linksOf('ase'))[0]);
  await invitee.getByText('YES', { exact: true }).click();
  await invitee.locator('button[value=next]').last().click();
  await expect(invitee.locator('main')).toHaveAttribute('data-state', 'complete');
  await invitee.goto((await linksOf('bo'))[1]);
  await expectAccessible(invitee);
  await screenshot(invitee, 'opt-out');
  await invitee.getByRole('button', { name: 'about this survey' }).click();
  await expect(invitee.getByRole('heading')).toContainText('no more mails');
  await invitee.close();

  await expect(admin.getByRole('row', { name: `bo@${domain}` })).toContainText('Opted out');
  await expectAccessible(admin);
  await screenshot(admin, 'invitation');
  await admin.getByRole('link', { name: 'See response' }).click();
  await expect(admin.getByText(`ase@${domain}`).first()).toBeVisible();
  await expect(admin.getByText('q?').first()).toBeVisible();
});
