import { context, metrics, propagation, SpanStatusCode, trace, type Attributes } from '@opentelemetry/api';
import type { Config } from './config';

export type TraceCarrier = Record<string, string>;

let tracing = false;

/** Starts what is configured, and returns how to stop it. The SDKs load only when they are wanted. */
export async function startTelemetry(config: Config, name: string): Promise<() => Promise<void>> {
  const providers: { shutdown(): Promise<void> }[] = [];
  const describe = async () =>
    (await import('@opentelemetry/resources')).resourceFromAttributes({ 'service.name': name });
  if (config.OTEL_EXPORTER_OTLP_ENDPOINT) {
    const { NodeTracerProvider, BatchSpanProcessor } = await import('@opentelemetry/sdk-trace-node');
    const { OTLPTraceExporter } = await import('@opentelemetry/exporter-trace-otlp-http');
    const spanProcessors = [new BatchSpanProcessor(new OTLPTraceExporter())];
    const provider = new NodeTracerProvider({ resource: await describe(), spanProcessors });
    provider.register();
    providers.push(provider);
    tracing = true;
  }
  if (config.CANVASS_METRICS_PORT) {
    const { MeterProvider } = await import('@opentelemetry/sdk-metrics');
    const { PrometheusExporter } = await import('@opentelemetry/exporter-prometheus');
    const readers = [new PrometheusExporter({ host: config.HOST, port: config.CANVASS_METRICS_PORT })];
    const provider = new MeterProvider({ resource: await describe(), readers });
    metrics.setGlobalMeterProvider(provider);
    providers.push(provider);
  }
  return async () => void (await Promise.allSettled(providers.map((provider) => provider.shutdown())));
}

/** Runs work in a span. Names and attributes must hold no answer, address or key. */
export async function traced<T>(name: string, work: () => T | Promise<T>, parent?: TraceCarrier): Promise<T> {
  if (!tracing) return work();
  const within = parent?.traceparent ? propagation.extract(context.active(), parent) : context.active();
  return trace.getTracer('canvass').startActiveSpan(name, {}, within, async (span) => {
    try {
      return await work();
    } catch (error) {
      span.setStatus({ code: SpanStatusCode.ERROR });
      throw error;
    } finally {
      span.end();
    }
  });
}

/** The current trace, to be carried in a header or stored beside an owed event. */
export function currentTrace(): TraceCarrier {
  const carrier: TraceCarrier = {};
  if (tracing) propagation.inject(context.active(), carrier);
  return carrier;
}

export const meter = () => metrics.getMeter('canvass');

/** Reads a figure whenever metrics are collected. Call it once the service starts. */
export function gauge(name: string, description: string, read: () => Promise<number>, labels: Attributes = {}): void {
  meter()
    .createObservableGauge(name, { description })
    .addCallback(async (result) => result.observe(await read(), labels));
}
