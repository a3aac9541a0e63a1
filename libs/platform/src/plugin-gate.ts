import { PluginRolesChanged, PluginsServiceService } from '@canvass/contracts/plugins/v1/plugins';
import type { HookData } from '@canvass/plugin-sdk';
import { consume } from './events/consumers';
import { isOutage } from './problem';
import type { Service } from './service';

const PATIENT = { deadlineMs: 60_000 };

/** Lets plugins have their say. While their service is away, only what a plugin takes part in is held up. */
export class PluginGate {
  private readonly roles;
  private readonly plugins;
  /** Belongs among the service's consumers. */
  readonly consumer;

  constructor(service: Service) {
    this.roles = service.db.model<{ _id: string; roles: string[] }>('plugin_roles');
    this.plugins = service.client('plugins', PluginsServiceService);
    this.consumer = consume(PluginRolesChanged, ({ roles, at }) => {
      const newer = {
        roles: { $cond: [{ $gt: ['$at', at] }, '$roles', { $literal: roles }] },
        at: { $max: ['$at', at] },
      };
      return this.roles.updateOne({ _id: 'all' }, [{ $set: newer }], { upsert: true, updatePipeline: true });
    });
  }

  /** Throws when a plugin vetoes the action. */
  async before<H extends keyof HookData>(hook: H, data: HookData[H]): Promise<void> {
    await this.unlessUnused(hook, this.plugins.runHook({ hook, dataJson: JSON.stringify(data) }, PATIENT));
  }

  /** The login provider's verdict; undefined when there is none. */
  async checkLogin(login: string, password: string) {
    const verdict = await this.unlessUnused('login', this.plugins.checkLogin({ login, password }, PATIENT));
    return verdict?.provided ? verdict : undefined;
  }

  private unlessUnused<T>(role: string, call: Promise<T>): Promise<T | undefined> {
    return call.catch(async (error: unknown) => {
      if (
        !isOutage(error) ||
        (error as { options?: { code?: string } }).options?.code ||
        (await this.roles.exists({ roles: role }))
      )
        throw error;
      return undefined;
    });
  }
}
