import { setFlagsFromString } from 'node:v8';
import { ConfigurationError, SERVICE_NAMES } from '@canvass/platform';
import { ServiceProcess } from '@canvass/platform/cluster/run';
import { rootLog } from '@canvass/platform/log';
import { provideServers } from '../servers';
import { loadServices } from '../services';

export async function start(names: string[]): Promise<void> {
  const unknown = names.find((name) => !(SERVICE_NAMES as readonly string[]).includes(name));
  if (unknown)
    throw new ConfigurationError(`There is no service "${unknown}". There are: ${SERVICE_NAMES.join(', ')}.`);
  const wanted = names.length ? names : [...SERVICE_NAMES];
  const asked = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
  // One failed background promise must not take every open interview with it.
  process.on('unhandledRejection', (err) => rootLog.error({ err }, 'A promise was rejected and nothing handled it'));

  const loading = loadServices(wanted);
  const servers = await provideServers({ join: names.length > 0 });
  try {
    const gateway = wanted.includes('gateway') ? (await import('@canvass/gateway')).default : undefined;
    const services = new ServiceProcess(servers.config, await loading, gateway);
    const address = await services.start();
    // Left alone, V8 lets garbage fill four times the live heap, so a long export would seem to need more and more.
    setFlagsFromString('--heap-growing-percent=50');
    console.log(gateway ? `Canvass is ready at ${address}` : `${wanted.join(', ')} ready at ${address}`);
    await asked;
    await services.stop();
  } finally {
    await servers.stop();
  }
}
