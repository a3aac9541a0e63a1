// Usage: tsx tests/fuzz/run-targets.ts TARGET[,TARGET…] SEED FIRST_CASE LAST_CASE [MILLISECONDS_PER_CASE]
// Names each case before it runs, so that the last line tells which one hung or ran out of memory.
import { seededRandom } from '@canvass/survey';
import { FileError } from '@canvass/tables';
import { writeSync } from 'node:fs';
import { TARGETS } from './targets';

const [seed, first, last, limit = Infinity] = process.argv.slice(3).map(Number);

for (const name of process.argv[2].split(',')) {
  for (let number = first; number <= last; number++) {
    writeSync(1, `${name} ${seed} ${number}\n`);
    const fault = (what: unknown) => console.error(`Case ${name} ${seed} ${number}:`, what);
    const before = process.cpuUsage();
    try {
      await TARGETS[name](seededRandom(seed, `${name} ${number}`));
    } catch (error) {
      if (!(error instanceof FileError) || /Cannot read prop|is not a function|call stack/.test(error.message))
        fault(error);
    }
    const milliseconds = process.cpuUsage(before).user / 1000;
    if (milliseconds > limit) fault(`took ${milliseconds} ms`);
  }
}
