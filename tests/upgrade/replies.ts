import { REPOSITORY, type ApiClient } from '@canvass/platform/testing';

export const RELEASES = `${REPOSITORY}tests/upgrade/fixtures/`;

/** The replies by path, without the instance's address, which differs from run to run. */
export async function readAll(client: ApiClient, paths: string[]): Promise<Record<string, unknown>> {
  const replies = await Promise.all(paths.map(async (path) => [path, await client.get(path)]));
  return JSON.parse(JSON.stringify(Object.fromEntries(replies)).replace(/http:\/\/127\.0\.0\.1:\d+/g, ''));
}
