import { DefinitionError } from '@spargear/core';
import { checkOptions } from '../options.js';
import type { NamedSpec } from '../value-spec.js';

export interface UrlOptions {
  /** The protocols to accept, such as `['http', 'https']`. By default, any. */
  readonly protocols?: readonly string[];
}

// `new URL` would take the start of `localhost:8080` or `C:\data` for a protocol.
const HOST_AND_PORT = /^(?!tel:|sms:)[^:/]+:\d{1,5}(?:$|[/?#])/i;
const DRIVE = /^[a-z]:/i;

function parseUrl(text: string, protocols: readonly string[] | undefined): URL {
  const trimmed = text.trim();
  // It would also drop these without a word, and so join two lines into one address.
  if (/[\t\r\n]/.test(trimmed)) throw new Error('expected one URL, without tabs or line breaks');
  if (HOST_AND_PORT.test(trimmed) || DRIVE.test(trimmed) || !URL.canParse(trimmed)) {
    throw new Error(`expected a full URL, such as ${protocols?.[0] ?? 'https'}://example.com/`);
  }
  const url = new URL(trimmed);
  if (protocols && !protocols.includes(url.protocol.slice(0, -1))) {
    throw new Error(`expected the protocol ${protocols.join(' or ')}`);
  }
  return url;
}

/**
 * Reads an absolute URL.
 * @example parser.addOptional('--proxy', { type: urlSpec({ protocols: ['http', 'https'] }) })
 */
export function urlSpec(options: UrlOptions = {}): NamedSpec<URL, readonly ['url']> {
  checkOptions('urlSpec', options, ['protocols']);
  if (options.protocols !== undefined && !(Array.isArray(options.protocols) && options.protocols.length > 0)) {
    throw new DefinitionError('urlSpec: protocols must be an array that is not empty');
  }
  // A URL's own `protocol` ends in a colon, so people write it both ways.
  const protocols = options.protocols?.map((protocol: string) => protocol.toLowerCase().replace(/:$/, ''));
  return {
    name: 'url',
    names: ['url'],
    metavar: 'URL',
    help: protocols ? `a URL (${protocols.join(' or ')})` : 'a URL',
    fromString: (text) => parseUrl(text, protocols),
    format: String,
    completer: () => (protocols ?? ['https', 'http']).map((protocol) => ({ value: `${protocol}://`, partial: true })),
  };
}
