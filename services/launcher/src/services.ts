import type { Service, ServiceName } from '@canvass/platform';

type Loader = () => Promise<{ default: Service }>;

/** Each service loads only in a process that runs it. */
export const SERVICES: Record<Exclude<ServiceName, 'gateway'>, Loader> = {
  identity: () => import('@canvass/identity'),
  authoring: () => import('@canvass/authoring'),
  runtime: () => import('@canvass/runtime'),
  invitations: () => import('@canvass/invitations'),
  panel: () => import('@canvass/panel'),
  reporting: () => import('@canvass/reporting'),
  portals: () => import('@canvass/portals'),
  mailer: () => import('@canvass/mailer'),
  plugins: () => import('@canvass/plugins'),
};

export async function loadServices(names: string[] = Object.keys(SERVICES)): Promise<Service[]> {
  const wanted = Object.entries(SERVICES).filter(([name]) => names.includes(name));
  return Promise.all(wanted.map(async ([, load]) => (await load()).default));
}
