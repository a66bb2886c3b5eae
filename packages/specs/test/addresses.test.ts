import { isIP } from 'node:net';
import { ipaddressSpec, urlSpec } from '@spargear/specs';
import fc from 'fast-check';
import ipaddr from 'ipaddr.js';
import { describe, expect, test } from 'vitest';
import { read, refusal, SEEDED } from './helpers.js';

describe('ipaddress', () => {
  test('gives ipaddr.js objects', () => {
    expect(read('ipaddress', '192.0.2.1')).toStrictEqual(new ipaddr.IPv4([192, 0, 2, 1]));
    expect(read('ipaddress', '2001:DB8::1')).toStrictEqual(new ipaddr.IPv6([0x2001, 0xdb8, 0, 0, 0, 0, 0, 1]));
  });

  test.each([
    ['::', '::'],
    ['::ffff:192.0.2.1', '::ffff:c000:201'],
    ['::192.0.2.1', '::c000:201'],
    ['fe80::1%br-lan.2', 'fe80::1%br-lan.2'],
  ])('%s', (text, address) => expect(String(read('ipaddress', text))).toBe(address));

  const v4 = ['', '1.2.3', '010.0.0.1', '0x7f.0.0.1', '2130706433', '256.0.0.1', '192.0.2.0/24', '192.0.2.1:80'];
  const v6 = ['::ffff:010.0.0.1', '::ffff:1.2.3', '1::2::3', '1:2:3:4:5:6:7:8:', '12345::', '[::1]', 'fe80::1%'];
  test.each([...v4, ...v6])('%j is refused', (text) => {
    expect(refusal('ipaddress', text)).toContain('expected an IPv4 or IPv6 address, such as 192.0.2.1 or 2001:db8::1');
  });

  test('one version can be asked for', () => {
    expect(read(ipaddressSpec({ version: 6 }), '::1').kind()).toBe('ipv6');
    expect(refusal(ipaddressSpec({ version: 4 }), '::1')).toContain('expected an IPv4 address, such as 192.0.2.1)');
    expect(refusal(ipaddressSpec({ version: 6 }), '192.0.2.1')).toContain('expected an IPv6 address');
    expect(() => ipaddressSpec({ version: '4' })).toThrow('version must be 4 or 6');
  });

  test('accepts what node:net does, with the value that URL gives', () => {
    const group = fc.constantFrom('', '', '0', '1', 'a', 'ffff', '00001', '1.2.3.4', '01.2.3.4');
    const spec = ipaddressSpec();
    const property = fc.property(fc.array(group, { minLength: 2, maxLength: 9 }), (groups) => {
      const text = groups.join(':');
      if (!isIP(text)) return void expect(() => spec.fromString(text)).toThrow('expected an IP');
      expect(`[${spec.fromString(text)}]`).toBe(new URL(`http://[${text}]`).hostname);
    });
    fc.assert(property, { ...SEEDED, numRuns: 10_000 });
  });
});

describe('url', () => {
  test.each(['https://example.com:8080/a?b#c', 'file:///tmp/x', 'mailto:a@example.com', 'tel:112', 'urn:isbn:1'])(
    '%s',
    (text) => expect(read('url', text)).toStrictEqual(new URL(text)),
  );

  test.each(['', 'example.com', '/a/b', 'localhost:8080', 'example.com:80/a', 'C:\\data', 'http://'])(
    '%j is refused',
    (text) => expect(refusal('url', text)).toContain('expected a full URL, such as https://example.com/'),
  );

  test('two lines are not joined into one', () => {
    expect(refusal('url', 'https://a.example/\nhttps://b.example/')).toContain('expected one URL');
  });

  test('protocols narrow it', () => {
    const type = urlSpec({ protocols: ['http', 'HTTPS:'] });
    expect(read(type, 'https://example.com').href).toBe('https://example.com/');
    expect(refusal(type, 'ftp://example.com')).toContain('expected the protocol http or https');
    expect(() => urlSpec({ protocols: 'http' })).toThrow('must be an array');
  });
});
