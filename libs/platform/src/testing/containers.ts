import { existsSync } from 'node:fs';

/** MongoDB and NATS in containers where a Docker engine answers; otherwise nothing. */
export async function startContainers() {
  if (!process.env.DOCKER_HOST && !existsSync('/var/run/docker.sock')) return undefined;
  const { GenericContainer, getContainerRuntimeClient, Wait } = await import('testcontainers');
  if (!(await getContainerRuntimeClient().catch(() => undefined))) return undefined;
  const becomePrimary = 'try { rs.status() } catch { rs.initiate() } quit(db.hello().isWritablePrimary ? 0 : 1)';
  const [mongodb, nats] = await Promise.all([
    new GenericContainer('mongo:8.0')
      .withCommand(['--replSet', 'canvass', '--bind_ip_all'])
      .withExposedPorts(27017)
      .withWaitStrategy(Wait.forSuccessfulCommand(`mongosh --quiet --eval '${becomePrimary}'`))
      .start(),
    new GenericContainer('nats:2')
      .withCommand(['--jetstream'])
      .withExposedPorts(4222)
      .withWaitStrategy(Wait.forLogMessage(/Server is ready/))
      .start(),
  ]);
  return {
    variables: {
      MONGODB_URI: `mongodb://${mongodb.getHost()}:${mongodb.getMappedPort(27017)}/?directConnection=true`,
      NATS_URL: `nats://${nats.getHost()}:${nats.getMappedPort(4222)}`,
    },
    stop: () => Promise.all([mongodb.stop(), nats.stop()]),
  };
}
