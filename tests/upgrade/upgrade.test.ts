import { readdirSync, readFileSync } from 'node:fs';
import { newId } from '@canvass/platform';
import { CanvassProcess, sharedInstance, startInstance } from '@canvass/platform/testing';
import { open } from '@canvass/runtime/testing/respondent';
import { expect, onTestFinished, test } from 'vitest';
import { readAll, RELEASES } from './replies';

const versions = readdirSync(RELEASES).flatMap((name) => /^(.*)\.backup$/.exec(name)?.[1] ?? []);

test.each(versions)('what version %s stored and exported opens whole', async (version) => {
  const { secret, links, replies } = JSON.parse(readFileSync(`${RELEASES}${version}.json`, 'utf8'));
  const own = { CANVASS_NAMESPACE: `u${newId(8)}`, CANVASS_SECRET: secret };
  const restore = new CanvassProcess(['restore', `${RELEASES}${version}.backup`], {
    ...sharedInstance().variables,
    ...own,
  });
  expect(await restore.ended, restore.output).toBe(0);
  const { admin, url, processes } = await startInstance(own);
  onTestFinished(() => processes[0].stop('SIGKILL'));

  expect(await readAll(admin, Object.keys(replies))).toMatchObject(replies);
  expect((await open(url + links.answered)).state).toBe('answered');
  const page = await open(url + links.unused);
  expect(page.text).toContain('Hello Bob of support');
  expect((await page.next({ a: 'no' })).state).toBe('complete');
  expect((await open(url + links.unused)).state).toBe('answered');

  const { id } = await admin.upload(
    '/surveys/import?wait=true',
    'survey.zip',
    readFileSync(`${RELEASES}${version}.zip`),
  );
  const answers = (responses) => responses.map((response) => JSON.stringify(response.answers)).sort();
  const original = replies[Object.keys(replies).find((path) => path.endsWith('/responses'))].items;
  expect(original).toHaveLength(2);
  expect(answers(await admin.all(`/surveys/${id}/responses`))).toEqual(answers(original));
});
