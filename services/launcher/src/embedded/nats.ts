import { newId } from '@canvass/platform';
import { natsOptions } from '@canvass/platform/cluster/bus';
import { connect } from 'nats';
import type { DataFolder } from '../data-folder';
import type { Binary } from './binaries';
import { choosePort, stopOrphan, Supervised } from './processes';

const NAME = 'nats-server';

export async function startNats(data: DataFolder, binary: Binary) {
  await stopOrphan(data, NAME);
  const port = await choosePort(data, NAME);
  const password = data.keep('nats-server.password', () => newId(32));
  const settings = {
    listen: `127.0.0.1:${port}`,
    max_payload: 8 * 2 ** 20,
    authorization: { user: 'canvass', password },
    // By default it flushes every two minutes, and a power cut would lose events that it had acknowledged.
    jetstream: { store_dir: data.path('nats'), sync_interval: 'always' },
  };
  const file = data.write('nats-server.conf', JSON.stringify(settings, null, 2));
  const server = new Supervised(NAME, binary.path, ['--config', file], data);
  const url = `nats://canvass:${password}@127.0.0.1:${port}`;
  await server.start(async () => {
    const connection = await connect({ ...natsOptions(url), timeout: 2000, reconnect: false });
    await connection.jetstreamManager().finally(() => connection.close());
  });
  return { url, server };
}
