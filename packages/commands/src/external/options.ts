// The options that were typed before an external command's name.
import { type HookContext, quote, type TypedOption } from '@spargear/core';

/** Names flags alone, since a value may be a secret. */
export function warnOfDropped(options: readonly TypedOption[], name: string, { parser, io }: HookContext): void {
  for (const flag of new Set(options.map((option) => option.flag))) {
    io.stderr.write(
      `${parser.prog}: warning: option ${quote(flag)} is not passed to the external command ${quote(name)}\n`,
    );
  }
}

/** An option as words again, with its flag in full. */
export function wordsOf({ argument, flag, words, attached }: TypedOption): readonly string[] {
  if (!attached) return [flag, ...words];
  // To getopt, the `=` of `-x=1` is part of the value.
  const isJoined = flag.length === 2 && argument.nargs !== 0 && /^[^=]/.test(words[0]!);
  return [`${flag}${isJoined ? '' : '='}${words[0]}`];
}
