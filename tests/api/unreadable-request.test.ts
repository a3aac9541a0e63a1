import { sharedInstance } from '@canvass/platform/testing';
import { expect, test } from 'vitest';

test('an address that is too long to read gets a problem that names the limit', async () => {
  const { status, body } = await sharedInstance().admin.send('GET', `/portals?cursor=${'x'.repeat(17_000)}`);
  expect([status, body.code, body.detail]).toEqual([431, 'too-large', expect.stringContaining('16 KiB')]);
});
