import mongoose from 'mongoose';
import { newId } from '../ids';
import { ApiClient, eventually } from './client';
import { CanvassProcess, type Variables } from './process';

export const ADMIN_PASSWORD = 'a long test password';
const USER_PASSWORD = 'another long password';

export interface InstanceAddress {
  url: string;
  token: string;
  variables: Variables;
}

export interface TestGrant {
  type: string;
  id: string;
  permissions: string[];
}

/** A running Canvass, as tests see it. */
export class Instance {
  readonly url: string;
  readonly variables: Variables;
  readonly admin: ApiClient;
  readonly stranger: ApiClient;

  constructor({ url, token, variables }: InstanceAddress) {
    this.url = url;
    this.variables = variables;
    this.admin = new ApiClient(url, token);
    this.stranger = new ApiClient(url);
  }

  /** A new user, signed in, with the grants given. */
  async newUser(grants: TestGrant[] = [], profile: object = {}) {
    const login = `user-${newId(8)}`;
    const account = { login, password: USER_PASSWORD, email: `${login}@example.org`, ...profile };
    const { id } = await this.admin.post('/users', account);
    for (const { type, id: resourceId, permissions } of grants) {
      await this.admin.post('/grants', { userIds: [id], type, resourceIds: [resourceId], permissions });
    }
    const { token } = await this.stranger.post('/tokens', {
      login: account.login,
      password: account.password,
      name: 'test',
    });
    return Object.assign(new ApiClient(this.url, token), account, { id: id as string });
  }

  /** Creates and publishes a survey as the superuser. */
  async publish(survey: object): Promise<{ id: string; url: string; version: number }> {
    const { id } = await this.admin.post('/surveys', survey);
    return { id, ...(await this.admin.post(`/surveys/${id}/publish`)) };
  }

  /** Waits for a mail in the local inbox, and returns the newest that matches. */
  mailTo(address: string, subject = /./): Promise<{ subject: string; text: string; html: string }> {
    return eventually(async () => {
      const { items } = await this.admin.get(`/mail/inbox?to=${encodeURIComponent(address)}`);
      const mail = items.find((item: { subject: string }) => subject.test(item.subject));
      return mail && this.admin.get(`/mail/inbox/${mail.id}`);
    });
  }

  /** Looks into a service's database, for what the API cannot show. */
  async inDatabase<T>(service: string, look: (db: mongoose.mongo.Db) => Promise<T>): Promise<T> {
    const client = await mongoose.mongo.MongoClient.connect(this.variables.MONGODB_URI!);
    try {
      return await look(client.db(`${this.variables.CANVASS_NAMESPACE ?? 'canvass'}_${service}`));
    } finally {
      await client.close();
    }
  }
}

export function adminToken(url: string): Promise<string> {
  const credentials = { login: 'admin', password: ADMIN_PASSWORD, name: 'test' };
  return eventually(async () => (await new ApiClient(url).post('/tokens', credentials)).token);
}

/** The instance that all test files share. Leave its settings and other tests' data alone. */
export function sharedInstance(): Instance {
  return new Instance(JSON.parse(process.env.TEST_INSTANCE!));
}

/** An instance with processes of its own, for tests that change settings, add replicas or kill something. */
export class OwnInstance extends Instance {
  readonly processes: CanvassProcess[] = [];

  /** One more process on the same data. */
  async addProcess(services: string[], variables: Variables = {}): Promise<CanvassProcess> {
    const added = new CanvassProcess(['start', ...services], { ...this.variables, ...variables });
    this.processes.push(added);
    await added.ready();
    return added;
  }

  get log(): string {
    return this.processes.map(({ output }) => output).join('');
  }

  async stop(): Promise<void> {
    await Promise.all(this.processes.map((started) => started.stop('SIGKILL')));
  }
}

/** Starts a fresh Canvass on the shared servers, in a namespace of its own. `services` must hold gateway and identity. */
export async function startInstance(own: Variables = {}, services: string[] = []): Promise<OwnInstance> {
  const variables = { ...sharedInstance().variables, CANVASS_NAMESPACE: `t${newId(8)}`, ...own };
  const first = new CanvassProcess(['start', ...services], variables);
  const url = await first.ready();
  const instance = new OwnInstance({ url, token: await adminToken(url), variables });
  instance.processes.push(first);
  return instance;
}
