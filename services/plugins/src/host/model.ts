import type { Values } from '@canvass/plugin-sdk';
import { service } from '../context';
import type { Description } from './description';

export interface StoredPlugin {
  /** The name of its file or folder. */
  _id: string;
  enabled: boolean;
  /** Raised when every replica is to start it afresh. */
  generation: number;
  /** All of its settings as JSON, encrypted, since some are secrets. */
  sealedSettings?: string;
  /** From its last start, so that its events are kept while it is down. */
  description?: Description;
  lastError?: { message: string; at: Date };
}

export const Plugins = service.db.model<StoredPlugin>('plugins');

const PURPOSE = 'plugin-settings';

export const sealSettings = (values: Values) => service.keys.encrypt(PURPOSE, JSON.stringify(values));
export const settingsOf = ({ sealedSettings = '' }: StoredPlugin) =>
  JSON.parse(service.keys.decrypt(PURPOSE, sealedSettings) ?? '{}') as Values;
