import { expect, test } from 'vitest';
import { clientResolver } from './client-address';

const forwarded = { 'x-forwarded-for': '198.51.100.1, 203.0.113.7, 10.0.0.2', 'x-forwarded-proto': 'https' };

test('forwarding headers from anyone but a configured proxy are ignored', () => {
  expect(clientResolver([])('::ffff:10.0.0.1', forwarded)).toEqual({ address: '10.0.0.1', secure: false });
  expect(clientResolver(['10.0.0.9'])('10.0.0.1', forwarded)).toEqual({ address: '10.0.0.1', secure: false });
});

test('the client is the first hop beyond the proxies, whatever it claims about earlier ones', () => {
  expect(clientResolver(['10.0.0.0/8'])('10.0.0.1', forwarded)).toEqual({ address: '203.0.113.7', secure: true });
});

test('a hop that is no address ends the chain', () => {
  expect(clientResolver(['10.0.0.1'])('10.0.0.1', { 'x-forwarded-for': 'unknown' }).address).toBe('10.0.0.1');
});
