// The plugin `unknownOptions`, which collects the options that nothing else recognises into a map.
import { DefinitionError, type HookContext, type Plugin } from '@spargear/core';

type UnknownOptions = Map<string, string | true>;

/** Matches `--name`, `--name=value`, `-n`, `-n=value` and `-n5`, but not a negative number, or a name with a space. */
const OPTION = /^(?:--(?<long>[^-=\s][^=\s]*)|-(?<short>\p{L}))(?:=(?<value>.*)|(?<number>[-\d][\d.]*))?$/su;
/** Matches several short options in one argument, such as `-abc`. */
const CLUSTER = /^(?<first>-\p{L})(?<rest>\p{L}[^=\s]*(?:=.*)?)$/su;

const byParse = new WeakMap<HookContext, UnknownOptions>();

/** The unknown options that this parse has met so far. */
function unknownIn(context: HookContext): UnknownOptions {
  if (!byParse.has(context)) byParse.set(context, new Map());
  return byParse.get(context)!;
}

/**
 * Accepts options that the program has not declared, instead of reporting an error. The result gains `unknown`, a map
 * from each name, without its dashes, to its value, or to `true` if it has none. An unknown option takes the next
 * argument as its value, unless that is an option or the name of a subcommand.
 * @example
 * ```ts
 * parser.use(unknownOptions()).parseArgs(['--color=red']).unknown.get('color'); // 'red'
 * ```
 */
export function unknownOptions(): Plugin<{ unknown: Map<string, string | true> }> {
  return {
    name: 'unknown-options',
    resolveOption(word) {
      const cluster = CLUSTER.exec(word)?.groups;
      // Split off the first letter and let the core match the rest, which may hold flags that the program has declared.
      if (cluster) return { words: [cluster['first']!, `-${cluster['rest']}`] };
      const { long, short, value, number } = OPTION.exec(word)?.groups ?? {};
      const [name, attached] = [long ?? short, value ?? number];
      if (name === undefined) return undefined;
      return {
        nargs: attached === undefined ? '?' : 0,
        take: (next, context) => unknownIn(context).set(name, attached ?? next ?? true),
      };
    },
    afterParse(args, context) {
      const unknown = unknownIn(context);
      if (Object.hasOwn(args, 'unknown') && args['unknown'] !== unknown) {
        throw new DefinitionError(
          "unknownOptions needs the key 'unknown', which the program has too; use another dest",
        );
      }
      args['unknown'] = unknown;
    },
  };
}
