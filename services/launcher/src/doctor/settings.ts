import { accessSync, constants, existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { gatewayEnvironment } from '@canvass/gateway/config';
import { mailerEnvironment } from '@canvass/mailer/config';
import { configSchema, readEnvironment, type Environment } from '@canvass/platform';
import { pluginsEnvironment } from '@canvass/plugins/config';
import { memoryEnvironment } from '@canvass/reporting/copy/config';
import { fault, ok, warning, type Finding } from './finding';

const SCHEMAS = [configSchema, gatewayEnvironment, mailerEnvironment, memoryEnvironment, pluginsEnvironment];
const READ_ELSEWHERE = [
  'CANVASS_ADMIN_PASSWORD',
  'CANVASS_LOCAL_LOGINS',
  'CANVASS_MONGODB_MIRROR',
  'CANVASS_NATS_MIRROR',
  'CANVASS_LISTEN',
];

/** Names every variable that is not valid, or not known. It never prints a value. */
export function checkVariables(): Finding[] {
  const faults = SCHEMAS.flatMap((schema) => {
    try {
      readEnvironment(schema);
      return [];
    } catch (error) {
      return (error as Error).message
        .split('\n')
        .slice(1)
        .map((line) => fault(line.trim()));
    }
  });
  const known = new Set([...SCHEMAS.flatMap((schema) => Object.keys(schema.shape)), ...READ_ELSEWHERE]);
  const strangers = Object.keys(process.env).filter((name) => name.startsWith('CANVASS_') && !known.has(name));
  return [
    ...(faults.length ? faults : [ok('Every setting is valid.')]),
    ...strangers.map((name) => warning(`${name} is not a setting of Canvass. Is it misspelt?`)),
  ];
}

function checkDataFolder(path: string): Finding {
  let nearest = resolve(path);
  while (!existsSync(nearest)) nearest = dirname(nearest);
  try {
    accessSync(`${nearest}/.`, constants.W_OK);
    return ok(`CANVASS_DATA (${resolve(path)}) can be written.`);
  } catch {
    return fault(`CANVASS_DATA cannot be written: ${nearest} is not a folder that this user may write to.`);
  }
}

/** Settings that are valid one by one, and do not go together. */
export function* checkCombination(environment: Environment): Generator<Finding> {
  const { HOST, CANVASS_BASE_URL, CANVASS_SECRET, MONGODB_URI, NATS_URL } = environment;
  const isLocal = (host: string) => ['127.0.0.1', '::1', '[::1]', 'localhost'].includes(host);
  if (!MONGODB_URI || !NATS_URL || !CANVASS_SECRET) yield checkDataFolder(environment.CANVASS_DATA);
  if (MONGODB_URI && !CANVASS_SECRET) {
    yield warning(
      'CANVASS_SECRET is not set, so it is kept in CANVASS_DATA. A process with another folder cannot join this one.',
    );
  }
  if (!CANVASS_BASE_URL && !isLocal(HOST)) {
    yield warning(
      'CANVASS_BASE_URL is not set. Unless the address is set under Setup, links in mail name this machine by its IP address.',
    );
  }
  if (CANVASS_BASE_URL?.startsWith('http:') && !isLocal(new URL(CANVASS_BASE_URL).hostname)) {
    yield warning('CANVASS_BASE_URL is not https, so passwords and answers travel unencrypted.');
  }
  if (CANVASS_BASE_URL?.startsWith('https:') && !process.env.CANVASS_TRUSTED_PROXIES) {
    yield warning(
      'Https implies a proxy, but CANVASS_TRUSTED_PROXIES is empty. At the gateway every visitor then has its address.',
    );
  }
  if (!process.env.SMTP_URL && !process.env.MAILJET_API_KEY) {
    yield warning(
      'Neither SMTP_URL nor MAILJET_API_KEY is set here. Unless a mail server is set under Setup, mail stays in the local inbox.',
    );
  }
}
