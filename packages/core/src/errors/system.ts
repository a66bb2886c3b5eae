// Reads the errors that Node and the operating system throw.

const STREAM_REASONS = new Map([
  ['write EPIPE', 'broken pipe'],
  ['write EIO', 'input/output error'],
  ['write ENOSPC', 'no space left on device'],
]);

/** Whether a thrown value is an `Error`. Under Jest, those that Node itself throws fail `instanceof Error`. */
export function isError(thrown: unknown): thrown is Error {
  return thrown instanceof Error || /^\[object (Error|DOMException)\]$/.test(Object.prototype.toString.call(thrown));
}

/**
 * Gives the reason in an error from the file system, such as `no such file or directory`, without the code and path
 * that Node puts around it.
 */
export function systemReason(error: unknown): string {
  const message = isError(error) ? error.message : String(error);
  if ((error as { code?: unknown } | null)?.code === 'EISDIR') return 'is a directory';
  return /^(?:E[A-Z]+|UNKNOWN): ([^,]+),/.exec(message)?.[1] ?? STREAM_REASONS.get(message) ?? message;
}
