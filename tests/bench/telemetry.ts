import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { startHttp } from '@canvass/platform/testing/http';

let tracedBytes = 0;
const collector = await startHttp((_request, body, response) => {
  tracedBytes += body.length;
  response.end('{}');
});

/** Variables for one process: it keeps metrics, and sends every trace to a stand-in for a collector. */
export async function telemetry() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return { OTEL_EXPORTER_OTLP_ENDPOINT: collector.url, CANVASS_METRICS_PORT: String(port) };
}

export const stopCollector = collector.close;

export const assertTraced = () => assert.ok(tracedBytes > 0, 'No trace reached the collector.');
