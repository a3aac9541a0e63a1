import { Service } from '@canvass/platform';
import { PluginGate } from '@canvass/platform/plugin-gate';

export const service = new Service('identity');
export const plugins = new PluginGate(service);
