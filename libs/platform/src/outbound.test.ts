import { expect, test } from 'vitest';
import { checkAddress, mayReach } from './outbound';

const url = new URL('https://files.example.org:8443/a');

test.each([
  '127.0.0.1',
  '10.1.2.3',
  '172.16.0.1',
  '192.168.1.1',
  '169.254.0.7',
  '100.64.0.1',
  '0.0.0.0',
  '::1',
  'fe80::1',
  'fd00::1',
  '::ffff:10.0.0.1',
  '64:ff9b::a00:1',
])('a host at %s is refused, even beside a public address', (address) =>
  expect(mayReach(url, ['93.184.216.34', address], [])).toBe(false),
);

test('a public host passes, and so does a private one that the operator names', () => {
  expect(mayReach(url, ['93.184.216.34'], [])).toBe(true);
  expect(mayReach(url, ['10.0.0.1'], ['Files.example.org'])).toBe(true);
  expect(mayReach(url, ['10.0.0.1'], ['files.example.org:80', 'example.org'])).toBe(false);
});

test('other spellings of loopback, and other schemes, are refused before anything is sent', async () => {
  for (const address of ['http://0x7f.1/', 'http://2130706433/', 'http://[::1]/'])
    await expect(checkAddress(address, [])).rejects.toThrow('private');
  await expect(checkAddress('file:///etc/hosts', [])).rejects.toThrow('not an http');
});
