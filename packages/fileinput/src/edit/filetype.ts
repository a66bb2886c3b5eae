// Loads `@spargear/filetype`, the optional peer dependency that `edit()` writes through.
import { DefinitionError } from '@spargear/core';

// eslint-disable-next-line no-restricted-imports -- an optional peer: edit() writes through its atomic output
export type { FileType, OutputFile } from '@spargear/filetype';
export type FileTypeClass = typeof import('@spargear/filetype').FileType;

export async function loadFileType(): Promise<FileTypeClass> {
  // The `import()` stands directly in a `try`, so that bundlers accept that the package may be missing.
  try {
    return (await import('@spargear/filetype')).FileType;
  } catch (cause) {
    const isMissing = /MODULE_NOT_FOUND/.test(String((cause as { code?: unknown }).code));
    const remedy = isMissing ? 'install it' : `it failed to load: ${(cause as Error).message}`;
    throw new DefinitionError(`edit() needs the package @spargear/filetype; ${remedy}`, { cause });
  }
}
