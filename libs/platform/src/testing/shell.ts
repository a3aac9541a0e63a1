import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { onTestFinished } from 'vitest';
import { REPOSITORY, type Variables } from './process';

/** An empty folder outside the repository, for the length of one test. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'canvass-scratch-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function codeBlocks(page: string, language: string): string[] {
  const blocks = readFileSync(join(REPOSITORY, page), 'utf8').matchAll(
    new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'),
  );
  return [...blocks].map(([, code]) => code!);
}

export async function runShell(script: string, cwd: string, variables: Variables = {}): Promise<string> {
  const PATH = `${REPOSITORY}node_modules/.bin:${process.env.PATH}`;
  const env = { ...process.env, PATH, NO_PROXY: '127.0.0.1', no_proxy: '127.0.0.1', FORCE_COLOR: '0', ...variables };
  return (await promisify(execFile)('bash', ['-eo', 'pipefail', '-c', script], { cwd, env, maxBuffer: 2 ** 26 }))
    .stdout;
}
