const STREAM_REASONS = new Map([
  ['write EPIPE', 'broken pipe'],
  ['write EIO', 'input/output error'],
  ['write ENOSPC', 'no space left on device'],
]);

/** Under Jest, what Node itself throws is no `instanceof Error`. */
export function isError(thrown: unknown): thrown is Error {
  return thrown instanceof Error || /^\[object (Error|DOMException)\]$/.test(Object.prototype.toString.call(thrown));
}

/**
 * The reason in an error from the file system, without the code and path that Node puts around it.
 * @example systemReason(error) // 'no such file or directory'
 */
export function systemReason(error: unknown): string {
  const message = isError(error) ? error.message : String(error);
  if ((error as { code?: unknown } | null)?.code === 'EISDIR') return 'is a directory';
  return /^(?:E[A-Z]+|UNKNOWN): ([^,]+),/.exec(message)?.[1] ?? STREAM_REASONS.get(message) ?? message;
}
