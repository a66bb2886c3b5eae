const STREAM_REASONS = new Map([
  ['write EPIPE', 'broken pipe'],
  ['write EIO', 'input/output error'],
  ['write ENOSPC', 'no space left on device'],
]);

/**
 * The reason in an error from the file system, without the code and path that Node puts around it.
 * @example systemReason(error) // 'no such file or directory'
 */
export function systemReason(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  if ((error as { code?: unknown } | null)?.code === 'EISDIR') return 'is a directory';
  return /^(?:E[A-Z]+|UNKNOWN): ([^,]+),/.exec(message)?.[1] ?? STREAM_REASONS.get(message) ?? message;
}
