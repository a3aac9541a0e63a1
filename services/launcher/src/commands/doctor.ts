import { readMailerConfig } from '@canvass/mailer/config';
import { ConfigurationError, configSchema, readEnvironment } from '@canvass/platform';
import type { Finding } from '../doctor/finding';
import { checkMongodb, checkNats, checkPort, checkSmtp } from '../doctor/servers';
import { checkCombination, checkVariables } from '../doctor/settings';

async function checkSurroundings(): Promise<Finding[]> {
  const environment = readEnvironment(configSchema);
  const { SMTP_URL } = readMailerConfig();
  const servers = await Promise.all([
    checkMongodb(environment),
    checkNats(environment),
    checkPort(environment),
    ...(SMTP_URL ? [checkSmtp(SMTP_URL)] : []),
  ]);
  return [...servers, ...checkCombination(environment)];
}

/** Names all that is wrong at once, where a start would stop at the first. It starts no server and changes no data. */
export async function doctor(): Promise<void> {
  const variables = checkVariables();
  // A setting that is not valid has been named above, and leaves nothing sure to try.
  const rest = await checkSurroundings().catch((error: unknown) =>
    error instanceof ConfigurationError ? [] : Promise.reject(error),
  );
  const findings = [...variables, ...rest];
  for (const { level, message } of findings) console.log(`${level.padEnd(8)}${message}`);
  const faults = findings.filter(({ level }) => level === 'fault').length;
  if (faults) throw new ConfigurationError(`\nFaults found: ${faults}.`);
}
