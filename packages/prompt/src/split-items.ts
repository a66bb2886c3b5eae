// Splits the typed reply for a list or a dict into its items.

/**
 * Splits at line ends, and at `separator` or else at whitespace. Quotes or a backslash keep a separator in an item.
 *
 * People do not type a reply with a shell in mind, so quotes count only around a whole item, or a whole side of `=`.
 * `O'Brien`, `{"k":"v"}` and `C:\temp` stay as they are.
 */
export function splitItems(reply: string, separator: string | undefined): string[] {
  const items: string[] = [];
  let item: string | undefined;
  for (const token of reply.matchAll(tokenPattern(separator))) {
    const { double, verbatim, escaped, end } = token.groups!;
    if (end === undefined) {
      item = (item ?? '') + (double?.replace(/\\(["\\$`])/g, '$1') ?? verbatim ?? escaped ?? token[0]);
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
  const boundary = String.raw`\n|=|${between}`;
  // The second form is for single quotes, and for `"C:\temp\"`, whose last backslash escapes nothing.
  const quoted = String.raw`"(?<double>(?:\\[^]|[^\\])*?)"|(?<mark>['"])(?<verbatim>[^]*?)\k<mark>`;
  const tokens = [
    // Spaces may come between a separator and the opening quote, as in `a, "b,c"`.
    `(?=['"])(?<=(?:^|\\n|${between}) *|=)(?:${quoted})(?=$|${boundary})`,
    String.raw`\\(?<escaped>['"]|${between})`,
    String.raw`(?<end>\n|${between})`,
    // After a double quote that is only text, as in JSON, the item's other quotes and backslashes are text too.
    String.raw`"(?:(?!\n|\\?${between})[^])*`,
    '[^]',
  ];
  return new RegExp(tokens.join('|'), 'g');
}
