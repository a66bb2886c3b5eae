export const MEBIBYTE = 2 ** 20;

export function formatLimit(bytes: number): string {
  return bytes % MEBIBYTE === 0 ? `${bytes / MEBIBYTE} MiB` : `${bytes} bytes`;
}
