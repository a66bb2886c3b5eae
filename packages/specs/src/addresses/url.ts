// The type `'url'`, for absolute URLs.
import { DefinitionError, TranslatableError } from '@spargear/core';
import { anyOf, makeHelp } from '../help.js';
import { MESSAGES } from '../messages.js';
import { validateOptions } from '../options.js';
import type { NamedSpec } from '../value-spec.js';

/** The options of {@link urlSpec}. */
export interface UrlOptions {
  /** The protocols to accept, such as `['http', 'https']`. By default, any protocol is accepted. */
  readonly protocols?: readonly string[];
}

// `new URL` would take the start of `localhost:8080` or `C:\data` for a protocol.
const HOST_AND_PORT = /^(?!tel:|sms:)[^:/]+:\d{1,5}(?:$|[/?#])/i;
const DRIVE = /^[a-z]:/i;

function parseUrl(text: string, protocols: readonly string[] | undefined): URL {
  const trimmed = text.trim();
  // `new URL` silently drops these characters, and would join two lines into one address.
  if (/[\t\r\n]/.test(trimmed)) throw new Error(MESSAGES.expectedOneUrl);
  if (HOST_AND_PORT.test(trimmed) || DRIVE.test(trimmed) || !URL.canParse(trimmed)) {
    throw new TranslatableError(MESSAGES.expectedFullUrl, { example: `${protocols?.[0] ?? 'https'}://example.com/` });
  }
  const url = new URL(trimmed);
  if (protocols && !protocols.includes(url.protocol.slice(0, -1))) {
    throw new TranslatableError(MESSAGES.expectedProtocol, { protocols: anyOf(protocols) });
  }
  return url;
}

/**
 * A type that reads an absolute URL as a `URL` object. `example.com` and `localhost:8080` are errors.
 * @example
 * ```ts
 * parser.addOptional('--proxy', { type: urlSpec({ protocols: ['http', 'https'] }) });
 * ```
 */
export function urlSpec(options: UrlOptions = {}): NamedSpec<URL, readonly ['url']> {
  validateOptions('urlSpec', options, { protocols: true });
  if (options.protocols !== undefined && !(Array.isArray(options.protocols) && options.protocols.length > 0)) {
    throw new DefinitionError('urlSpec: protocols must be an array that is not empty');
  }
  // A URL's own `protocol` ends in a colon, so people write `https:` as well as `https`.
  const protocols = options.protocols?.map((protocol: string) => protocol.toLowerCase().replace(/:$/, ''));
  return {
    name: MESSAGES.urlType,
    names: ['url'],
    metavar: 'URL',
    help: protocols ? makeHelp(MESSAGES.urlHelpWithProtocols, { protocols: anyOf(protocols) }) : MESSAGES.urlHelp,
    fromString: (text) => parseUrl(text, protocols),
    format: String,
    completer: () => (protocols ?? ['https', 'http']).map((protocol) => ({ value: `${protocol}://`, partial: true })),
  };
}
