import { DefinitionError, quote } from '@spargear/core';

const MULTI_BYTE = /^(big5|euc-|gb|iso-2022|shift_jis)/;

export function checkEncoding(label: string, forWriting: boolean): void {
  let encoding: string;
  try {
    ({ encoding } = new TextDecoder(label));
  } catch (cause) {
    throw new DefinitionError(`FileType: unknown encoding ${quote(String(label))}`, { cause });
  }
  if (forWriting && MULTI_BYTE.test(encoding)) {
    throw new DefinitionError(`FileType can read ${encoding}, but cannot write it`);
  }
}
