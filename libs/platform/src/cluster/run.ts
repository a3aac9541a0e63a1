import { createAdaptorServer } from '@hono/node-server';
import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { hostname } from 'node:os';
import { VERSION } from '../build-info';
import { ConfigurationError, type Config } from '../config';
import { SERVICE_HEADER } from '../http/caller';
import { refuseUnreadable } from '../http/unreadable-request';
import { loggedErrors, rootLog } from '../log';
import { Loop } from '../loop';
import { Problem } from '../problem';
import { RpcServer } from '../rpc/server';
import type { Service } from '../service';
import { migrate } from '../store/migrations';
import { startTelemetry } from '../telemetry';
import { HEARTBEAT_MS, type Replica, type ServiceName } from './directory';
import { Host, hostAndPort } from './host';

type Fetch = Parameters<typeof createAdaptorServer>[0]['fetch'];

export interface FrontDoor {
  fetch: Fetch;
  /** Why it cannot serve yet; empty when it can. */
  faults(): Promise<string[]>;
  close(): Promise<void>;
}

export type Gateway = (host: Host) => FrontDoor;

const DRAIN_MS = 10_000;

/** The services of one process, from their start to an orderly stop. */
export class ServiceProcess {
  private host!: Host;
  private http?: Server;
  private door?: FrontDoor;
  private heartbeat?: Loop;
  private stopTelemetry = async () => {};
  private readonly rpc = new Map<Service, { server: RpcServer; address: string }>();
  private readonly cutOff = new Set<Service>();
  private readonly startedAt = Date.now();

  constructor(
    private readonly config: Config,
    private readonly services: Service[],
    private readonly gateway?: Gateway,
  ) {}

  /** Resolves to the address that it listens on. */
  async start(): Promise<string> {
    const { config, services } = this;
    rootLog.level = config.CANVASS_LOG_LEVEL;
    const names = [...(this.gateway ? ['gateway'] : []), ...services.map(({ name }) => name)];
    this.stopTelemetry = await startTelemetry(config, names.length === 1 ? `canvass-${names[0]}` : 'canvass');
    const host = (this.host = new Host(config));
    loggedErrors.on('logged', (service, message) => host.bus.broadcast('error', { service, message }));
    for (const service of services) service.attach(host);
    this.door = this.gateway?.(host);
    await this.listen();
    await host.bus.waitForConnection(5000);
    await Promise.all(services.map((service, index) => this.prepare(service, index)));
    host.directory.announce(await this.replicas());
    for (const service of services) await service.parts.start?.();
    for (const service of services) {
      service.settings.follow();
      service.events.start();
      service.consumers.start(service.parts.consumers ?? []);
    }
    host.ready = true;
    const beat = async () => host.directory.announce(await this.replicas());
    await beat();
    this.heartbeat = new Loop('The heartbeat', HEARTBEAT_MS, beat, rootLog);
    return `http://${hostAndPort(host.address, host.port)}`;
  }

  async stop(): Promise<void> {
    const { host, http } = this;
    await this.heartbeat?.stop();
    // Requests in flight still need this process's services, so only the others are told to stay away.
    host.bus.broadcast('heartbeat', [host.directory.processId, []]);
    const drained = async () => {
      const idleSweep = setInterval(() => http?.closeIdleConnections(), 50);
      if (http?.listening) await new Promise((resolve) => http.close(resolve));
      clearInterval(idleSweep);
      await Promise.allSettled(this.services.map((service) => service.stopWork()));
    };
    await Promise.race([drained(), new Promise((resolve) => setTimeout(resolve, DRAIN_MS).unref())]);
    http?.closeAllConnections();
    await this.door?.close();
    host.channels.close();
    await Promise.all([...this.rpc.values()].map(({ server }) => server.close()));
    await host.bus.close();
    await Promise.allSettled(this.services.map((service) => service.db.connection.close()));
    await this.stopTelemetry();
  }

  private async prepare(service: Service, index: number): Promise<void> {
    const { config, host } = this;
    await service.db.open(config.MONGODB_URI, `${config.CANVASS_NAMESPACE}_${service.name}`).catch((error: Error) => {
      throw new ConfigurationError(`MongoDB cannot be reached at MONGODB_URI: ${error.message}`);
    });
    await migrate(service.db, service.leases, service.parts.migrations ?? []);
    await service.db.createIndexes();
    if (host.bus.isOnline) await service.consumers.register(service.parts.consumers ?? []);
    const server = new RpcServer(service.parts.rpc ?? [], host.keys, service.log);
    const port = await server.listen(
      hostAndPort(config.HOST, config.CANVASS_GRPC_PORT && config.CANVASS_GRPC_PORT + index),
    );
    this.rpc.set(service, { server, address: hostAndPort(host.address, port) });
  }

  private async listen(): Promise<void> {
    const { HOST, PORT } = this.config;
    const serverOptions = { keepAliveTimeout: 65_000, headersTimeout: 30_000, requestTimeout: 900_000 };
    this.http = createAdaptorServer({ fetch: this.fetch, serverOptions }) as Server;
    this.http.on('clientError', refuseUnreadable);
    await once(this.http.listen({ port: PORT, host: HOST, backlog: 4096 }), 'listening').catch((error: Error) => {
      throw new ConfigurationError(`Cannot listen on HOST ${HOST} and PORT ${PORT}: ${error.message}`);
    });
    this.host.port = (this.http.address() as AddressInfo).port;
  }

  private readonly fetch: Fetch = (request, bindings) => {
    const path = bindings.incoming.url;
    if (path === '/healthz') return Response.json({ alive: true });
    if (path === '/readyz') return this.readiness();
    if (!this.host.ready) return new Problem('unavailable', 'Canvass is starting.').toResponse();
    if (this.door) return this.door.fetch(request, bindings);
    const service = this.host.services.get(request.headers.get(SERVICE_HEADER) as ServiceName) ?? this.services[0]!;
    return service.app.fetch(request, {});
  };

  private async readiness(): Promise<Response> {
    const faults = this.host.ready
      ? (await this.replicas()).flatMap(({ service, faults }) => faults.map((fault) => `${service}: ${fault}`))
      : ['starting'];
    return Response.json({ ready: !faults.length, faults }, { status: faults.length ? 503 : 200 });
  }

  private async replicas(): Promise<Replica[]> {
    const { host, door, startedAt } = this;
    const common = { processId: host.directory.processId, hostname: hostname(), version: VERSION, startedAt };
    const httpAddress = hostAndPort(host.address, host.port);
    const replicas = await Promise.all(
      [...this.rpc].map(async ([service, { server, address }]): Promise<Replica> => {
        const faults: string[] = await service.db.ping().then(
          () => [],
          () => ['MongoDB does not answer'],
        );
        if (!faults.length) this.cutOff.delete(service);
        else if (!this.cutOff.has(service)) {
          this.cutOff.add(service);
          service.log.error('MongoDB does not answer');
        }
        const deadLetters = faults.length ? 0 : await service.consumers.countDeadLetters().catch(() => 0);
        // Open surveys need nothing but their database.
        if (!host.bus.isOnline && service.name !== 'runtime') faults.push('NATS does not answer');
        server.setServing(!faults.length);
        const addresses = { grpcAddress: address, httpAddress: door || !host.ready ? undefined : httpAddress };
        return { ...common, ...addresses, service: service.name, faults, deadLetters };
      }),
    );
    if (!door) return replicas;
    return [{ ...common, service: 'gateway', httpAddress, faults: await door.faults(), deadLetters: 0 }, ...replicas];
  }
}
