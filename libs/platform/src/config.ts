import { z } from 'zod';

export class ConfigurationError extends Error {}

const port = z.coerce.number().int().min(0).max(65535);
export const commaList = z
  .string()
  .default('')
  .transform((text) => text.split(/[\s,]+/).filter(Boolean));

/** Reads environment variables by a schema. An empty variable counts as unset, as compose files leave them. */
export function readEnvironment<T extends z.ZodType>(schema: T, environment = process.env): z.output<T> {
  const result = schema.safeParse(Object.fromEntries(Object.entries(environment).filter(([, value]) => value)));
  if (result.success) return result.data;
  const faults = result.error.issues.map((issue) => `  ${issue.path.join('.')}: ${issue.message}`);
  throw new ConfigurationError(`The configuration is not valid:\n${faults.join('\n')}`);
}

export const configSchema = z.object({
  PORT: port.default(8080),
  HOST: z.string().default('127.0.0.1'),
  CANVASS_DATA: z.string().default('.canvass'),
  CANVASS_BASE_URL: z.url({ protocol: /^https?$/, error: 'must be an http or https address' }).optional(),
  CANVASS_SECRET: z.string().min(32, 'must have at least 32 characters').optional(),
  CANVASS_NAMESPACE: z
    .string()
    .regex(/^[a-z][a-z0-9]{0,30}$/, 'must be lower-case letters and digits')
    .default('canvass'),
  MONGODB_URI: z
    .string()
    .regex(/^mongodb(\+srv)?:\/\//, 'must start with mongodb:// or mongodb+srv://')
    .optional(),
  NATS_URL: z
    .string()
    .regex(/^(nats|tls):\/\//, 'must start with nats:// or tls://')
    .optional(),
  CANVASS_SERVERS_FROM: z.enum(['auto', 'vendor', 'pypi']).default('auto'),
  CANVASS_GRPC_PORT: port.default(0),
  CANVASS_METRICS_PORT: port.optional(),
  CANVASS_ADVERTISE_HOST: z.string().optional(),
  CANVASS_PEERS: commaList.pipe(
    z.array(z.string().regex(/^[a-z]+=[\w.-]+:\d+:\d+$/, 'must be service=host:http:grpc')),
  ),
  CANVASS_ALLOWED_HOSTS: commaList,
  CANVASS_LOG_LEVEL: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
  OTEL_EXPORTER_OTLP_ENDPOINT: z.url().optional(),
});

export type Environment = z.output<typeof configSchema>;

/** The environment once the launcher has filled in the servers and the secret. */
export type Config = Environment & { MONGODB_URI: string; NATS_URL: string; CANVASS_SECRET: string };
