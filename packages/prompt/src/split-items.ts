// Splits the typed reply for a list or a dict into its items.

/**
 * Splits at line ends, and at `separator` or else at whitespace. Quotes or a backslash keep a separator in an item.
 *
 * People do not type a reply with a shell in mind, so a quote opens only at the start of an item, or after `=`.
 * `O'Brien`, `{"k":"v"}` and `C:\temp` stay as they are.
 */
export function splitItems(reply: string, separator: string | undefined): string[] {
  const items: string[] = [];
  let item: string | undefined;
  for (const token of reply.matchAll(tokenPattern(separator))) {
    const { double, verbatim, single, escaped, end } = token.groups!;
    if (end === undefined) {
      item = (item ?? '') + (double?.replace(/\\(["\\$`])/g, '$1') ?? verbatim ?? single ?? escaped ?? token[0]);
      continue;
    }
    // As on the command line, `a,,b` has an empty item.
    if (item !== undefined || end === separator) items.push(item ?? '');
    item = undefined;
  }
  if (item !== undefined || (separator && reply.endsWith(separator))) items.push(item ?? '');
  return items;
}

/** Matches a quoted text, an escaped character, the end of an item, or else ordinary text. */
function tokenPattern(separator: string | undefined): RegExp {
  const between = separator === undefined ? '\\s' : separator.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  // The second form is for `"C:\temp\"`, whose last backslash escapes nothing. In the third, the apostrophe of
  // `'it's here'` does not close the quote.
  const quoted = String.raw`"(?<double>(?:\\[^]|[^\\"])*)"|"(?<verbatim>[^"]*)"|'(?<single>[^]*?)'(?![\w\u00c0-\u024f])`;
  const tokens = [
    // Spaces may come between a separator and the opening quote, as in `a, "b,c"`.
    `(?=['"])(?<=(?:^|\\n|${between}) *|=)(?:${quoted})`,
    String.raw`\\(?<escaped>['"]|${between})`,
    String.raw`(?<end>\n|${between})`,
    // After a double quote that is only text, as in JSON, the item's other quotes and backslashes are text too.
    String.raw`"(?:(?!\n|\\?${between})[^])*`,
    '[^]',
  ];
  return new RegExp(tokens.join('|'), 'g');
}
