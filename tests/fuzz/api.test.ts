import { REPOSITORY, sharedInstance, startInstance } from '@canvass/platform/testing';
import { startHttp } from '@canvass/platform/testing/http';
import { scratchFolder } from '@canvass/platform/testing/shell';
import { startSmtp } from '@canvass/platform/testing/smtp';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { IS_LONG, SEED } from './extent';
import { describeWorld } from './world';

const EXAMPLES = process.env.FUZZ_EXAMPLES ?? '25';
const CHECKS = 'not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance';

const { paths } = await sharedInstance().admin.get('/openapi.json');
const operations = Object.entries(paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, { tags }]) => ({ name: `${method.toUpperCase()} ${path}`, service: tags[0] })),
);

/** What is deleted is gone for the other operations, so parts are deleted after those, and wholes after parts. */
const roundOf = ({ name }) => (!name.startsWith('DELETE') ? 0 : /\}\/./.test(name) ? 1 : 2);

async function schemathesis(url, folder, headers, names) {
  const args = [
    ...['run', `${url}/api/v1/openapi.json`, '--checks', CHECKS, '--phases', 'fuzzing', '--continue-on-failure'],
    ...['--max-examples', EXAMPLES, '--seed', String(SEED), '--request-timeout', '60', '--max-redirects', '0'],
    ...['--suppress-health-check', 'all', '--no-shrink', '--generation-database', 'none', '--no-color'],
    ...Object.entries(headers).flatMap(([name, value]) => ['--header', `${name}: ${value}`]),
    ...names.flatMap((name) => ['--include-name', name]),
  ];
  const env = { FUZZ_FOLDER: folder, FUZZ_SEED: String(SEED), SCHEMATHESIS_HOOKS: `${REPOSITORY}tests/fuzz/hooks.py` };
  const command = `${REPOSITORY}.cache/schemathesis/bin/schemathesis`;
  const child = spawn(command, args, {
    cwd: folder,
    env: { ...env, PYTHONDONTWRITEBYTECODE: '1' },
    timeout: 1_200_000,
  });
  const [output, errors, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return status === 0 ? [] : [output + errors];
}

describe.runIf(IS_LONG)('generated requests get no server error and no reply outside its schema', () => {
  test.each([...new Set(operations.map(({ service }) => service))])(
    'from %s',
    { timeout: 3_600_000 },
    async (service) => {
      const ways = Object.values(networkInterfaces()).flat();
      expect(
        ways.filter(({ internal }) => !internal),
        'Use make fuzz, which leaves only loopback',
      ).toEqual([]);

      const folder = scratchFolder();
      const canvass = await startInstance({
        CANVASS_PLUGINS: `${REPOSITORY}examples/plugins`,
        CANVASS_LOCAL_LOGINS: 'admin',
      });
      const web = await startHttp((_request, _body, response) => response.end('email\ncy@example.org\n'));
      const smtp = await startSmtp();
      onTestFinished(() => Promise.all([canvass.stop(), web.close(), smtp.close()]));
      const headers = await describeWorld(canvass, folder, { url: web.url, smtpPort: smtp.port });

      const own = operations.filter((operation) => operation.service === service);
      const failures = [];
      for (const round of [0, 1, 2]) {
        const names = own.filter((operation) => roundOf(operation) === round).map(({ name }) => name);
        if (names.length) failures.push(...(await schemathesis(canvass.url, folder, headers, names)));
      }
      const calls = readFileSync(join(folder, 'calls.tsv'), 'utf8');
      const refused = own.filter(({ name }) => !calls.includes(`${name}\t2`)).map(({ name }) => name);
      console.log(
        `${service}: ${calls.split('\n').length - 1} requests to ${own.length} operations. Always refused:`,
        refused,
      );
      const logged = canvass.log.split('\n').filter((line) => line.includes('"level":"error"'));
      expect([...failures, ...logged.slice(0, 20)].join('\n')).toBe('');
      expect(own.filter(({ name }) => !calls.includes(`${name}\t`))).toEqual([]);
    },
  );
});
