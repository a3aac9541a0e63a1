import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { IS_LONG, SEED } from './extent';
import { TARGETS } from './targets';

const NAMES = Object.keys(TARGETS);
const [CASES, MILLISECONDS_PER_CASE] = IS_LONG ? [Number(process.env.FUZZ_CASES ?? 10_000), 3_000] : [60, Infinity];
const timeout = IS_LONG ? 900_000 : 170_000;

test.each(IS_LONG ? NAMES : [NAMES.join()])(
  'damaged input gives a result or a named error: %s',
  { timeout },
  (names) => {
    const node = ['--max-old-space-size=384', '--import', 'tsx', 'tests/fuzz/run-targets.ts'];
    const args = [...node, names, ...[SEED, 1, CASES, MILLISECONDS_PER_CASE].map(String)];
    const { stdout, stderr, status } = spawnSync(process.execPath, args, {
      encoding: 'utf8',
      timeout,
      maxBuffer: 2 ** 26,
    });
    expect({ faults: stderr.slice(0, 5_000), lastCase: stdout.trim().split('\n').at(-1), status }).toEqual({
      faults: '',
      lastCase: `${names.split(',').at(-1)} ${SEED} ${CASES}`,
      status: 0,
    });
  },
);
