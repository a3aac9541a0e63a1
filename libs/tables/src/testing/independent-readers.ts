import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const python = fileURLToPath(new URL('../../../../.cache/python/bin/python', import.meta.url));
const script = fileURLToPath(new URL('read.py', import.meta.url));

/** `make test` installs them from tests/requirements.txt. */
export const hasIndependentReaders = existsSync(python);

/** What openpyxl, ReadStat or pypdf finds in a file. */
export function readIndependently(format: 'xlsx' | 'sav' | 'pdf', bytes: Uint8Array) {
  return JSON.parse(execFileSync(python, [script, format], { input: bytes, maxBuffer: 2 ** 28 }).toString());
}
