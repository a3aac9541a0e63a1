import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ADMIN_PASSWORD, adminToken, CanvassProcess, eventually, Instance } from '@canvass/platform/testing';
import { interview, open, surveyOf, yesNo } from '@canvass/runtime/testing/respondent';
import { furnish, ONE_LINE } from '../api/furnish';
import { readAll, RELEASES } from './replies';

// Records what a release stores, for every later one to open: tsx tests/upgrade/record.ts VERSION [its canvass.js]

const [version, command] = process.argv.slice(2);
const CANVASS_DATA = mkdtempSync(join(tmpdir(), 'canvass-release-'));
const variables = {
  CANVASS_DATA,
  CANVASS_ADMIN_PASSWORD: ADMIN_PASSWORD,
  CANVASS_SECRET: 'a secret for tests and nothing else',
};
const started = new CanvassProcess(['start'], variables, command);
try {
  const url = await started.ready();
  const canvass = new Instance({ url, token: await adminToken(url), variables });
  const { admin } = canvass;
  const made = await furnish(canvass, ONE_LINE);

  const settings = { access: 'invitation', anonymity: 'full' };
  const question = yesNo('a', { text: 'Hello ${invitee.name} of ${invitee.team}' });
  const anonymous = await canvass.publish(surveyOf([[question]], { settings }));
  const invitation = await admin.post(`/surveys/${anonymous.id}/invitations`, {
    name: 'N',
    subject: 'S',
    message: 'M',
  });
  const text = 'email,name,team\nann@example.org,Ann,sales\nbob@example.org,Bob,support';
  await admin.post(`/invitations/${invitation.id}/invitees/import?wait=true`, { text });
  const [ann, bob] = await admin.all(`/invitations/${invitation.id}/invitees`);
  await interview(ann.url, { a: 'yes' });
  await open(bob.url);
  await eventually(async () => (await admin.get(`/invitations/${made.invitation}`)).status === 'completed');

  const paths = [
    ...[made.survey, anonymous.id].flatMap((id) =>
      ['draft', 'versions', 'responses', 'responses/export', 'comments'].map((part) => `/surveys/${id}/${part}`),
    ),
    ...[made.invitation, invitation.id].map((id) => `/invitations/${id}/invitees`),
    `/invitee-lists/${made.list}/invitees`,
    `/surveys/${made.everyType}/draft`,
    `/reports/${made.report}`,
    `/portals/${made.portal}`,
    `/dropdowns/${made.dropdown}`,
    `/users/${made.user}`,
    `/groups/${made.group}`,
    '/panel/panelists',
    '/panel/samples',
  ];
  const links = { answered: ann.url.slice(url.length), unused: bob.url.slice(url.length) };
  const archive = await admin.send('GET', `/surveys/${made.survey}/export?format=xml&responses=true&reports=true`);
  const record = { secret: variables.CANVASS_SECRET, links, replies: await readAll(admin, paths) };
  writeFileSync(`${RELEASES}${version}.json`, JSON.stringify(record));
  writeFileSync(`${RELEASES}${version}.zip`, archive.bytes);
  await new CanvassProcess(['backup', `${RELEASES}${version}.backup`], variables, command).ended;
} finally {
  await started.stop();
  rmSync(CANVASS_DATA, { recursive: true });
}
