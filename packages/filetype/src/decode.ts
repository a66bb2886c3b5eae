import { createDecoder, type Decoder } from '@spargear/core';

/** The core's decoder, with every CRLF and CR turned into LF unless `keepEnds`. */
export function createTextDecoder(encoding: string | undefined, keepEnds: boolean): Decoder {
  const decoder = createDecoder(encoding);
  if (keepEnds) return decoder;

  let afterCarriageReturn = false;
  function withLineFeeds(text: string): string {
    if (text === '') return text;
    const rest = afterCarriageReturn && text.startsWith('\n') ? text.slice(1) : text;
    afterCarriageReturn = text.endsWith('\r');
    return rest.replace(/\r\n?/g, '\n');
  }
  return { write: (bytes) => withLineFeeds(decoder.write(bytes)), end: () => withLineFeeds(decoder.end()) };
}
