import { IdentityServiceService, type Settings } from '@canvass/contracts/identity/v1/identity';
import { hostAndPort } from './cluster/host';
import type { Service } from './service';

export const DEFAULT_SETTINGS: Settings = {
  defaultLanguage: 'en',
  baseUrl: '',
  senderName: 'Canvass',
  senderAddress: 'canvass@localhost',
  cacheMegabytes: 256,
  hideForbidden: true,
  showErrorsToRespondents: false,
  errorMailAddress: '',
  errorMailIntervalMinutes: 60,
  mailsPerMinute: 6000,
};

const FRESH_MS = 5000;

/** A service's view of the system settings. What was last read holds while identity is away. */
export class SystemSettings {
  private last = DEFAULT_SETTINGS;
  private askedAt = 0;

  constructor(private readonly service: Service) {}

  /** Has every service read them again now. */
  announceChange(): void {
    this.service.host.bus.broadcast('settings', true);
  }

  follow(): void {
    this.service.host.bus.listen('settings', () => void this.read());
  }

  async read(): Promise<Settings> {
    this.askedAt = Date.now();
    const identity = this.service.client('identity', IdentityServiceService);
    this.last = (await identity.getSettings({}, { deadlineMs: 3000 }).catch(() => undefined))?.settings ?? this.last;
    return this.completed();
  }

  /** Never waits, for hot paths: it may be some seconds old, and is refreshed in the background. */
  get known(): Settings {
    if (this.askedAt < Date.now() - FRESH_MS) void this.read();
    return this.completed();
  }

  private completed(): Settings {
    const { config, directory, address, port } = this.service.host;
    const gateway = () => directory.replicasOf('gateway')[0]?.httpAddress ?? hostAndPort(address, port);
    const baseUrl = config.CANVASS_BASE_URL ?? (this.last.baseUrl || `http://${gateway()}`);
    return { ...this.last, baseUrl: baseUrl.replace(/\/+$/, '') };
  }
}
