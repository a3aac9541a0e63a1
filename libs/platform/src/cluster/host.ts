import { networkInterfaces } from 'node:os';
import type { Config } from '../config';
import { newId } from '../ids';
import { Keys } from '../keys';
import { Channels } from '../rpc/channels';
import type { Service } from '../service';
import { Bus } from './bus';
import { Directory, type ServiceName } from './directory';

function advertisedHost({ CANVASS_ADVERTISE_HOST, HOST }: Config): string {
  if (CANVASS_ADVERTISE_HOST) return CANVASS_ADVERTISE_HOST;
  if (HOST !== '0.0.0.0' && HOST !== '::') return HOST;
  const addresses = Object.values(networkInterfaces()).flat();
  return addresses.find((entry) => entry?.family === 'IPv4' && !entry.internal)?.address ?? '127.0.0.1';
}

/** What the services of one process share. */
export class Host {
  readonly keys: Keys;
  readonly bus: Bus;
  readonly directory: Directory;
  readonly channels: Channels;
  readonly address: string;
  readonly services = new Map<ServiceName, Service>();
  /** The HTTP port, once it is bound. */
  port = 0;
  ready = false;

  constructor(readonly config: Config) {
    this.keys = new Keys(config.CANVASS_SECRET);
    this.bus = new Bus(config, this.keys);
    this.directory = new Directory(this.bus, newId(8), config.CANVASS_PEERS);
    this.channels = new Channels(this.directory, this.keys);
    this.address = advertisedHost(config);
  }
}

export const hostAndPort = (host: string, port: number) => `${host.includes(':') ? `[${host}]` : host}:${port}`;
