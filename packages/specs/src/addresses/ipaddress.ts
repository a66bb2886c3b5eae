// The type `'ipaddress'`. It returns the objects of the library ipaddr.js, but accepts fewer forms than that does.
import type { IPv4, IPv6 } from 'ipaddr.js';
import libraries from '../libraries.cjs';
import { MESSAGES } from '../messages.js';
import { validateOneOf, validateOptions } from '../options.js';
import type { NamedSpec } from '../value-spec.js';

/** The value of an `'ipaddress'` argument: an `IPv4` or `IPv6` object of the library ipaddr.js. */
export type IpAddress<Version extends 4 | 6 = 4 | 6> = Version extends 4 ? IPv4 : IPv6;

/** The options of {@link ipaddressSpec}. */
export interface IpAddressOptions<Version extends 4 | 6 = 4 | 6> {
  /** Accepts only addresses of this version, and narrows the result's type to it. By default both are accepted. */
  readonly version?: Version;
}

const TEXTS_BY_VERSION = {
  4: { help: MESSAGES.ipv4Help, reason: MESSAGES.expectedIpv4 },
  6: { help: MESSAGES.ipv6Help, reason: MESSAGES.expectedIpv6 },
  either: { help: MESSAGES.ipHelp, reason: MESSAGES.expectedIp },
};

/** Accepts only four plain decimals. ipaddr.js alone would read `1.2.3` as 1.2.0.3, and `010.0.0.1` as 8.0.0.1. */
function parseV4(text: string): IPv4 | undefined {
  const { IPv4 } = libraries.ipaddr();
  return IPv4.isValidFourPartDecimal(text) ? IPv4.parse(text) : undefined;
}

function parseV6(text: string): IPv6 | undefined {
  const { IPv6 } = libraries.ipaddr();
  // The zone after `%` is split off here, because ipaddr.js rejects interface names such as `br-lan` and `eth0.1`.
  const [, head, last, zone] = /^([\da-f:]*:)([\da-f.]*)(?:%([\w.-]+))?$/i.exec(text) ?? [];
  if (last === undefined) return undefined;
  // An IPv4 ending is converted to hex here. ipaddr.js would read it loosely, and turn `::1.2.3.4` into `::ffff:1.2.3.4`.
  const end = last.includes('.') ? parseV4(last)?.toIPv4MappedAddress().parts.slice(6) : [];
  if (!end) return undefined;
  const groups = head + (end.map((part) => part.toString(16)).join(':') || last);
  if (/:::|[^:]:$/.test(groups) || !IPv6.isValid(groups)) return undefined;
  return Object.assign(IPv6.parse(groups), zone && { zoneId: zone });
}

/**
 * A type that reads an IPv4 or IPv6 address, as an object of the library ipaddr.js.
 * @example
 * ```ts
 * const { bind } = parser.addOptional('--bind', { type: ipaddressSpec({ version: 4 }) }).parseArgs();
 * console.log(bind?.octets);
 * ```
 */
export function ipaddressSpec<Version extends 4 | 6 = 4 | 6>(
  options: IpAddressOptions<Version> = {},
): NamedSpec<IpAddress<NoInfer<Version>>, readonly ['ip']> {
  validateOptions('ipaddressSpec', options, { version: true });
  const { version } = options;
  validateOneOf('ipaddressSpec: version', version, [4, 6]);
  const { help, reason } = TEXTS_BY_VERSION[version ?? 'either'];
  return {
    name: MESSAGES.ipaddressType,
    names: ['ip'],
    metavar: 'IP',
    help,
    format: String,
    fromString(text) {
      const wanted = version ?? (text.includes(':') ? 6 : 4);
      const address = wanted === 6 ? parseV6(text.trim()) : parseV4(text.trim());
      if (!address) throw new Error(reason);
      return address as IpAddress<Version>;
    },
  };
}
