/** Whether all bytes are ASCII. False where only a slow check could tell, as in a browser. */
export function isAscii(bytes: Uint8Array): boolean {
  return globalThis.process?.getBuiltinModule?.('node:buffer').isAscii(bytes) ?? false;
}
