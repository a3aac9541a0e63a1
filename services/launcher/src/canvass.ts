#!/usr/bin/env node
import { VERSION } from '@canvass/platform/build-info';
import { ConfigurationError } from '@canvass/platform/config';

interface Command {
  usage: string;
  does: string;
  run(args: string[]): Promise<void>;
}

const COMMANDS: Record<string, Command> = {
  start: {
    usage: '[service…]',
    does: 'Run every service, or the named ones',
    run: async (args) => (await import('./commands/start')).start(args),
  },
  backup: {
    usage: 'FILE',
    does: 'Copy all data as it is at one moment, even while running',
    run: async (args) => (await import('./commands/backup')).backup(args),
  },
  restore: {
    usage: 'FILE [--replace]',
    does: 'Load a backup into an instance that is not running',
    run: async (args) => (await import('./commands/restore')).restore(args),
  },
  doctor: {
    usage: '',
    does: 'Name what is wrong with the configuration',
    run: async () => (await import('./commands/doctor')).doctor(),
  },
  provision: {
    usage: '',
    does: 'Give each service a MongoDB user for its own database',
    run: async () => (await import('./commands/provision')).provision(),
  },
  'reset-password': {
    usage: 'LOGIN',
    does: 'Give a user a new password, and print it',
    run: async (args) => (await import('./commands/reset-password')).resetPassword(args),
  },
  openapi: {
    usage: '',
    does: 'Print the OpenAPI document',
    run: async () => (await import('./commands/openapi')).openapi(),
  },
};

function help(): string {
  const lines = Object.entries(COMMANDS).map(([name, { usage, does }]) => `  ${`${name} ${usage}`.padEnd(28)}${does}`);
  return `Canvass ${VERSION}\n\nUsage: canvass COMMAND\n\n${lines.join('\n')}\n\nSettings come from the environment.`;
}

/** What an operator can mend gets a sentence, and anything else its stack. */
function explained(error: unknown): unknown {
  if (error instanceof ConfigurationError) return error.message;
  const { codeName, message } = error as Error & { codeName?: string };
  if (codeName !== 'Unauthorized') return error;
  return `MongoDB refuses the user in MONGODB_URI: ${message.split(' to execute')[0]}. Run \`canvass doctor\`.`;
}

const [name = '--help', ...args] = process.argv.slice(2);
try {
  if (name === '--version') console.log(VERSION);
  else if (['--help', '-h', 'help'].includes(name) || args.includes('--help')) console.log(help());
  else if (Object.hasOwn(COMMANDS, name)) await COMMANDS[name]!.run(args);
  else throw new ConfigurationError(`There is no command "${name}".\n\n${help()}`);
  process.exit(0);
} catch (error) {
  console.error(explained(error));
  process.exit(1);
}
