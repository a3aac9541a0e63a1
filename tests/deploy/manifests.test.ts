import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { configSchema, readEnvironment, SERVICE_NAMES } from '@canvass/platform';
import { afterAll, describe, expect, test } from 'vitest';
import { parse, parseAllDocuments } from 'yaml';

/** `make test` installs these from tests/requirements.txt. */
const TOOLS = '.cache/python/bin';
const hasTools = ['hadolint', 'kubectl', 'kubernetes-validate', 'check-jsonschema'].every((tool) =>
  existsSync(join(TOOLS, tool)),
);
const tool = (name: string, ...args: string[]) => String(execFileSync(join(TOOLS, name), args));
const documentsOf = (yaml: string) => parseAllDocuments(yaml).map((document) => document.toJS());

const folder = mkdtempSync(join(tmpdir(), 'canvass-deploy-'));
afterAll(() => rmSync(folder, { recursive: true }));

test.skipIf(!hasTools)('the Dockerfile passes hadolint', () => {
  expect(tool('hadolint', 'Dockerfile')).toBe('');
});

describe('docker-compose.yml', () => {
  const text = readFileSync('docker-compose.yml', 'utf8');

  test.skipIf(!hasTools)('fits the Compose specification', () => {
    writeFileSync(join(folder, 'compose.json'), JSON.stringify(parse(text, { merge: true })));
    expect(tool('check-jsonschema', '--builtin-schema', 'vendor.compose-spec', join(folder, 'compose.json'))).toContain(
      'ok',
    );
  });

  test('gives every service a valid configuration from the generated secrets, and has no default secret', () => {
    execFileSync('sh', ['deploy/make-env.sh', join(folder, 'env')]);
    const secrets = Object.fromEntries(
      readFileSync(join(folder, 'env'), 'utf8')
        .trim()
        .split('\n')
        .map((line) => line.split('=')),
    );
    expect(new Set(Object.values(secrets)).size).toBe(Object.keys(secrets).length);
    const filled = text.replace(/\$\{(\w+):([?-])([^}]*)\}/g, (_, name, kind, fallback) => {
      expect(name in secrets, name).toBe(kind === '?');
      return secrets[name] ?? fallback;
    });
    const { services } = parse(filled, { merge: true });
    for (const name of SERVICE_NAMES) {
      const { command, environment, ports, healthcheck, read_only } = services[name];
      expect({ command, read_only, isPublished: Boolean(ports) }).toEqual({
        command: ['start', name],
        read_only: true,
        isPublished: name === 'gateway',
      });
      expect(healthcheck.test.join()).toContain('/readyz');
      const config = readEnvironment(configSchema, environment);
      expect(config.CANVASS_PEERS).toHaveLength(SERVICE_NAMES.length - 1);
      expect(new URL(config.MONGODB_URI).username).toBe(name === 'gateway' ? '' : `canvass_${name}`);
    }
  });
});

test.skipIf(!hasTools).each(['production', 'trial'])(
  'the %s overlay fits the Kubernetes schemas, and its references resolve',
  (overlay) => {
    const rendered = tool('kubectl', 'kustomize', `k8s/overlays/${overlay}`);
    writeFileSync(join(folder, `${overlay}.yaml`), rendered);
    tool('kubernetes-validate', '--strict', join(folder, `${overlay}.yaml`));

    const resources = documentsOf(rendered);
    const find = (kind, name) => resources.find((one) => one.kind === kind && one.metadata.name === name);
    const secrets = documentsOf(String(execFileSync('sh', ['deploy/make-env.sh', '--kubernetes'])));
    const secret = (name) => secrets.find(({ metadata }) => metadata.name === name)?.stringData;
    expect(resources.filter(({ kind }) => kind === 'Secret')).toEqual([]);
    for (const name of SERVICE_NAMES) {
      const { metadata, spec } = find('Deployment', `canvass-${name}`).spec.template;
      const [{ image, env, envFrom, securityContext, readinessProbe, resources: size }] = spec.containers;
      expect(image).toContain(`canvass/${name}:`);
      expect(find('Service', `canvass-${name}`).spec.selector).toEqual(metadata.labels);
      expect(find('PodDisruptionBudget', `canvass-${name}`).spec.selector.matchLabels).toEqual(metadata.labels);
      expect([securityContext.readOnlyRootFilesystem, readinessProbe.httpGet.path, Object.keys(size.limits)]).toEqual([
        true,
        '/readyz',
        ['cpu', 'memory'],
      ]);

      const database = env.find((one) => one.name === 'MONGODB_URI').valueFrom.secretKeyRef;
      expect(database.key).toBe(name);
      const sources = envFrom.map(({ configMapRef, secretRef }) =>
        configMapRef ? find('ConfigMap', configMapRef.name).data : secret(secretRef.name),
      );
      const config = readEnvironment(
        configSchema,
        Object.assign({ MONGODB_URI: secret(database.name)[name] }, ...sources),
      );
      expect([config.MONGODB_URI, config.NATS_URL, config.CANVASS_SECRET]).not.toContain(undefined);
      for (const peer of config.CANVASS_PEERS) expect(find('Service', peer.split(/[=:]/)[1]), peer).toBeDefined();
    }
    for (const name of ['gateway', 'runtime'])
      expect(find('HorizontalPodAutoscaler', `canvass-${name}`).spec.scaleTargetRef.name).toBe(`canvass-${name}`);
  },
);
