import { createServer } from 'node:http';
import { choices, surveyOf, yesNo } from '@canvass/runtime/testing/respondent';
import { test as base, expect, expectAccessible, screenshot } from './fixtures';

const HOSTILE_STYLE =
  'html{font-size:10px} body{color:#900;letter-spacing:2px} label,button,div{text-transform:uppercase}';

/** `host(html)` opens a page of another site that holds this markup. */
const test = base.extend({
  host: async ({ page }, use) => {
    let body = '';
    const server = createServer((_request, response) => {
      response.setHeader('content-type', 'text/html');
      response.end(
        `<!doctype html><html lang="en"><title>News</title><style>${HOSTILE_STYLE}</style><main><h1>News</h1>${body}</main>`,
      );
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    await use((html) => ((body = html), page.goto(`http://127.0.0.1:${server.address().port}/`)));
    server.close().closeAllConnections();
  },
});

async function publishPoll(canvass, poll = {}, more = {}) {
  const question = yesNo('pet', { text: 'Which pet?', choices: choices('cat', 'dog', 'fish'), required: true });
  const { id } = await canvass.publish(
    surveyOf([[question]], { kind: 'poll', poll, settings: { oncePer: 'cookie' }, ...more }),
  );
  return { id, script: `<script src="${canvass.url}/ps?s=${id}&lang=en"></script>` };
}

async function vote(scope, label) {
  await scope.getByLabel(label).check();
  await scope.getByRole('button', { name: 'Vote' }).click();
}

test('polls share a page of another site with no style leaking either way', async ({ page, canvass, host }) => {
  const own = { look: { theme: 'midnight', css: 'h1{color:rgb(1,2,3)}' } };
  const polls = [
    await publishPoll(canvass),
    await publishPoll(canvass, { chartType: 'pie' }, own),
    await publishPoll(canvass, { chartType: 'behind' }),
  ];
  await host(
    `<div style="display:grid;grid-template-columns:1fr 1fr 1fr;gap:20px">${polls.map(({ script }) => script).join('')}</div>`,
  );
  const [first, second, third] = [0, 1, 2].map((index) => page.locator('canvass-poll').nth(index));
  await expect(first.locator('label').first()).toHaveCSS('text-transform', 'none');
  await expect(first.locator('label').first()).toHaveCSS('letter-spacing', 'normal');
  await expect(second.locator('.cv')).toHaveCSS('background-color', 'rgb(23, 30, 49)');
  await expect(page.locator('h1')).toHaveCSS('color', 'rgb(153, 0, 0)');

  await first.getByRole('button', { name: 'Vote' }).click();
  await expect(first.locator('.cv-summary')).toContainText('Answer this question');
  await screenshot(page, 'polls-before');
  await vote(first, 'DOG');
  await expect(first.locator('li')).toHaveText(['CAT0%', 'DOG100%', 'FISH0%']);
  await vote(second, 'CAT');
  await expect(second.locator('.cv-disc')).toBeVisible();
  await expectAccessible(page);
  await vote(third, 'CAT');
  await expect(third).toContainText('Votes: 1');

  await page.reload();
  await expect(first.locator('[data-state=answered]')).toContainText('Votes: 1');
  await expect(page.locator('.cv-results')).toHaveCount(3);
  await screenshot(page, 'polls-after');
});

test('"pregenerate" shows the result from before the vote, and counts the vote', async ({ page, canvass, host }) => {
  const { id, script } = await publishPoll(canvass, { display: 'pregenerate' });
  await host(script);
  await vote(page, 'CAT');
  await expect(page.locator('[data-state=complete]')).toContainText('Votes: 0');
  expect((await canvass.admin.get(`/surveys/${id}/counts`)).completed).toBe(1);
});

test('"reload" loads the page again', async ({ page, canvass, host }) => {
  await host((await publishPoll(canvass, { display: 'reload' })).script);
  await vote(page, 'CAT');
  await expect(page.locator('[data-state=answered]')).toContainText('Votes: 1');
});

test('"popup" opens the result in a window and leaves the form', async ({ page, canvass, host }) => {
  await host((await publishPoll(canvass, { display: 'popup' })).script);
  const [popup] = await Promise.all([page.waitForEvent('popup'), vote(page, 'CAT')]);
  await expect(popup.locator('main')).toContainText('Votes: 1');
  await expect(page.getByRole('button', { name: 'Vote' })).toBeVisible();
});

test('a poll in a frame thanks the voter', async ({ page, canvass, host }) => {
  const { id } = await publishPoll(canvass, { result: 'thankYou' }, { texts: { thankYou: 'Team ${pet}!' } });
  await host(`<iframe title="Poll" src="${canvass.url}/ps?s=${id}&frame=1" width="360" height="420"></iframe>`);
  await vote(page.frameLocator('iframe'), 'FISH');
  await expect(page.frameLocator('iframe').locator('main')).toContainText('Team FISH!');
});
