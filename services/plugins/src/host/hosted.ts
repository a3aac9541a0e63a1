import { isOutage, parseInput, Problem, VERSION } from '@canvass/platform';
import semver from 'semver';
import { service } from '../context';
import { apiFor } from './api';
import { checkValues, descriptionSchema, type Description } from './description';
import { Plugins, settingsOf, type StoredPlugin } from './model';
import { Sandbox } from './sandbox';

export const PLUGIN_STATUSES = ['running', 'disabled', 'needs-setup', 'error'] as const;

const LONGEST_REST_MS = 300_000;

function completeSettings({ settings }: Description, stored: StoredPlugin) {
  try {
    return checkValues(settings, settingsOf(stored));
  } catch {
    return undefined;
  }
}

/** One plugin on this replica. After a crash it is started again, with a longer rest each time. */
export class Hosted {
  status: (typeof PLUGIN_STATUSES)[number] = 'disabled';
  description?: Description;
  /** Whether others must reckon with it, even while it is down. */
  inForce = false;
  private sandbox?: Sandbox;
  private generation = -1;
  private failures = 0;
  private retryAt = 0;

  constructor(
    readonly id: string,
    private readonly file: string,
  ) {}

  isCurrent({ generation }: StoredPlugin): boolean {
    return generation === this.generation && (this.status !== 'error' || Date.now() < this.retryAt);
  }

  /** `loginProvider` is the other plugin that provides logins, if there is one. */
  async restart(stored: StoredPlugin, loginProvider: string | undefined): Promise<void> {
    await this.stop();
    if (stored.generation !== this.generation) this.failures = 0;
    this.generation = stored.generation;
    this.description = stored.description;
    if (!stored.enabled) return this.rest('disabled');
    this.inForce = !(loginProvider && this.description?.login);
    const sandbox = new Sandbox(this.file, apiFor(this.id));
    try {
      const description = (this.description = parseInput(descriptionSchema, await sandbox.call('describe')));
      const { canvass } = description.manifest;
      if (!semver.satisfies(VERSION, canvass)) throw this.unfit(`It needs Canvass ${canvass}, and this is ${VERSION}.`);
      if (description.login && loginProvider)
        throw this.unfit(`There can be one login provider only, and "${loginProvider}" is it.`);
      await Plugins.updateOne({ _id: this.id }, { description });
      const settings = completeSettings(description, stored);
      if (!settings) return this.rest('needs-setup', sandbox);
      await sandbox.call('start', settings);
    } catch (error) {
      await sandbox.kill('It could not start.');
      return this.fail((error as Error).message);
    }
    [this.sandbox, this.status] = [sandbox, 'running'];
    const startedAt = Date.now();
    void sandbox.ended.then((cause) => {
      if (this.sandbox !== sandbox) return;
      this.sandbox = undefined;
      if (Date.now() - startedAt > LONGEST_REST_MS) this.failures = 0;
      return this.fail(cause);
    });
  }

  async stop(): Promise<void> {
    const { sandbox } = this;
    this.sandbox = undefined;
    await sandbox?.call('stop').catch((error: Error) => this.note(error.message));
    await sandbox?.kill('It was stopped.');
  }

  /** Whatever goes wrong in the plugin comes back as a 503 that names it. */
  async call<T>(method: string, ...args: unknown[]): Promise<T> {
    const failed = (detail: string) =>
      new Problem('unavailable', `The plugin "${this.id}" ${detail}`, { code: 'plugin-failed' });
    if (!this.sandbox) throw failed('is not running.');
    return this.sandbox.call<T>(method, ...args).catch(async ({ message }: Error) => {
      await this.note(message);
      throw failed('failed. The plugin list has the reason.');
    });
  }

  private unfit(message: string): Error {
    this.inForce = false;
    return new Error(message);
  }

  private async rest(status: Hosted['status'], sandbox?: Sandbox): Promise<void> {
    [this.status, this.inForce] = [status, false];
    await sandbox?.kill('It is not needed.');
  }

  private async fail(message: string): Promise<void> {
    this.status = 'error';
    this.retryAt = Date.now() + Math.min(1000 * 2 ** this.failures++, LONGEST_REST_MS);
    service.log.error({ plugin: this.id, cause: message }, `The plugin ${this.id} stopped`);
    await this.note(message);
  }

  private async note(message: string): Promise<void> {
    await Plugins.updateOne({ _id: this.id }, { lastError: { message: message.slice(0, 1000), at: new Date() } }).catch(
      (error: unknown) => {
        if (!isOutage(error)) throw error;
      },
    );
  }
}
