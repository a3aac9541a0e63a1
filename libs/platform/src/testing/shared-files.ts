import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from './process';

/** A path in the public data beside the repository. Use with `test.skipIf(!hasSharedData)`. */
export const sharedData = (path = '') => join(REPOSITORY, '../shared/data', path);
export const hasSharedData = existsSync(sharedData());
export const sharedFile = (path: string) => readFileSync(sharedData(path));
export const sharedJson = (path: string) => JSON.parse(String(sharedFile(path)));
