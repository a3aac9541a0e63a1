import { Mail, MailRequested } from '@canvass/contracts/mailer/v1/mailer';
import type { Hono } from 'hono';
import type { ClientSession } from 'mongoose';
import type { Logger } from 'pino';
import { Authorizer } from './access/authorizer';
import type { ServiceName } from './cluster/directory';
import type { Host } from './cluster/host';
import { Consumers, type Consumer } from './events/consumers';
import { Outbox } from './events/outbox';
import { createApp } from './http/app';
import { Jobs } from './http/jobs';
import { describeRoutes, type Manifest } from './http/openapi';
import type { Route, ServiceEnv } from './http/route';
import { newId } from './ids';
import { rootLog } from './log';
import { Loop } from './loop';
import type { RpcService } from './rpc/server';
import type { CallOptions, RpcClient, RpcDefinition } from './rpc/types';
import { SystemSettings } from './settings';
import { Database } from './store/database';
import { Leases } from './store/leases';
import type { Migration } from './store/migrations';
import { Throttle } from './store/throttle';

export interface ServiceParts {
  routes?: Route[];
  /** What it serves outside the API. The gateway sends it every path under the same first segments. */
  pages?: Hono<ServiceEnv>;
  rpc?: RpcService[];
  consumers?: Consumer[];
  migrations?: Migration[];
  /** Runs when the database is ready and the process's services can be called, before any HTTP request. */
  start?(): void | Promise<void>;
  stop?(): void | Promise<void>;
}

export interface ServiceManifest extends Manifest {
  pagePrefixes: string[];
}

/** One service and all that the kit gives it. Its models and clients can be declared before it starts. */
export class Service {
  readonly db = new Database();
  readonly leases = new Leases(this.db);
  readonly throttle = new Throttle(this.db);
  readonly events = new Outbox(this);
  readonly consumers = new Consumers(this);
  readonly jobs = new Jobs(this);
  readonly access = new Authorizer(this);
  readonly settings = new SystemSettings(this);
  readonly log: Logger;
  parts: ServiceParts = {};
  private attachedTo?: Host;
  private builtApp?: Hono<ServiceEnv>;
  private readonly loops: Loop[] = [];

  constructor(readonly name: ServiceName) {
    this.log = rootLog.child({ service: name });
  }

  define(parts: ServiceParts): this {
    this.parts = parts;
    return this;
  }

  attach(host: Host): void {
    this.attachedTo = host;
    this.log.level = host.config.CANVASS_LOG_LEVEL;
    host.services.set(this.name, this);
  }

  get host(): Host {
    if (!this.attachedTo) throw new Error(`The ${this.name} service has not started.`);
    return this.attachedTo;
  }

  get keys() {
    return this.host.keys;
  }

  get app(): Hono<ServiceEnv> {
    return (this.builtApp ??= createApp(this));
  }

  routes(): Route[] {
    const routes = this.parts.routes ?? [];
    return routes.some((route) => route.job) ? [...routes, this.jobs.route] : [...routes];
  }

  pagePrefixes(): string[] {
    const segments = (this.parts.pages?.routes ?? []).map(({ path }) => path.split('/')[1]!);
    return [...new Set(segments.filter((segment) => /^[\w.-]+$/.test(segment)))];
  }

  manifest(): ServiceManifest {
    return { ...describeRoutes(this.routes(), this.name), pagePrefixes: this.pagePrefixes() };
  }

  /** Another service's gRPC methods as promises and async iterables, each with a deadline. */
  client<D extends RpcDefinition>(owner: ServiceName, definition: D): RpcClient<D> {
    const methods = Object.entries(definition).map(([name, method]) => [
      name,
      (request: never, options?: CallOptions) =>
        this.host.channels[method.responseStream ? 'stream' : 'call'](owner, method, request, options),
    ]);
    return Object.fromEntries(methods) as RpcClient<D>;
  }

  /** Background work on every replica. Return true from the step to run again at once. */
  loop(name: string, pauseMs: number, step: () => Promise<boolean | void>): Loop {
    const loop = new Loop(name, pauseMs, step, this.log);
    this.loops.push(loop);
    return loop;
  }

  /** Background work on one replica at a time. */
  every(name: string, pauseMs: number, step: (leaseLost: AbortSignal) => Promise<boolean | void>): Loop {
    return this.loop(name, pauseMs, () => this.leases.hold(name, step));
  }

  /** Sends one mail ahead of all bulk mail. It is kept until the mailer has it. */
  sendMail(mail: Partial<Mail> & Pick<Mail, 'to' | 'subject' | 'text'>, session?: ClientSession): Promise<void> {
    return this.events.record(MailRequested, { mail: Mail.fromPartial({ key: newId(24), ...mail }) }, session);
  }

  async stopWork(): Promise<void> {
    await this.jobs.finish();
    this.consumers.stop();
    await Promise.all(this.loops.map((loop) => loop.stop()));
    await this.parts.stop?.();
  }
}
