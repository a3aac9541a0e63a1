import { connect, RetentionPolicy, StorageType, type ConnectionOptions, type NatsConnection } from 'nats';
import type { Config } from '../config';
import type { Keys } from '../keys';
import { rootLog } from '../log';
import { Loop } from '../loop';
import { Problem } from '../problem';

export function natsOptions(url: string): ConnectionOptions {
  const servers = url.split(',').map((address) => new URL(address));
  const [user, pass] = [servers[0]!.username, servers[0]!.password].map(decodeURIComponent);
  return {
    servers: servers.map(({ host }) => host),
    tls: servers[0]!.protocol === 'tls:' ? {} : undefined,
    ...(pass ? { user, pass } : { token: user || undefined }),
  };
}

/** An event stays only until every consumer has it, so the stream is no second store of personal data. */
export const eventStreamOf = (namespace: string) => ({
  name: namespace,
  subjects: [`${namespace}.events.>`],
  retention: RetentionPolicy.Interest,
  storage: StorageType.File,
});

/** The process's one NATS connection. It is made in the background, since surveys go on without it. */
export class Bus {
  private connection?: NatsConnection;
  private online = false;
  private readonly connector: Loop;
  private readonly connected: Promise<NatsConnection>;
  readonly stream: string;

  constructor(
    config: Config,
    private readonly keys: Keys,
  ) {
    this.stream = config.CANVASS_NAMESPACE;
    let announce: (connection: NatsConnection) => void;
    this.connected = new Promise((resolve) => (announce = resolve));
    const step = async () => {
      if (this.connection) return;
      const options = { ...natsOptions(config.NATS_URL), maxReconnectAttempts: -1, reconnectTimeWait: 500 };
      this.connection = await connect({ ...options, timeout: 5000, pingInterval: 10_000, ignoreAuthErrorAbort: true });
      this.online = true;
      void this.followStatus(this.connection);
      announce(this.connection);
    };
    this.connector = new Loop('Connecting to NATS', 1000, step, rootLog);
  }

  get isOnline(): boolean {
    return this.online;
  }

  get nats(): NatsConnection {
    if (!this.connection || !this.online) throw new Problem('unavailable', 'NATS does not answer.');
    return this.connection;
  }

  /** Resolves once connected, or after the time given. */
  async waitForConnection(ms: number): Promise<void> {
    await Promise.race([this.connected, new Promise((resolve) => setTimeout(resolve, ms).unref())]);
  }

  eventSubject(type: string): string {
    return `${this.stream}.events.${type}`;
  }

  async ensureStream(): Promise<void> {
    const { streams } = await this.nats.jetstreamManager();
    await streams.info(this.stream).catch(() => streams.add(eventStreamOf(this.stream)));
  }

  /** Tells every process that is listening now. Nothing is stored, so it suits hints and heartbeats only. */
  broadcast(topic: string, value: unknown): void {
    if (this.online) this.nats.publish(`${this.stream}.all.${topic}`, this.keys.sign(`all.${topic}`, value, 300));
  }

  listen<T>(topic: string, hear: (value: T) => void): void {
    void this.connected.then((connection) =>
      connection.subscribe(`${this.stream}.all.${topic}`, {
        callback: (error, message) => {
          const value = error ? undefined : this.keys.verify<T>(`all.${topic}`, message.string());
          if (value !== undefined) hear(value);
        },
      }),
    );
  }

  async close(): Promise<void> {
    await this.connector.stop();
    if (this.online) await this.connection?.flush().catch(() => {});
    this.online = false;
    await this.connection?.close();
  }

  private async followStatus(connection: NatsConnection): Promise<void> {
    for await (const { type } of connection.status()) {
      if (type === 'disconnect') this.online = false;
      if (type === 'reconnect') this.online = true;
    }
  }
}
