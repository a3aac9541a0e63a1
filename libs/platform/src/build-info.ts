import { fileURLToPath } from 'node:url';

declare const CANVASS_VERSION: string | undefined;

export const VERSION = typeof CANVASS_VERSION === 'string' ? CANVASS_VERSION : '0.0.0';

/** A path in the built product. Every bundled module lies at its top. */
export const builtFile = (name: string) => fileURLToPath(new URL(name, import.meta.url));

/** The built form of `NAME.worker.ts`, for `new Worker(…)`. */
export const workerFile = (name: string) => builtFile(`${name}.worker.js`);
