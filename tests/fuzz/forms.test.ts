import { sharedInstance } from '@canvass/platform/testing';
import { madeUpForm } from '@canvass/runtime/testing/made-up-form';
import { open } from '@canvass/runtime/testing/respondent';
import { checkDesign, parseSurvey, seededRandom } from '@canvass/survey';
import { expect, test } from 'vitest';
import { IS_LONG, SEED } from './extent';
import { mutateBytes, mutateJson, ODD_TEXTS, pick } from './mutate';
import { SURVEYS } from './samples';

const canvass = sharedInstance();
const { admin } = canvass;
const timeout = IS_LONG ? 1_800_000 : 180_000;
const numbers = (count: number) => Array.from({ length: count }, (_, index) => index + 1);
const PRODUCT_FIELDS = ['_action', '_email', '_remove', '_password', '_lang', '__proto__'];

async function expectReadable(id: string, formats: string[], what: string) {
  const elements = [{ contents: ['details', 'comments', 'otherTexts', 'inTexts', 'matrixTexts', 'dropOff'] }];
  const report = await admin.post(`/surveys/${id}/reports`, { name: 'All', elements });
  for (const format of formats) {
    const { status, body } = await admin.send('GET', `/reports/${report.id}/files/${format}`);
    expect(status, `${what} as ${format}: ${body.detail}`).toBe(200);
  }
}

/** The form as a browser sends it, with one thing wrong: in its values, its names, or its bytes. */
async function damagedPost(values: Record<string, string[]>, random: () => number): Promise<RequestInit> {
  const body = random() < 0.5 ? new FormData() : new URLSearchParams();
  const damage = pick(['values', 'values', 'names', 'bytes'], random);
  const entries = Object.entries(damage === 'values' ? Object(mutateJson(values, random)) : values);
  if (damage === 'names')
    entries.push([pick([...PRODUCT_FIELDS, ...Object.keys(values)], random), pick(ODD_TEXTS, random)]);
  for (const [name, all] of entries) for (const value of [all].flat()) body.append(name, String(value));
  const encoded = new Response(body);
  // A boundary is drawn at random, and would shift the damage from run to run.
  const fixed = (text: string) => text.replace(/formdata-undici-\d+/g, 'boundary');
  const bytes = Buffer.from(fixed(await encoded.text()));
  const headers = { 'content-type': fixed(encoded.headers.get('content-type')) };
  return { method: 'POST', headers, body: damage === 'bytes' ? mutateBytes(bytes, random) : bytes, redirect: 'manual' };
}

test('a damaged form gets a page or a refusal, and what it stored can be reported', { timeout }, async () => {
  const survey = { ...SURVEYS[0], settings: { backButton: true, saveAndReturn: true } };
  const { id, url } = await canvass.publish(survey);
  for (const person of numbers(IS_LONG ? 150 : 3)) {
    const random = seededRandom(SEED, `form ${person}`);
    const answers = madeUpForm(survey, person);
    let page = await open(url);
    for (let turn = 0; page.state === 'page' && turn < survey.sections.length; turn++) {
      const names = new Set(page.attributes('[name]', 'name'));
      const own = Object.fromEntries(Object.entries(answers).filter(([name]) => names.has(name)));
      const address = new URL(page.attributes('form', 'action')[0], url);
      for (let tries = 0; tries < 5; tries++) {
        const values = { ...page.values, ...own, _action: [pick(['next', 'next', 'back', 'save'], random)] };
        const reply = await fetch(address, await damagedPost(values, random));
        expect(reply.status, `person ${person}: ${(await reply.text()).slice(0, 200)}`).toBeLessThan(500);
      }
      page = await page.next(own);
    }
  }
  await expectReadable(id, ['html', 'csv', 'xlsx', 'sav', ...(IS_LONG ? ['pdf'] : [])], 'The responses');
});

test('any survey that passes the design check can be published, answered and reported', { timeout }, async () => {
  for (const number of numbers(IS_LONG ? 80 : 2)) {
    const random = seededRandom(SEED, `survey ${number}`);
    let survey = parseSurvey(SURVEYS[0]).survey;
    for (let changes = 0; changes < 40; changes++) {
      const changed = parseSurvey(mutateJson(survey, random)).survey;
      if (changed && checkDesign(changed).every(({ severity }) => severity !== 'error')) survey = changed;
    }
    const { id, url } = await canvass.publish({ ...survey, settings: { ...survey.settings, customId: undefined } });
    let page = await open(url);
    for (let turn = 0; turn < survey.sections.length; turn++) {
      expect(page.reply.status, `survey ${number}`).toBeLessThan(500);
      if (page.state === 'page') page = await page.next(madeUpForm(survey, number));
    }
    await expectReadable(id, IS_LONG ? ['xlsx', 'sav', number % 8 ? 'html' : 'pdf'] : ['csv'], `Survey ${number}`);
  }
});
