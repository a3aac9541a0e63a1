import { readPluginsConfig } from './config';
import { service } from './context';
import { eventConsumers } from './events/consumers';
import { startDispatcher, stopDispatcher } from './events/dispatcher';
import { reconcile, stopPlugins } from './host/registry';
import { pluginRoutes } from './host/routes';
import { pluginsRpc } from './host/rpc';
import { webhookRoutes } from './webhooks/routes';

export default service.define({
  routes: [...pluginRoutes, ...webhookRoutes],
  rpc: [pluginsRpc],
  consumers: eventConsumers,
  async start() {
    readPluginsConfig();
    await reconcile();
    service.loop('Following the plugin folder', 1000, reconcile);
    startDispatcher();
  },
  async stop() {
    await stopDispatcher();
    await stopPlugins();
  },
});
