/**
 * Splits a reply at line ends, and at the separator or else at spaces. Quotes work as in a shell, with two allowances for
 * text that is typed without one in mind: a quote that is never closed, and the backslashes of a Windows path, stay.
 */
export function splitItems(reply: string, separator: string | undefined): string[] {
  const parting = separator === undefined ? '\\s' : separator.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const pieces = new RegExp(`'([^']*)'|"((?:\\\\[^]|[^"\\\\])*)"|\\\\(['"]|${parting})|(\\n|${parting})|[^]`, 'g');
  const items: string[] = [];
  let item: string | undefined;
  for (const [piece, single, double, escaped, end] of reply.matchAll(pieces)) {
    if (end === undefined) {
      item = (item ?? '') + (single ?? double?.replace(/\\(["\\$`])/g, '$1') ?? escaped ?? piece);
      continue;
    }
    // As on the command line, `a,,b` has an empty item.
    if (item !== undefined || end === separator) items.push(item ?? '');
    item = undefined;
  }
  if (item !== undefined || (separator && reply.endsWith(separator))) items.push(item ?? '');
  return items;
}
