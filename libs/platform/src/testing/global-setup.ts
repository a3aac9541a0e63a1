import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { newSecret } from '../ids';
import { startContainers } from './containers';
import { ADMIN_PASSWORD, adminToken } from './instance';
import { CanvassProcess, REPOSITORY, type Variables } from './process';

/** Starts the built product, and tells `sharedInstance` where it is. Other instances do not inherit `own`. */
export async function startShared(own: Variables = {}) {
  const data = mkdtempSync(join(tmpdir(), 'canvass-test-'));
  const containers = await startContainers();
  const variables = {
    CANVASS_DATA: data,
    CANVASS_SECRET: newSecret(),
    CANVASS_ADMIN_PASSWORD: ADMIN_PASSWORD,
    CANVASS_ALLOWED_HOSTS: '127.0.0.1',
    ...containers?.variables,
  };
  const canvass = new CanvassProcess(['start'], { ...variables, ...own });
  const url = await canvass.ready();
  const { MONGODB_URI, NATS_URL } =
    containers?.variables ?? JSON.parse(readFileSync(join(data, 'running.json'), 'utf8'));
  const token = await adminToken(url);
  process.env.TEST_INSTANCE = JSON.stringify({ url, token, variables: { ...variables, MONGODB_URI, NATS_URL } });
  return async () => {
    await canvass.stop();
    await containers?.stop();
    rmSync(data, { recursive: true, force: true });
    mkdirSync(`${REPOSITORY}.cache`, { recursive: true });
    writeFileSync(`${REPOSITORY}.cache/test-server.log`, canvass.output);
    const errors = canvass.output.split('\n').filter((line) => line.includes('"level":"error"'));
    if (errors.length) console.error(`The server logged errors:\n${errors.slice(0, 10).join('\n')}`);
  };
}

/** Once for a whole test run. */
export default () => startShared();
