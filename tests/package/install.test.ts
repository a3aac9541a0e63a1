import { ADMIN_PASSWORD, adminToken, CanvassProcess, Instance, REPOSITORY } from '@canvass/platform/testing';
import { runShell, scratchFolder } from '@canvass/platform/testing/shell';
import { interview, surveyOf, yesNo } from '@canvass/runtime/testing/respondent';
import { join } from 'node:path';
import { expect, test } from 'vitest';

test.each([
  [
    'the packed tarball',
    `npm pack --silent --ignore-scripts "${REPOSITORY}" && npm install --no-audit ./canvass-*.tgz`,
  ],
  ['a git URL', `npm install --no-audit "git+file://${REPOSITORY}"`],
])(
  'installed from %s, the command runs the main job',
  async (_, install) => {
    const folder = scratchFolder();
    await runShell(`echo '{}' > package.json; ${install}`, folder, { PATH: process.env.PATH });
    const variables = { CANVASS_DATA: join(folder, 'data'), CANVASS_ADMIN_PASSWORD: ADMIN_PASSWORD };
    const command = new CanvassProcess(['start'], variables, join(folder, 'node_modules/.bin/canvass'));
    try {
      const url = await command.ready();
      const canvass = new Instance({ url, token: await adminToken(url), variables });
      expect(await (await fetch(`${url}/admin/`)).text()).toContain('<div id="app">');
      const survey = await canvass.publish(surveyOf([[yesNo('q')]]));
      await interview(survey.url, { q: 'yes' });
      await expect.poll(() => canvass.admin.get(`/surveys/${survey.id}/responses/export?format=csv`)).toContain(',yes');
      const [report] = await canvass.admin.all(`/surveys/${survey.id}/reports`);
      expect(await canvass.admin.get(`/reports/${report.id}/files/pdf`)).toMatch(/^%PDF/);
    } finally {
      await command.stop();
    }
  },
  900_000,
);
