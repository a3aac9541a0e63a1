import ipaddr from 'ipaddr.js';
import type { IncomingHttpHeaders } from 'node:http';

type Range = ReturnType<typeof ipaddr.parseCIDR>;

function toRange(text: string): Range {
  if (text.includes('/')) return ipaddr.parseCIDR(text);
  const address = ipaddr.process(text);
  return [address, address.kind() === 'ipv4' ? 32 : 128];
}

/** Finds who is really calling. Forwarding headers count only as far back as the configured proxies reach. */
export function clientResolver(trustedProxies: string[]) {
  const ranges = trustedProxies.map(toRange);
  const trusted = (text: string) => {
    if (!ranges.length || !ipaddr.isValid(text)) return false;
    const address = ipaddr.process(text);
    return ranges.some((range) => range[0].kind() === address.kind() && address.match(range));
  };
  return (peer: string, headers: IncomingHttpHeaders): { address: string; secure: boolean } => {
    let address = peer.replace(/^::ffff:/, '');
    if (!trusted(address)) return { address, secure: false };
    const hops = String(headers['x-forwarded-for'] ?? '').split(',');
    for (const hop of hops.map((text) => text.trim()).reverse()) {
      if (!trusted(address) || !ipaddr.isValid(hop)) break;
      address = ipaddr.process(hop).toString();
    }
    return { address, secure: String(headers['x-forwarded-proto']).startsWith('https') };
  };
}
