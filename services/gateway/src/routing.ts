import { MANIFEST_PATH, Problem, SERVICE_NAMES, type ServiceName } from '@canvass/platform';
import type { Host } from '@canvass/platform/cluster/host';
import { openApiDocument } from '@canvass/platform/http/openapi';
import { API_ROOT, bySpecificity, honoPath } from '@canvass/platform/http/route';
import type { ServiceManifest } from '@canvass/platform/service';
import { TrieRouter } from 'hono/router/trie-router';
import type { Upstream } from './upstream';

const BACKENDS = SERVICE_NAMES.filter((name) => name !== 'gateway');
const JOB_PATH = new RegExp(`^${API_ROOT}/jobs/(${BACKENDS.join('|')})-`);

/** Which service serves which path. Each service says so itself, so one can be upgraded without the gateway. */
export class Routing {
  private readonly known = new Map<ServiceName, { release: number; manifest: ServiceManifest }>();
  private api = new TrieRouter<ServiceName>();
  private pages = new Map<string, ServiceName>();
  private refreshing?: Promise<void>;

  constructor(
    private readonly host: Host,
    private readonly upstream: Upstream,
  ) {}

  find(method: string, path: string): ServiceName | undefined {
    if (!path.startsWith(API_ROOT)) return this.pages.get(path.split('/', 2)[1]!);
    const jobOwner = JOB_PATH.exec(path)?.[1] as ServiceName | undefined;
    return jobOwner ?? this.api.match(method === 'HEAD' ? 'GET' : method, path)[0][0]?.[0];
  }

  /** For a path that is not known: it may belong to a service that has only now come up, or not yet. */
  async findAfresh(method: string, path: string): Promise<ServiceName> {
    await this.refresh();
    const service = this.find(method, path);
    if (service) return service;
    const missing = BACKENDS.filter((name) => !this.known.has(name));
    if (missing.length) throw new Problem('unavailable', `These services have not started: ${missing.join(', ')}.`);
    throw new Problem('not-found', 'There is nothing at this address.');
  }

  /** Respondents come first: a gateway is of use as soon as it can reach the runtime. */
  async faults(): Promise<string[]> {
    await this.refresh();
    return this.known.has('runtime') || this.host.services.size ? [] : ['no runtime has been found'];
  }

  async document() {
    await this.refresh();
    return openApiDocument([...this.known.values()].map(({ manifest }) => manifest));
  }

  private refresh(): Promise<void> {
    return (this.refreshing ??= Promise.all(BACKENDS.map((name) => this.learn(name)))
      .then((changes) => (changes.includes(true) ? this.rebuild() : undefined))
      .finally(() => (this.refreshing = undefined)));
  }

  private async learn(name: ServiceName): Promise<boolean> {
    const local = this.host.services.get(name);
    const reachable = this.host.directory.replicasOf(name).filter((replica) => replica.httpAddress);
    if (!local && !reachable.length) return false;
    const release = local ? 0 : reachable.reduce((sum, replica) => sum + replica.startedAt, 0);
    if (this.known.get(name)?.release === release) return false;
    const manifest = local ? local.manifest() : await this.ask(name).catch(() => undefined);
    if (manifest) this.known.set(name, { release, manifest });
    return Boolean(manifest);
  }

  private async ask(name: ServiceName): Promise<ServiceManifest | undefined> {
    const reply = await this.upstream.send(name, new Request(`http://${name}${MANIFEST_PATH}`), {
      address: '',
      secure: false,
    });
    return reply.ok ? ((await reply.json()) as ServiceManifest) : undefined;
  }

  private rebuild(): void {
    this.api = new TrieRouter();
    this.pages = new Map();
    const routes = [...this.known].flatMap(([service, { manifest }]) => {
      for (const prefix of manifest.pagePrefixes) this.pages.set(prefix, service);
      return Object.entries(manifest.paths).map(([path, operations]) => ({ service, path, operations }));
    });
    for (const { service, path, operations } of routes.sort(bySpecificity)) {
      for (const method of Object.keys(operations))
        this.api.add(method.toUpperCase(), API_ROOT + honoPath(path), service);
    }
  }
}
