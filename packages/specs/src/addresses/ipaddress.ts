import type { IPv4, IPv6 } from 'ipaddr.js';
import libraries from '../libraries.cjs';
import { checkOneOf, checkOptions } from '../options.js';
import type { NamedSpec } from '../value-spec.js';

/** An ipaddr.js address of the given version, or of either. */
export type IpAddress<Version extends 4 | 6 = 4 | 6> = Version extends 4 ? IPv4 : IPv6;

export interface IpAddressOptions<Version extends 4 | 6 = 4 | 6> {
  /** Accept only this version. */
  readonly version?: Version;
}

/** Only four plain decimals: ipaddr.js alone would read `1.2.3` as 1.2.0.3, and `010.0.0.1` as 8.0.0.1. */
function parseV4(text: string): IPv4 | undefined {
  const { IPv4 } = libraries.ipaddr();
  return IPv4.isValidFourPartDecimal(text) ? IPv4.parse(text) : undefined;
}

function parseV6(text: string): IPv6 | undefined {
  const { IPv6 } = libraries.ipaddr();
  // The zone is set apart, since ipaddr.js refuses interface names such as `br-lan` and `eth0.1`.
  const [, head, last, zone] = /^([\da-f:]*:)([\da-f.]*)(?:%([\w.-]+))?$/i.exec(text) ?? [];
  if (last === undefined) return undefined;
  // A dotted end is turned into hex here, to be as strict as above, and to keep `::1.2.3.4` from gaining `ffff`.
  const end = last.includes('.') ? parseV4(last)?.toIPv4MappedAddress().parts.slice(6) : [];
  if (!end) return undefined;
  const groups = head + (end.map((part) => part.toString(16)).join(':') || last);
  if (/:::|[^:]:$/.test(groups) || !IPv6.isValid(groups)) return undefined;
  return Object.assign(IPv6.parse(groups), zone && { zoneId: zone });
}

/**
 * Reads an IPv4 or IPv6 address, as an ipaddr.js object.
 * @example parser.addOptional('--bind', { type: ipaddressSpec({ version: 4 }) }) // bind?.octets
 */
export function ipaddressSpec<Version extends 4 | 6 = 4 | 6>(
  options: IpAddressOptions<Version> = {},
): NamedSpec<IpAddress<NoInfer<Version>>, readonly ['ip']> {
  checkOptions('ipaddressSpec', options, ['version']);
  const { version } = options;
  checkOneOf('ipaddressSpec: version', version, [4, 6]);
  const help = version ? `an IPv${version} address` : 'an IPv4 or IPv6 address';
  const examples = [version !== 6 && '192.0.2.1', version !== 4 && '2001:db8::1'].filter(Boolean).join(' or ');
  return {
    name: 'ipaddress',
    names: ['ip'],
    metavar: 'IP',
    help,
    format: String,
    fromString(text) {
      const wanted = version ?? (text.includes(':') ? 6 : 4);
      const address = wanted === 6 ? parseV6(text.trim()) : parseV4(text.trim());
      if (!address) throw new Error(`expected ${help}, such as ${examples}`);
      return address as IpAddress<Version>;
    },
  };
}
