import { newId } from '@canvass/platform';
import { startHttp } from '@canvass/platform/testing/http';
import { interview, surveyOf, yesNo } from '@canvass/runtime/testing/respondent';
import sharp from 'sharp';
import { expect, expectAccessible, test } from './fixtures';

const expectState = (page, state) => expect(page.locator('main')).toHaveAttribute('data-state', state);
const finish = (page) => page.getByRole('button', { name: 'Finish' }).click();

async function sayYes(page, url) {
  await page.goto(url);
  await page.getByLabel('YES').check();
  await finish(page);
}

test('a survey is closed outside its dates, and once it has its maximum', async ({ page, canvass }) => {
  for (const settings of [{ startsAt: '2099-01-01T00:00:00Z' }, { stopsAt: '2001-01-01T00:00:00Z' }]) {
    await page.goto((await canvass.publish(surveyOf([[yesNo('q')]], { settings }))).url);
    await expectState(page, 'closed');
  }
  await expectAccessible(page);
  const { url } = await canvass.publish(surveyOf([[yesNo('q')]], { settings: { maxResponses: 1 } }));
  await sayYes(page, url);
  await expectState(page, 'complete');
  await page.goto(url);
  await expectState(page, /closed|quota-full/);
});

test('under a custom id, a browser answers once', async ({ page, canvass }) => {
  const customId = `staff-${newId(6)}`;
  await canvass.publish(surveyOf([[yesNo('q')]], { settings: { customId, oncePer: 'cookie' } }));
  await sayYes(page, `/s?s=${customId}`);
  await expectState(page, 'complete');
  await page.goto(`/s?s=${customId}`);
  await expectState(page, 'answered');
});

test('a full quota shows its message', async ({ page, canvass }) => {
  const quotas = [
    { name: 'Yes', when: { variable: 'q', op: 'anyOf', values: ['yes'] }, limit: 1, message: 'We have enough.' },
  ];
  const { url } = await canvass.publish(surveyOf([[yesNo('q')]], { quotas }));
  await interview(url, { q: 'yes' });
  await sayYes(page, url);
  await expectState(page, 'quota-full');
  await expect(page.getByText('We have enough.')).toBeVisible();
});

test('the end leads to another site, with a URL parameter piped in', async ({ page, canvass }) => {
  const site = await startHttp((_request, _body, response) => response.end('Welcome back'));
  try {
    const settings = { redirect: `${site.url}/done?who=\${opdata_who}` };
    const { url } = await canvass.publish(surveyOf([[yesNo('q')]], { settings }));
    await sayYes(page, `${url}&opdata_who=a%26b`);
    await expect(page).toHaveURL(`${site.url}/done?who=a%26b`);
  } finally {
    site.close();
  }
});

test('an image is uploaded with an answer, and a file that is none is refused', async ({ page, canvass }) => {
  const { id, url } = await canvass.publish(
    surveyOf([[{ code: 'say', type: 'text', text: 'Say', allowImages: true }]]),
  );
  const attach = (buffer) =>
    page.locator('input[type=file]').setInputFiles({ name: 'photo.png', mimeType: 'image/png', buffer });
  await page.goto(url);
  await page.locator('[name=say]').fill('Look');
  await attach(Buffer.from('No picture'));
  await finish(page);
  await expect(page.locator('input[type=file]')).toHaveAttribute('aria-invalid', 'true');
  await attach(
    await sharp({ create: { width: 4, height: 4, channels: 3, background: 'red' } })
      .png()
      .toBuffer(),
  );
  await finish(page);
  await expectState(page, 'complete');
  expect((await canvass.admin.all(`/surveys/${id}/responses`))[0].answers).toEqual({
    say: 'Look',
    say_image: expect.any(String),
  });
});
