import { gzipSync } from 'node:zlib';
import { choices, example, surveyOf, yesNo } from '@canvass/runtime/testing/respondent';
import { THEMES } from '@canvass/survey/format/settings';
import { expect, expectAccessible, screenshot, test } from './fixtures';

const everyType = (more = {}) => ({ ...example('every-type'), ...more });
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const question = (page, code) => page.locator(`[data-question=${code}]`);
const answersTo = async (canvass, id) => (await canvass.admin.all(`/surveys/${id}/responses`))[0].answers;

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
    test.use({ javaScriptEnabled, timezoneId: 'Asia/Tokyo' });

    test('every type of question is answered', async ({ page, canvass }) => {
      const { id, url } = await canvass.publish(everyType());
      await page.goto(url);
      await page.getByLabel('How far is your usual trip?').fill('far');
      await press(page, 'Start');
      await expect(page.locator('.cv-summary')).toBeFocused();
      await expect(page.locator('.cv-summary li')).toHaveText([/Answer this question/, /Enter a number/]);
      await page.getByRole('link', { name: /How far/ }).click();
      await expect(page.getByLabel('How far is your usual trip?')).toBeFocused();
      await page.getByLabel('How far is your usual trip?').fill('7,5');

      await question(page, 'satisfied').getByLabel('5 (Very)').check();
      await question(page, 'recommend').getByLabel('9').check();
      await page.getByLabel('Something else: Please specify').fill('Visits');
      for (const mode of ['Tram', 'Ferry']) await page.getByLabel(mode).check();
      await page.getByLabel('Where do you live?').selectOption('Harbour');
      await page.getByLabel('When was your last trip?').fill('2025-03-01');
      await page.getByRole('textbox', { name: 'How full was it?' }).fill('65');
      for (const [index, item] of ['Speed', 'Comfort', 'Price'].entries()) {
        await (javaScriptEnabled ? press(page, item) : page.getByLabel(item).selectOption(String(index + 1)));
      }
      await page.getByLabel('New lines').fill('70');
      await page.getByLabel('Lower fares').fill('30');
      await page.getByLabel('Age', { exact: true }).fill('٤٢');
      await page.getByLabel('Stop', { exact: true }).fill('Quay');
      await page.getByLabel('Payment').selectOption('Phone');
      await page.getByLabel('What should we change first?').fill('More ferries');
      await press(page, 'Start');

      await expect(question(page, 'favourite').locator('.cv-choice')).toHaveText(['Tram', 'Ferry']);
      const ticks = [
        'Ferry',
        'Punctuality: Fair',
        'Night service: Importance: Vital',
        'Bus depot: First',
        'There: Late',
      ];
      for (const name of ticks) await page.getByLabel(name).check();
      await question(page, 'when').getByLabel('Weekends: Evening').check();
      await question(page, 'worst').getByLabel('Weekdays: Morning').check();
      await page.getByLabel('There: Minutes').fill('12');
      await page.getByLabel('Where do you get travel news?').selectOption(['App', 'Radio']);
      await page.getByLabel('Why?').fill('The view');
      await press(page, 'Finish');

      await expect(page.locator('main[data-state=complete]')).toContainText('We publish the results');
      expect(await answersTo(canvass, id)).toEqual({
        ...{
          satisfied: '5',
          recommend: '9',
          purpose: 'something_else',
          purpose_other: 'Visits',
          modes: ['tram', 'ferry'],
        },
        ...{ district: 'harbour', distance: 7.5, last_trip: '2025-03-01', crowding: 65, ideas: 'More ferries' },
        ...{ priority_speed: 1, priority_comfort: 2, priority_price: 3, budget_new_lines: 70, budget_lower_fares: 30 },
        ...{ about_age: 42, about_stop: 'Quay', about_pay: 'phone', about_pass: '0' },
        ...{ favourite: 'ferry', favourite_comment: 'The view', quality_punctuality: '3', dual_night_service_b: '4' },
        ...{ order_bus_depot: '1', when_weekends: ['evening'], worst: 'weekdays_morning', news: ['app', 'radio'] },
        ...{ trip_there_minutes: 12, trip_there_late: '1' },
      });
    });

    test('the language switch keeps the answers, and Enter goes on', async ({ page, canvass }) => {
      const pages = [[{ code: 'n', type: 'numeric', text: 'How many?' }], [yesNo('b')]];
      const { url } = await canvass.publish(
        surveyOf(pages, { translations: { ar: {} }, settings: { languageSwitch: 'top' } }),
      );
      await page.goto(url);
      await page.getByLabel('How many?').fill('3');
      await press(page, 'العربية');
      await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
      await expect(page.getByLabel('How many?')).toHaveValue('3');
      await page.getByLabel('How many?').press('Enter');
      await expect(page.getByRole('button', { name: 'إنهاء' })).toBeVisible();
    });
  });
}

test('the script shows conditions live, and checks a page without posting it', async ({ page, canvass }) => {
  const { url } = await canvass.publish(everyType());
  const posts = [];
  page.on('request', (request) => request.method() === 'POST' && posts.push(request.url()));
  await page.goto(url);
  await expect(question(page, 'employer')).toBeHidden();
  await page.getByLabel('Work', { exact: true }).check();
  await expect(question(page, 'modes').locator('.cv-number')).toHaveText('5.');
  await page.getByLabel('What is your work email?').fill('nobody');
  await page.getByLabel('Bus').check();
  await page.getByLabel('None of these').check();
  await expect(page.getByLabel('Bus')).not.toBeChecked();
  await page.getByLabel('New lines').fill('40');
  await expect(page.locator('.cv-sum')).toHaveText('40 / 100 %');
  await press(page, 'Start');
  await expect(page.locator('.cv-summary li')).toHaveText([
    /Answer this/,
    /email address/,
    /must be 100. It is now 40/,
  ]);
  expect(posts).toEqual([]);
  await screenshot(page, 'respondent-errors');

  await page.getByLabel('New lines').fill('100');
  await expect(question(page, 'budget').locator('.cv-error')).toHaveCount(0);
  await question(page, 'purpose').getByRole('button', { name: 'Clear answer' }).click();
  await expect(question(page, 'employer')).toBeHidden();
});

test('an interview needs only the keyboard', async ({ page, canvass }) => {
  const grid = { rows: choices('r'), columns: choices('x', 'y'), groups: [{ type: 'rating' }] };
  const questions = [
    { code: 'stars', type: 'rating', text: 'Stars', required: true },
    { code: 'rank', type: 'ranking', text: 'Rank', choices: choices('a', 'b') },
    { code: 'level', type: 'slider', text: 'Level' },
    { code: 'grid', type: 'matrix', text: 'Grid', required: true, ...grid },
  ];
  const { id, url } = await canvass.publish(surveyOf([questions]));
  await page.goto(url);
  const keys = 'Tab ArrowRight Tab Tab Space Shift+Tab Enter Tab Tab ArrowRight Tab Tab Space Tab Enter';
  for (const key of keys.split(' ')) await page.keyboard.press(key);
  await expect(page.locator('main[data-state=complete]')).toBeVisible();
  expect(await answersTo(canvass, id)).toEqual({ stars: '2', rank_b: 1, rank_a: 2, level: 51, grid_r: 'x' });
});

test("the browser's own Back and reload lose nothing and count once", async ({ page, canvass }) => {
  const { id, url } = await canvass.publish(surveyOf([[yesNo('a')], [yesNo('b')], [yesNo('c')]]));
  await page.goto(url);
  await page.getByLabel('YES').check();
  await press(page, 'Start');
  await page.getByRole('group', { name: 'b?' }).getByLabel('YES').check();
  await press(page, 'Next');
  await expect(question(page, 'c')).toBeVisible();
  await page.reload();
  await expect(question(page, 'c')).toBeVisible();
  await page.goBack();
  await page.getByRole('group', { name: 'b?' }).getByLabel('NO').check();
  await press(page, 'Next');
  await press(page, 'Finish');
  await expect(page.locator('main[data-state=complete]')).toBeVisible();
  expect(await canvass.admin.get(`/surveys/${id}/counts`)).toMatchObject({ stored: 1, completed: 1 });
  expect(await answersTo(canvass, id)).toEqual({ a: 'yes', b: 'no' });
});

test('on a phone whose connection drops mid-page, nothing is lost or counted twice', async ({
  page,
  context,
  canvass,
}) => {
  const pages = [[yesNo('a')], [{ code: 'why', type: 'text', text: 'Why?', lines: 3 }], [yesNo('c')]];
  const { id, url } = await canvass.publish(surveyOf(pages));
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto(url);
  await page.getByLabel('YES').check();
  await press(page, 'Start');
  await page.getByLabel('Why?').fill('Typed in a tunnel');

  await context.setOffline(true);
  await press(page, 'Next');
  await expect(page.getByRole('alert')).toContainText('They are still on this page');
  await expect(page.getByLabel('Why?')).toHaveValue('Typed in a tunnel');
  await screenshot(page, 'respondent-offline');
  await context.setOffline(false);
  await page.getByLabel('NO', { exact: true }).check();

  // This time the page arrives, and its reply is lost.
  await page.route(url, (route) => route.fetch().then(() => route.abort('connectionreset')), { times: 1 });
  const browserError = page.waitForEvent('load');
  await press(page, 'Finish');
  await browserError;
  await page.reload();
  await expect(page.locator('main[data-state=complete]')).toBeVisible();
  expect(await canvass.admin.get(`/surveys/${id}/counts`)).toMatchObject({ stored: 1, completed: 1 });
  expect(await answersTo(canvass, id)).toEqual({ a: 'yes', why: 'Typed in a tunnel', c: 'no' });
});

test('a first page is under 30 KB and asks nothing of other sites', async ({ page, canvass }) => {
  const { url } = await canvass.publish(everyType());
  const responses = [];
  page.on('response', (response) => responses.push(response));
  await page.goto(url);
  const sizes = await Promise.all(responses.map(async (response) => gzipSync(await response.body()).length));
  expect(responses.map((response) => new URL(response.url()).origin)).toEqual(Array(3).fill(canvass.url));
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(30_000);
});

/** Every type on one page, so that one look at it covers them all. */
function onOnePage(more) {
  const survey = everyType(more);
  Object.assign(survey.sections[1], { pageBreak: false, questions: survey.sections[1].questions.slice(1) });
  return survey;
}

for (const theme of THEMES) {
  test(`axe finds nothing on any type in the ${theme} theme`, async ({ page, canvass }) => {
    await page.goto((await canvass.publish(onOnePage({ look: { theme } }))).url);
    for (const name of ['Work', 'Tram', '9', 'Punctuality: Fair']) await page.getByLabel(name, { exact: true }).check();
    await press(page, 'Price');
    await press(page, 'Finish');
    await expect(page.locator('.cv-summary')).toBeFocused();
    await expectAccessible(page);
    await screenshot(page, `respondent-${theme}`);
  });
}

for (const language of ['en', 'ar']) {
  test(`on a phone, in "${language}", a matrix is a stack and nothing scrolls sideways`, async ({ page, canvass }) => {
    await page.setViewportSize({ width: 360, height: 740 });
    await page.goto((await canvass.publish(onOnePage({ language }))).url);
    await expect(question(page, 'quality').locator('thead')).toBeHidden();
    await expect(question(page, 'quality').locator('.cv-caption').first()).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await expectAccessible(page);
    await screenshot(page, `respondent-phone-${language}`);
  });
}

test('a password, saving for later and the return on another device', async ({ page, browser, canvass }) => {
  const settings = { access: 'password', password: 'sesame', saveAndReturn: true };
  const { id, url } = await canvass.publish(surveyOf([[yesNo('a'), yesNo('b', { required: true })]], { settings }));
  await page.goto(url);
  await page.getByLabel('Password').fill('wrong');
  await press(page, 'Continue');
  await expect(page.getByRole('alert')).toContainText('That is not right');
  await expectAccessible(page);
  await screenshot(page, 'respondent-login');
  await page.getByLabel('Password').fill('sesame');
  await press(page, 'Continue');
  await question(page, 'a').getByLabel('YES').check();
  await press(page, 'Save for later');
  await page.getByLabel('Email address').fill(`${id}@example.org`);
  await press(page, 'Send me the link');
  await expect(page.getByRole('alert')).toHaveText('The link is on its way.');
  await expectAccessible(page);
  await screenshot(page, 'respondent-saved');

  const elsewhere = await (await browser.newContext()).newPage();
  await elsewhere.goto(/http\S+/.exec((await canvass.mailTo(`${id}@example.org`)).text)[0]);
  await expect(question(elsewhere, 'a').getByLabel('YES')).toBeChecked();
  await question(elsewhere, 'b').getByLabel('NO').check();
  await press(elsewhere, 'Finish');
  await expect(elsewhere.locator('main[data-state=complete]')).toBeVisible();
  await expectAccessible(elsewhere);
  await screenshot(elsewhere, 'respondent-thanks');
  await elsewhere.context().close();
});
