import { ConfigurationError, configSchema, newSecret, readEnvironment, type Config } from '@canvass/platform';
import { DataFolder } from './data-folder';
import { findBinary } from './embedded/binaries';
import { startMongodb } from './embedded/mongodb';
import { startNats } from './embedded/nats';
import { commandOf, type Supervised } from './embedded/processes';
import { MONGODB, NATS, type Release } from './embedded/releases';

const RUNNING = 'running.json';

interface Running {
  pid: number;
  command: string;
  MONGODB_URI: string;
  NATS_URL: string;
}

function runningIn(data: DataFolder): Running | undefined {
  const running = JSON.parse(data.read(RUNNING) ?? 'null') as Running | null;
  return running && running.pid !== process.pid && commandOf(running.pid) === running.command ? running : undefined;
}

/**
 * Completes the configuration with servers: the operator's own, or embedded ones.
 * With `join`, the embedded servers of a Canvass that already runs on this data are shared.
 */
export async function provideServers({ join }: { join: boolean }): Promise<{ config: Config; stop(): Promise<void> }> {
  const environment = readEnvironment(configSchema);
  const data = new DataFolder(environment.CANVASS_DATA);
  const CANVASS_SECRET = environment.CANVASS_SECRET ?? data.keep('secret', newSecret);
  const embeds = !environment.MONGODB_URI || !environment.NATS_URL;
  const running = embeds ? runningIn(data) : undefined;
  if (running && !join) {
    throw new ConfigurationError(
      `Canvass already runs on ${data.root} as process ${running.pid}. Set another CANVASS_DATA.`,
    );
  }
  if (running && !running.MONGODB_URI)
    throw new ConfigurationError('Canvass is still starting on this data. Try again.');
  const owner = embeds && !running;
  const record = (addresses: object) =>
    owner && data.write(RUNNING, JSON.stringify({ pid: process.pid, command: commandOf(process.pid), ...addresses }));
  record({});

  const started: Supervised[] = [];
  const stop = async () => {
    await Promise.all(started.map((server) => server.stop()));
    if (owner) data.remove(RUNNING);
  };
  const embed = async (release: Release, start: typeof startNats, series?: string) => {
    const binary = await findBinary(release, environment.CANVASS_SERVERS_FROM, series);
    console.error(`Starting ${release.program} ${binary.series} from ${binary.source}`);
    const { url, server } = await start(data, binary);
    started.push(server);
    return url;
  };
  const pending = [
    environment.MONGODB_URI ?? running?.MONGODB_URI ?? embed(MONGODB, startMongodb, data.read('mongod.version')),
    environment.NATS_URL ?? running?.NATS_URL ?? embed(NATS, startNats),
  ] as const;
  await Promise.allSettled(pending);
  try {
    const [MONGODB_URI, NATS_URL] = await Promise.all(pending);
    record({ MONGODB_URI, NATS_URL });
    return { config: { ...environment, CANVASS_SECRET, MONGODB_URI, NATS_URL }, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** For a command that works on the data, whether Canvass is running or not. */
export async function withServers<T>(work: (config: Config) => Promise<T>): Promise<T> {
  const servers = await provideServers({ join: true });
  return work(servers.config).finally(servers.stop);
}
