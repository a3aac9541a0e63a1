import { choosePort } from '@canvass/launcher/embedded/processes';
import { newSecret } from '@canvass/platform';
import { ADMIN_PASSWORD, adminToken, CanvassProcess, eventually, Instance } from '@canvass/platform/testing';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { startServers } from './servers';

const DOUBLED = ['runtime', 'reporting', 'invitations', 'mailer', 'plugins'];

/** Each service's command and environment, as docker-compose.yml has them. */
function composeServices(secrets) {
  const { services } = parse(readFileSync('docker-compose.yml', 'utf8'), { merge: true });
  const fill = (text) =>
    String(text).replace(
      /\$\{(\w+):[-?]([^}]*)\}/g,
      (whole, name, fallback) => secrets[name] ?? (whole.includes(':-') ? fallback : ''),
    );
  return Object.entries(services)
    .filter(([, { command }]) => command?.[0] === 'start')
    .map(([name, { command, environment }]) => ({
      name,
      command,
      environment: Object.fromEntries(Object.entries(environment).map(([key, value]) => [key, fill(value)])),
    }));
}

/** Every service as its own process behind the gateway, two of the runtime and of each worker, on three MongoDB members. */
export async function startCluster() {
  const servers = await startServers(3);
  const port = await choosePort(servers.data, 'gateway');
  const url = `http://127.0.0.1:${port}`;
  const secrets = { CANVASS_SECRET: newSecret(), CANVASS_ADMIN_PASSWORD: ADMIN_PASSWORD, CANVASS_BASE_URL: url };
  // Only the addresses differ: here all share one host, and no container's name is ever looked up.
  const addresses = {
    ...servers.variables,
    HOST: '127.0.0.1',
    CANVASS_GRPC_PORT: '',
    CANVASS_METRICS_PORT: '',
    CANVASS_PEERS: '',
  };
  const replicas = composeServices(secrets).flatMap(({ name, command, environment }) =>
    Array.from({ length: DOUBLED.includes(name) ? 2 : 1 }, () => {
      let running;
      return {
        name,
        start() {
          running = new CanvassProcess(command, {
            ...environment,
            ...addresses,
            PORT: name === 'gateway' ? String(port) : '0',
          });
          return running.ready();
        },
        stop: (signal) => running?.stop(signal),
      };
    }),
  );
  const stop = () => Promise.all(replicas.map((replica) => replica.stop('SIGKILL'))).finally(servers.stop);
  try {
    await Promise.all(replicas.map((replica) => replica.start()));
    const canvass = new Instance({ url, token: await adminToken(url), variables: servers.variables });
    const healthy = () =>
      eventually(async () => {
        const live = (await canvass.admin.get('/cluster')).items.flatMap((service) => service.replicas);
        return live.filter(({ faults }) => !faults.length).length >= replicas.length;
      }, 120_000);
    return {
      canvass,
      servers,
      replicas,
      healthy,
      stop,
      named: (...names) => replicas.filter(({ name }) => names.includes(name)),
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
