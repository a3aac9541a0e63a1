import {
  Metadata,
  Server,
  ServerCredentials,
  status,
  type sendUnaryData,
  type ServerUnaryCall,
  type ServerWritableStream,
  type ServiceDefinition,
} from '@grpc/grpc-js';
import { HealthImplementation } from 'grpc-health-check';
import { promisify } from 'node:util';
import type { Logger } from 'pino';
import type { Keys } from '../keys';
import { isUnexpected, Problem, toProblem } from '../problem';
import { traced, type TraceCarrier } from '../telemetry';
import { CALLER_PURPOSE, MESSAGE_LIMITS, PROBLEM_KEY, type RpcDefinition, type RpcHandlers } from './types';

export interface RpcService {
  definition: RpcDefinition;
  handlers: Record<string, (request: never) => unknown>;
}

/** Pairs a generated definition with async functions, and async generators for streamed replies. */
export function implement<D extends RpcDefinition>(definition: D, handlers: RpcHandlers<D>): RpcService {
  return { definition, handlers };
}

const CODES: Record<number, status> = {
  400: status.INVALID_ARGUMENT,
  401: status.UNAUTHENTICATED,
  403: status.PERMISSION_DENIED,
  404: status.NOT_FOUND,
  500: status.INTERNAL,
  503: status.UNAVAILABLE,
};

function writable(call: ServerWritableStream<never, unknown>): Promise<void> {
  return new Promise((resolve) => {
    const done = () => {
      call.off('drain', done).off('cancelled', done);
      resolve();
    };
    call.on('drain', done).on('cancelled', done);
  });
}

export class RpcServer {
  private readonly server = new Server(MESSAGE_LIMITS);
  private readonly health = new HealthImplementation({ '': 'NOT_SERVING' });

  constructor(
    services: RpcService[],
    private readonly keys: Keys,
    private readonly log: Logger,
  ) {
    this.health.addToServer(this.server);
    for (const { definition, handlers } of services) {
      const methods = Object.entries(definition).map(([name, { path, responseStream }]) => [
        name,
        responseStream ? this.streaming(path, handlers[name]!) : this.unary(path, handlers[name]!),
      ]);
      this.server.addService(definition as unknown as ServiceDefinition, Object.fromEntries(methods));
    }
  }

  listen(address: string): Promise<number> {
    return promisify(this.server.bindAsync.bind(this.server))(address, ServerCredentials.createInsecure());
  }

  setServing(serving: boolean): void {
    this.health.setStatus('', serving ? 'SERVING' : 'NOT_SERVING');
  }

  async close(): Promise<void> {
    const impatience = setTimeout(() => this.server.forceShutdown(), 3000);
    await new Promise((resolve) => this.server.tryShutdown(resolve));
    clearTimeout(impatience);
  }

  private unary(path: string, handle: (request: never) => unknown) {
    return (call: ServerUnaryCall<never, unknown>, reply: sendUnaryData<unknown>) =>
      this.run(path, call.metadata, async () => reply(null, await handle(call.request)), reply);
  }

  private streaming(path: string, handle: (request: never) => unknown) {
    return (call: ServerWritableStream<never, unknown>) => {
      const send = async () => {
        for await (const reply of handle(call.request) as AsyncIterable<unknown>) {
          if (call.cancelled) return;
          if (!call.write(reply)) await writable(call);
        }
        call.end();
      };
      return this.run(path, call.metadata, send, (error) => call.emit('error', error));
    };
  }

  private async run(path: string, headers: Metadata, work: () => Promise<void>, fail: (error: object) => void) {
    const carried = headers.getMap() as TraceCarrier;
    try {
      if (!this.keys.verify(CALLER_PURPOSE, carried.authorization)) {
        throw new Problem('unauthenticated', 'The caller does not share this CANVASS_SECRET.');
      }
      await traced(path, work, carried);
    } catch (err) {
      const problem = toProblem(err);
      if (isUnexpected(err)) this.log[problem.status === 500 ? 'error' : 'warn']({ err }, `${path} failed`);
      const metadata = new Metadata();
      const options = { ...problem.options, errors: problem.options.errors?.slice(0, 10) };
      metadata.set(PROBLEM_KEY, Buffer.from(JSON.stringify([problem.kind, problem.message.slice(0, 1000), options])));
      fail({ code: CODES[problem.status] ?? status.FAILED_PRECONDITION, details: problem.kind, metadata });
    }
  }
}
