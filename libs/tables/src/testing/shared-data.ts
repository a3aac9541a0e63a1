import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Public test data lies beside the repository, as its licences keep it out. Tests that need it skip without it. */
export const sharedData = fileURLToPath(new URL('../../../../../shared/data/', import.meta.url));
export const hasSharedData = existsSync(sharedData);
export const sharedFile = (path: string) => readFileSync(sharedData + path);
export const sharedJson = (path: string) => JSON.parse(sharedFile(path).toString());
