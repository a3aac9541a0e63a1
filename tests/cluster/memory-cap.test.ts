import { newSecret } from '@canvass/platform';
import { startInstance } from '@canvass/platform/testing';
import { DataFolder } from '@canvass/launcher/data-folder';
import { choosePort } from '@canvass/launcher/embedded/processes';
import { scratchFolder } from '@canvass/platform/testing/shell';
import { surveyOf } from '@canvass/runtime/testing/respondent';
import { expect, onTestFinished, test } from 'vitest';

const CAP = 2 ** 20;

test('surveys beyond the cap on memory are let go, and come back whole', async () => {
  const port = await choosePort(new DataFolder(scratchFolder()), 'metrics');
  const canvass = await startInstance({ CANVASS_REPORTING_MEMORY_MB: '1', CANVASS_METRICS_PORT: String(port) }, [
    'gateway',
    'identity',
    'authoring',
    'runtime',
    'reporting',
  ]);
  onTestFinished(() => canvass.stop());
  const held = async () =>
    Number(
      /^canvass_reporting_memory_bytes\S* (\d+)/m.exec(
        await (await fetch(`http://127.0.0.1:${port}/metrics`)).text(),
      )[1],
    );
  const answered = async (id) => (await canvass.admin.post(`/surveys/${id}/analysis`, {})).variables.say.answered;

  // Each survey takes about 0.4 MB, so two fit and the third does not.
  const ids = [];
  for (let survey = 0; survey < 3; survey++) {
    const { id } = await canvass.publish(surveyOf([[{ code: 'say', type: 'text', text: 'Say', lines: 3 }]]));
    const texts = Array.from({ length: 500 }, () => `x${newSecret().repeat(18)}`);
    await canvass.admin.upload(`/surveys/${id}/responses/import?wait=true`, 'a.csv', ['say', ...texts].join('\n'));
    ids.push(id);
  }
  for (const id of [...ids, ...ids]) expect(await answered(id)).toBe(500);
  expect(await held()).toBeGreaterThan(0.7 * CAP);
  expect(await held()).toBeLessThanOrEqual(CAP);
});
