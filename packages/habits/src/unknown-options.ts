import { DefinitionError, type HookContext, type Plugin } from '@spargear/core';

type Unknown = Map<string, string | true>;

/** `--name`, `--name=value`, `-n`, `-n=value` or `-n5`. A negative number or a sentence is no option. */
const OPTION = /^(?:--(?<long>[^-=\s][^=\s]*)|-(?<short>\p{L}))(?:=(?<value>.*)|(?<number>[-\d][\d.]*))?$/su;
const CLUSTER = /^(?<first>-\p{L})(?<rest>\p{L}[^=\s]*(?:=.*)?)$/su;

const byParse = new WeakMap<HookContext, Unknown>();

function unknownIn(context: HookContext): Unknown {
  if (!byParse.has(context)) byParse.set(context, new Map());
  return byParse.get(context)!;
}

/**
 * Accepts options that the program does not have. The result's `unknown` maps each name, without its dashes, to its
 * value or `true`.
 * @example parser.use(unknownOptions()).parseArgs(['--color=red']).unknown.get('color') // 'red'
 */
export function unknownOptions(): Plugin<{ unknown: Map<string, string | true> }> {
  return {
    name: 'unknown-options',
    resolveOption(word) {
      const cluster = CLUSTER.exec(word)?.groups;
      // The later letters may be flags that the program does have.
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
