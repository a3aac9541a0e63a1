import { ADMIN_PASSWORD, REPOSITORY, startInstance } from '@canvass/platform/testing';
import { startHttp } from '@canvass/platform/testing/http';
import { interview, surveyOf } from '@canvass/runtime/testing/respondent';
import { expect, expectAccessible, screenshot, signIn, test } from './fixtures';

test('plugins are set up, chosen for a question and run from the menu, and a webhook shows its deliveries', async ({
  page,
}) => {
  const canvass = await startInstance({ CANVASS_PLUGINS: `${REPOSITORY}examples/plugins` });
  const receiver = await startHttp((_request, _body, response) => response.end());
  try {
    const { id, url } = await canvass.publish(
      surveyOf([[{ code: 'number', type: 'text', text: 'Member number' }]], { name: 'Members' }),
    );
    await signIn(page, { login: 'admin', password: ADMIN_PASSWORD }, canvass.url);
    await page.goto(`${canvass.url}/admin/setup/plugins`);
    const notifier = page.locator('section', { hasText: 'Response notifier' });
    await expect(notifier).toContainText('Needs setup');
    await notifier.getByRole('button', { name: 'Set up' }).click();
    await page.getByLabel('Send to').fill('desk@example.org');
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(notifier).toContainText('Running');
    await expectAccessible(page);
    await screenshot(page, 'plugins');

    await page.goto(`${canvass.url}/admin/surveys/${id}/questions`);
    await page.getByText('Plugin validators').click();
    await page.getByLabel('Number with a check digit').check();
    await page.getByLabel('Message', { exact: true }).fill('Not a member number');
    await screenshot(page, 'plugin-validator');
    await expect
      .poll(async () => JSON.stringify(await canvass.admin.get(`/surveys/${id}/draft`)))
      .toContain('Not a member number');
    await canvass.admin.post(`/surveys/${id}/publish`);

    await page.goto(`${canvass.url}/admin/surveys/${id}/webhooks`);
    await page.getByRole('button', { name: 'Add a webhook' }).click();
    await page.getByLabel('Address to post to').fill(receiver.url);
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByRole('textbox', { name: 'Signing secret' })).toHaveValue(/^whsec_/);
    expect((await interview(url, { number: '18' })).state).toBe('complete');
    await expect(page.getByRole('row', { name: 'Delivered' })).toBeVisible();
    await expectAccessible(page);
    await screenshot(page, 'webhooks');

    await page.getByRole('navigation', { name: 'Members' }).getByRole('link', { name: 'Tools' }).click();
    await page.getByRole('button', { name: 'Run' }).click();
    await expect(page.getByRole('row', { name: 'en 1' })).toBeVisible();
    await screenshot(page, 'survey-tools');

    await page.getByRole('link', { name: 'Tools' }).first().click();
    await expect(page.getByText('Count completed responses')).toBeVisible();
    await page.getByRole('button', { name: 'Run' }).click();
    await expect(page.getByRole('row', { name: 'Members' })).toContainText('1');
    await expectAccessible(page);
    await screenshot(page, 'tools');
  } finally {
    receiver.close();
    await canvass.stop();
  }
});
