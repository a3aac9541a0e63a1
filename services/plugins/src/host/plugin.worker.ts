import type { Canvass, Plugin, PluginEvent, SurveyResponse, User, Validator, Values } from '@canvass/plugin-sdk';
import { pathToFileURL } from 'node:url';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { Wire, type Message } from './wire';

const [file, megabytes] = process.argv.slice(2) as [string, string];

/** The plugin gets a thread, so that this one can still end the process when it spins or grows, or its host dies. */
function watch(): void {
  const thread = new Worker(new URL(import.meta.url), { argv: [file, megabytes] });
  const end = (cause: string) => process.send!({ cause }, () => process.kill(process.pid, 'SIGKILL'));
  thread.on('message', (message: Message) => process.send!(message));
  thread.on('error', (error) => end(`It threw outside any call: ${error instanceof Error ? error.message : error}`));
  thread.on('exit', () => end('It ended its own process.'));
  process.on('message', (message) => thread.postMessage(message));
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  // Ctrl+C reaches the whole group, and it is the host that decides when to stop.
  process.on('SIGINT', () => {});
  setInterval(
    () => process.memoryUsage.rss() > +megabytes * 2 ** 20 && end(`It used more than ${megabytes} MB of memory.`),
    100,
  );
}

function serve(): void {
  let plugin: Plugin;
  const methods = {
    async describe() {
      plugin = ((await import(pathToFileURL(file).href)) as { default?: Plugin }).default ?? ({} as Plugin);
      // As JSON it loses its functions, and keeps all that describes them.
      return JSON.parse(
        JSON.stringify({ ...plugin, hooks: Object.keys(plugin.before ?? {}), login: Boolean(plugin.login) }),
      ) as unknown;
    },
    async start(settings: Values) {
      canvass.settings = settings;
      await plugin.start?.(canvass);
    },
    stop: async () => void (await plugin.stop?.(canvass)),
    async deliver(listeners: number[], event: PluginEvent) {
      for (const index of listeners) await plugin.listeners![index]!.handle(event, canvass);
    },
    hook: (name: 'user.delete', data: never) => plugin.before![name]!(data, canvass),
    login: (credentials: never) => plugin.login!(credentials, canvass),
    validate: (name: string, given: Parameters<Validator['validate']>[0]) =>
      plugin.validators![name]!.validate(given, canvass),
    mayUse: (name: string, user: User) => plugin.functions![name]!.mayUse(user, canvass),
    run: (name: string, values: Values, user: User) => plugin.functions![name]!.run(values, user, canvass),
  };
  const wire = new Wire((message) => parentPort!.postMessage(message), methods);
  const canvass: Canvass = {
    settings: {},
    log: (message) => wire.call('log', String(message)),
    listSurveys: () => wire.call('listSurveys'),
    getSurvey: (id) => wire.call('getSurvey', id),
    setAttributes: (...args) => wire.call('setAttributes', ...args),
    sendMail: (mail) => wire.call('sendMail', mail),
    async *responses(surveyId) {
      const reading = await wire.call<string>('openResponses', surveyId);
      try {
        for (let batch; (batch = await wire.call<SurveyResponse[] | undefined>('readResponses', reading));)
          yield* batch;
      } finally {
        await wire.call('closeResponses', reading);
      }
    },
  };
  parentPort!.on('message', (message: Message) => void wire.receive(message));
}

if (isMainThread) watch();
else serve();
