import { Client, credentials, Metadata, status, type ServiceError } from '@grpc/grpc-js';
import type { Directory, ServiceName } from '../cluster/directory';
import type { Keys } from '../keys';
import { Problem, type ProblemKind, type ProblemOptions } from '../problem';
import { currentTrace } from '../telemetry';
import { CALLER_PURPOSE, MESSAGE_LIMITS, PROBLEM_KEY, type CallOptions, type RpcDefinition } from './types';

type Method = RpcDefinition[string];

function fromRpcError(error: ServiceError, service: ServiceName): Error {
  const [carried] = error.metadata?.get(PROBLEM_KEY) ?? [];
  if (carried) return new Problem(...(JSON.parse(carried.toString()) as [ProblemKind, string, ProblemOptions]));
  const away = [status.UNAVAILABLE, status.DEADLINE_EXCEEDED, status.CANCELLED].includes(error.code);
  return away ? new Problem('unavailable', `The ${service} service does not answer. Try again.`) : error;
}

/** gRPC connections to other services. Calls go to replicas in turn, and pass over one that is gone. */
export class Channels {
  private readonly clients = new Map<string, Client>();
  private turn = 0;

  constructor(
    private readonly directory: Directory,
    private readonly keys: Keys,
  ) {}

  async call(
    service: ServiceName,
    method: Method,
    request: never,
    { deadlineMs = 10_000, once }: CallOptions = {},
  ): Promise<unknown> {
    const deadline = Date.now() + deadlineMs;
    const clients = this.candidates(service).slice(0, once ? 1 : undefined);
    for (const client of clients) {
      try {
        return await new Promise((resolve, reject) =>
          client.makeUnaryRequest(
            method.path,
            method.requestSerialize,
            method.responseDeserialize,
            request,
            this.metadata(),
            { deadline },
            (error, reply) => (error ? reject(error) : resolve(reply)),
          ),
        );
      } catch (error) {
        const gone = (error as ServiceError).code === status.UNAVAILABLE;
        if (!gone || client === clients.at(-1)) throw fromRpcError(error as ServiceError, service);
      }
    }
  }

  async *stream(
    service: ServiceName,
    method: Method,
    request: never,
    { deadlineMs = 3_600_000 }: CallOptions = {},
  ): AsyncIterable<unknown> {
    const deadline = Date.now() + deadlineMs;
    const clients = this.candidates(service);
    for (const client of clients) {
      const { path, requestSerialize, responseDeserialize } = method;
      const call = client.makeServerStreamRequest(
        path,
        requestSerialize,
        responseDeserialize,
        request,
        this.metadata(),
        {
          deadline,
        },
      );
      // Cancelling a call that the reader left early raises an error that nobody waits for.
      call.on('error', () => {});
      let begun = false;
      try {
        for await (const reply of call) {
          begun = true;
          yield reply;
        }
        return;
      } catch (error) {
        const gone = !begun && (error as ServiceError).code === status.UNAVAILABLE;
        if (!gone || client === clients.at(-1)) throw fromRpcError(error as ServiceError, service);
      } finally {
        call.cancel();
      }
    }
  }

  close(): void {
    for (const client of this.clients.values()) client.close();
  }

  private candidates(service: ServiceName): Client[] {
    const addresses = this.directory.replicasOf(service).flatMap((replica) => replica.grpcAddress ?? []);
    if (!addresses.length) throw new Problem('unavailable', `The ${service} service is not running.`);
    const first = this.turn++ % addresses.length;
    return [...addresses.slice(first), ...addresses.slice(0, first)].map((address) => this.client(address));
  }

  private client(address: string): Client {
    let client = this.clients.get(address);
    if (!client) {
      client = new Client(address, credentials.createInsecure(), {
        ...MESSAGE_LIMITS,
        'grpc.enable_http_proxy': 0,
        'grpc.service_config_disable_resolution': 1,
        'grpc.initial_reconnect_backoff_ms': 200,
        'grpc.max_reconnect_backoff_ms': 2000,
      });
      this.clients.set(address, client);
    }
    return client;
  }

  private metadata(): Metadata {
    const metadata = new Metadata();
    metadata.set('authorization', this.keys.sign(CALLER_PURPOSE, this.directory.processId, 300));
    for (const [key, value] of Object.entries(currentTrace())) metadata.set(key, value);
    return metadata;
  }
}
