// A fast test for ASCII, which lets the decoder copy bytes instead of decoding them.
/** Whether all the bytes are ASCII. Without Node's fast check, as in a browser, it returns false. */
export function isAscii(bytes: Uint8Array): boolean {
  return globalThis.process?.getBuiltinModule?.('node:buffer').isAscii(bytes) ?? false;
}
