import type { Bus } from './bus';

export const SERVICE_NAMES = [
  'gateway',
  'identity',
  'authoring',
  'runtime',
  'invitations',
  'panel',
  'reporting',
  'portals',
  'mailer',
  'plugins',
] as const;

export type ServiceName = (typeof SERVICE_NAMES)[number];

export interface Replica {
  service: ServiceName;
  /** The process that it runs in. */
  processId: string;
  hostname: string;
  version: string;
  startedAt: number;
  /** Absent when only a gateway in its own process can reach it. */
  httpAddress?: string;
  grpcAddress?: string;
  /** What keeps it from being ready; empty when healthy. */
  faults: string[];
  deadLetters: number;
}

export const HEARTBEAT_MS = 2000;
const SILENCE_MS = 5 * HEARTBEAT_MS;

/** Who runs where. Processes tell each other over NATS, and what was last heard holds while NATS is away. */
export class Directory {
  private readonly heard = new Map<string, { at: number; replicas: Replica[] }>();
  private readonly fixed: Replica[];
  private own: Replica[] = [];
  private offlineAt = 0;

  constructor(
    private readonly bus: Bus,
    readonly processId: string,
    peers: string[],
  ) {
    this.fixed = peers.map((peer) => {
      const [service, hostname, http, grpc] = peer.split(/[=:]/) as [ServiceName, string, string, string];
      const addresses = { httpAddress: `${hostname}:${http}`, grpcAddress: `${hostname}:${grpc}` };
      return {
        service,
        processId: peer,
        hostname,
        version: '',
        startedAt: 0,
        faults: [],
        deadLetters: 0,
        ...addresses,
      };
    });
    bus.listen<[string, Replica[]]>('heartbeat', ([sender, replicas]) => {
      if (sender === processId) return;
      const newcomer = !this.heard.has(sender);
      this.heard.set(sender, { at: Date.now(), replicas });
      if (newcomer) this.announce(this.own);
    });
  }

  announce(replicas: Replica[]): void {
    this.own = replicas;
    this.bus.broadcast('heartbeat', [this.processId, replicas]);
    if (!this.bus.isOnline) this.offlineAt = Date.now();
    for (const [sender, { at }] of this.heard) {
      if (Math.max(at, this.offlineAt) < Date.now() - SILENCE_MS) this.heard.delete(sender);
    }
  }

  /** Every replica that has been heard of, this process's first. */
  all(): Replica[] {
    return this.heard.size ? [...this.own, ...[...this.heard.values()].flatMap(({ replicas }) => replicas)] : this.own;
  }

  /** Where a service can be reached: its live replicas, or else the addresses in CANVASS_PEERS. */
  replicasOf(service: ServiceName): Replica[] {
    const live = this.all().filter((replica) => replica.service === service);
    return live.length ? live : this.fixed.filter((replica) => replica.service === service);
  }
}
