import ipaddr from 'ipaddr.js';
import { type Values, textOf } from '../../engine/document.ts';
import { fail } from '../../errors/failure.ts';

export type Range = [ipaddr.IPv4 | ipaddr.IPv6, number];

/** Refuses an address that a User's `restrictIp` leaves out. */
export function requireAllowedAddress(user: Values | undefined, address: string): void {
  const allowed = textOf(user, 'restrictIp')?.split(',');
  if (allowed && !isAmong(address, allowed.flatMap(rangesOf))) {
    fail('address-not-allowed', { address });
  }
}

export function parseProxies(list: string): Range[] {
  return list.split(',').map(
    (entry) =>
      rangesOf(entry)[0] ??
      fail('bad-option', {
        option: '--trust-proxy',
        problem: `must list IP addresses or ranges, as 127.0.0.1,10.0.0.0/8, not "${entry}"`,
      }),
  );
}

/**
 * Each proxy appends the address that it heard from, so the header is believed from its end, and
 * only for as long as each speaker is a configured proxy. What a client wrote itself is never reached.
 */
export function clientAddress(peer: string, forwardedFor: string, proxies: readonly Range[]) {
  let address = plain(peer);
  for (const hop of forwardedFor.split(',').toReversed()) {
    if (!isAmong(address, proxies) || hop.trim() === '') break;
    address = plain(hop.trim().replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2'));
  }
  return address;
}

/** What is throttled as one: an IPv6 customer gets a whole /64 to pick addresses from. */
export function networkOf(address: string): string {
  return ipaddr.IPv6.isValid(address)
    ? ipaddr.IPv6.parse(address).parts.slice(0, 4).join(':')
    : address;
}

function plain(address: string): string {
  return ipaddr.isValid(address) ? ipaddr.process(address).toString() : 'unknown';
}

function isAmong(text: string, ranges: readonly Range[]): boolean {
  if (!ipaddr.isValid(text)) return false;
  const address = ipaddr.process(text);
  return ranges.some((range) => range[0].kind() === address.kind() && address.match(range));
}

function rangesOf(entry: string): Range[] {
  const text = entry.trim();
  // The library would take `1` for 0.0.0.1.
  if (!/:|^(\d+\.){3}\d/.test(text)) return [];
  if (ipaddr.isValidCIDR(text)) return [ipaddr.parseCIDR(text)];
  if (!ipaddr.isValid(text)) return [];
  const address = ipaddr.process(text);
  return [[address, address.kind() === 'ipv4' ? 32 : 128]];
}
