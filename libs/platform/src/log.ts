import { EventEmitter } from 'node:events';
import { pino } from 'pino';

const withoutCredentials = (text = '') => text.replace(/(\/\/)[^/@\s]+@/g, '$1***@');

/** Tells of each logged error by its message alone, for the operator's error mail. */
export const loggedErrors = new EventEmitter<{ logged: [service: string, message: string] }>();

export const rootLog = pino({
  base: undefined,
  timestamp: pino.stdTimeFunctions.isoTime,
  formatters: { level: (level) => ({ level }) },
  serializers: {
    // Client libraries hang requests, with their secrets, on errors: keep the three safe parts only.
    err: (error: unknown) =>
      error instanceof Error
        ? { type: error.name, message: withoutCredentials(error.message), stack: withoutCredentials(error.stack) }
        : { message: withoutCredentials(String(error)) },
  },
  hooks: {
    logMethod(args, write, level) {
      if (level >= pino.levels.values.error!) {
        const message = args.find((arg) => typeof arg === 'string') ?? 'An error was logged';
        loggedErrors.emit('logged', String(this.bindings().service ?? 'canvass'), message);
      }
      write.apply(this, args);
    },
  },
});
