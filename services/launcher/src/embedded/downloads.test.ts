import { startHttp } from '@canvass/platform/testing/http';
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fromVendor } from './downloads';
import { MONGODB, NATS } from './releases';

/** A stand-in for the vendor's site, whose archive holds a text file in place of the program. */
async function vendorOf(release, { honest }) {
  const folder = mkdtempSync(join(tmpdir(), 'canvass-vendor-'));
  mkdirSync(join(folder, 'release/bin'), { recursive: true });
  writeFileSync(join(folder, 'release/bin', release.program), 'the program');
  const archive = execFileSync('tar', ['-cz', 'release'], { cwd: folder });
  const asked = [];
  const site = await startHttp(async ({ url }, _body, response) => {
    asked.push(url);
    const sum = createHash('sha256')
      .update(honest ? archive : 'other')
      .digest('hex');
    response.end(/sha256/i.test(url) ? `${sum}  ${basename((await release.vendor.locate()).archive)}\n` : archive);
  });
  for (const name of ['CANVASS_MONGODB_MIRROR', 'CANVASS_NATS_MIRROR']) vi.stubEnv(name, site.url);
  vi.stubEnv('XDG_CACHE_HOME', folder);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    site.close();
    rmSync(folder, { recursive: true });
  });
  return asked;
}

test.each([MONGODB, NATS])("the vendor's $program is fetched at its pinned version, once", async (release) => {
  const asked = await vendorOf(release, { honest: true });
  expect(readFileSync(await fromVendor(release), 'utf8')).toBe('the program');
  await fromVendor(release);
  expect(asked).toEqual([
    expect.stringContaining(release.vendor.version),
    expect.stringContaining(release.vendor.version),
  ]);
});

test('an archive that does not match its checksum is not used', async () => {
  await vendorOf(NATS, { honest: false });
  await expect(fromVendor(NATS)).rejects.toThrow('does not match its checksum');
});
