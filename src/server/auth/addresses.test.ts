import { expect, test } from 'vitest';
import { clientAddress, networkOf, parseProxies } from './addresses.ts';

test.each([
  ['a stranger’s header is ignored', '203.0.113.9', '192.0.2.1', '203.0.113.9'],
  ['a proxy’s is believed', '::ffff:10.0.0.2', '192.0.2.1', '192.0.2.1'],
  ['what the client wrote before it is not', '10.0.0.2', '10.0.0.7, 192.0.2.1', '192.0.2.1'],
  ['two proxies are passed', '10.0.0.2', '192.0.2.1:5000, 10.0.0.3', '192.0.2.1'],
  ['IPv6 loses its port', '10.0.0.2', '[2001:DB8::1]:443', '2001:db8::1'],
  ['nonsense is nobody’s address', '10.0.0.2', '<b>', 'unknown'],
  ['no header leaves the proxy', '10.0.0.2', '', '10.0.0.2'],
])('%s', (_, peer, header, address) => {
  expect(clientAddress(peer, header, parseProxies('10.0.0.0/8, ::1'))).toBe(address);
});

test.each(['', 'true', '1', '10.0.0.0/33'])('--trust-proxy "%s" is refused', (list) => {
  expect(() => parseProxies(list)).toThrow(/--trust-proxy/);
});

test('an IPv6 network is throttled as one', () => {
  expect(networkOf('2001:db8::1')).toBe(networkOf('2001:db8::ffff:2'));
  expect(networkOf('2001:db8::1')).not.toBe(networkOf('2001:db8:0:1::1'));
});
