// Checked by `npm run typecheck`: nothing here runs.
import { expectTypeOf } from 'vitest';
import {
  ArgumentParser,
  defineSpec,
  definePlugin,
  type InferArgs,
  type Plugin,
  sourceOf,
  type Spec,
  type TypeRule,
} from '@spargear/core';

const parser = () => new ArgumentParser();

// Keys, and whether a value can be absent.
expectTypeOf(
  parser()
    .addPositional('input-file')
    .addPositional('port', { type: 'int', default: 80 })
    .addPositional('maybe', { nargs: '?' })
    .addPositionalList('rest', { type: 'float' })
    .addOptional('-n', '--max-count', { type: 'bigint' })
    .addOptional('o', 'out', { required: true })
    .addOptional('-x', { dest: 'renamed', type: 'int', default: '1' })
    .addOptional('--home', { default: process.env['HOME'] })
    .addOptional('--nullable', { default: null })
    .addOptional('--dropped', { dest: false })
    .addOptional('-a', '-b', '-c', '--fourth')
    .addOptional('--example', { nargs: '?', const: 1, type: 'int', default: 0 })
    .addOptional('--cache', { nargs: '?', const: true })
    .addFlag('v', 'dry-run')
    .parseArgs(),
).toEqualTypeOf<{
  inputFile: string;
  port: number;
  maybe: string | undefined;
  rest: number[];
  maxCount: bigint | undefined;
  out: string;
  renamed: number;
  home: string | undefined;
  nullable: string | null;
  fourth: string | undefined;
  example: number;
  cache: string | boolean | undefined;
  dryRun: boolean;
}>();

// Choices, lists and dicts.
expectTypeOf(
  parser()
    .addOptional('--mode', { choices: ['fast', 'safe'], default: 'safe' })
    .addOptional('--bits', { type: 'int', choices: [8, 16] })
    .addList('--level', { choices: ['info', 'warn'], default: ['warn'] })
    .addList('--ports', { type: 'int', default: [80] })
    .addDict('--limit', { type: 'int', default: { cpu: 1 } })
    .addDict('--names', { keyType: 'int', default: new Map([[1, 'one']]) })
    .parseArgs(),
).toEqualTypeOf<{
  mode: 'fast' | 'safe';
  bits: 8 | 16 | undefined;
  level: ('info' | 'warn')[];
  ports: number[];
  limit: Map<string, number>;
  names: Map<number, string>;
}>();

// Converters, specs and postProcess.
const port = defineSpec({ fromString: (text) => Number(text), names: ['port', 'p'], default: '80' });
const total = defineSpec({ fromString: Number, postProcess: (value) => ({ sum: [value].flat().length }) });
class Point {
  static argSpec = defineSpec({ fromString: (text) => new Point(Number(text)) });
  constructor(readonly x: number) {}
}
expectTypeOf(
  parser()
    .addOptional('--inline', { type: (text) => text.length, default: 3 })
    .addOptional('--later', { type: async (text) => new URL(text) })
    .addOptional('--json', { type: JSON.parse })
    .addOptional('--object', { type: { fromString: (text) => [text] }, default: ['a'] })
    .addOptional('--both', { type: (text) => text.length, postProcess: (size) => size > 1 })
    .addOptional({ type: port })
    .addPositional({ type: port, dest: 'target' })
    .addList('--total', { type: total })
    .addList('--unique', { type: 'int', postProcess: (items) => new Set(items) })
    .addDict('--sizes', { keyType: (text) => text.length, type: (text) => [text] })
    .addOptional('--point', { type: Point })
    .registerSpec('tcp', port)
    .addList('--open', { type: 'tcp' })
    .parseArgs(),
).toEqualTypeOf<{
  inline: number;
  later: URL | undefined;
  json: unknown;
  object: string[];
  both: boolean | undefined;
  port: number;
  target: number;
  total: { sum: number };
  unique: Set<number>;
  sizes: Map<number, string[]>;
  point: Point | undefined;
  open: number[];
}>();

// The general form.
expectTypeOf(
  parser()
    .addArgument('source')
    .addArgument('extra', { nargs: '*', type: 'int' })
    .addArgument('last', { nargs: '?' })
    .addArgument('--pair', { nargs: 2 })
    .addArgument('-v', { action: 'count', default: 0 })
    .addArgument('--on', { action: 'store_true' })
    .addArgument('--add', { action: 'append', type: 'int', default: [1] })
    .addArgument('--rows', { action: 'append', nargs: '+' })
    .addArgument('--more', { action: 'extend', nargs: '+', default: [] })
    .addArgument('--fast', { action: 'store_const', const: 'fast', dest: 'speed' })
    .addArgument('--slow', { action: 'store_const', const: 'slow', dest: 'speed' })
    .addArgument('--twice', { type: 'int', action: (value) => value * 2 })
    .addArgument('--version', { action: 'version', version: '1' })
    .parseArgs(),
).toEqualTypeOf<{
  source: string;
  extra: number[];
  last: string | undefined;
  pair: string[] | undefined;
  v: number;
  on: boolean;
  add: number[];
  rows: string[][] | undefined;
  more: string[];
  speed: 'fast' | 'slow' | undefined;
  twice: number | undefined;
}>();

// Parents, groups, defaults and plugins.
const quiet = definePlugin({
  name: 'quiet',
  setup: (host) => host.addFlag('--quiet', { global: true }),
  types: { port },
});
interface WrapRule extends TypeRule<{ wrap: unknown }> {
  readonly spec: Spec<this['given'] extends { wrap: infer Inner } ? Inner[] : never>;
}
declare const wrapping: Plugin<object, WrapRule>;
const base = parser().use(quiet).addOptional('--user');
const child = new ArgumentParser({ parents: [base, parser().addFlag('--debug')] })
  .use(wrapping)
  .addArgumentGroup({ title: 'net' }, (group) =>
    group.addOptional({ type: 'port' }).addMutuallyExclusiveGroup({}, (one) => one.addFlag('--v4').addFlag('--v6')),
  )
  .addOptional('--wrapped', { type: { wrap: new Date() } })
  .setDefaults({ user: 'root', retries: 3 });
expectTypeOf<InferArgs<typeof child>>().toEqualTypeOf<{
  quiet: boolean;
  user: string;
  debug: boolean;
  port: number;
  v4: boolean;
  v6: boolean;
  wrapped: Date[] | undefined;
  retries: number;
}>();

// Subcommands narrow on their dest.
const elsewhere = (command: ArgumentParser) => command.addFlag('--all');
const git = base.addSubparsers({ dest: 'command', required: true }, (commands) =>
  commands
    .addParser('init', { aliases: ['i'] })
    .addParser('fetch', {}, async (fetch) => elsewhere(fetch))
    .addParser('serve', { parents: [parser().addFlag('--tls')] }, (serve) =>
      serve.addOptional({ type: 'port' }).setHandler((args) => {
        expectTypeOf(args).toEqualTypeOf<{
          quiet: boolean;
          user: string | undefined;
          command: 'serve';
          tls: boolean;
          port: number;
        }>();
      }),
    )
    .addParser('remote', (remote) =>
      remote.addSubparsers({ dest: 'verb' }, (verbs) => verbs.addParser('add', (add) => add.addPositional('url'))),
    ),
);
type Shared = { quiet: boolean; user: string | undefined };
type Flat<T> = { [Key in keyof T]: T[Key] };
const args = git.parseArgs();
expectTypeOf(args).toEqualTypeOf<
  | Flat<Shared & { command: 'init' }>
  | Flat<Shared & { command: 'fetch'; all: boolean }>
  | Flat<Shared & { command: 'serve'; tls: boolean; port: number }>
  | Flat<Shared & { command: 'remote'; verb: 'add'; url: string }>
  | Flat<Shared & { command: 'remote'; verb: undefined }>
>();
if (args.command === 'remote' && args.verb === 'add') expectTypeOf(args.url).toEqualTypeOf<string>();
const tried = git.tryParseArgs();
if (tried.ok) expectTypeOf(tried.args).toEqualTypeOf(args);
sourceOf(args, 'url');

// Mistakes.
// @ts-expect-error: only one command has it
void args.url;
// @ts-expect-error: a misspelt key
void child.parseArgs().usr;
// @ts-expect-error: a misspelt key
sourceOf(args, 'usr');
// @ts-expect-error: a misspelt option
parser().addOptional('--x', { defualt: 'a' });
// @ts-expect-error: a misspelt parser option
new ArgumentParser({ descripton: 'a' });
// @ts-expect-error: no plugin supplies this name
parser().addOptional('--x', { type: 'port' });
// @ts-expect-error: a flag has no type
parser().addFlag('--x', { type: 'int' });
// @ts-expect-error: not one of the choices
parser().addOptional('--x', { choices: ['a', 'b'], default: 'c' });
// @ts-expect-error: not one of the choices
parser().addList('--x', { choices: ['a', 'b'], default: ['c'] });
// @ts-expect-error: choices are converted values
parser().addOptional('--x', { type: 'int', choices: ['1'] });
// @ts-expect-error: a number needs a numeric type
parser().addOptional('--x', { default: 1 });
// @ts-expect-error: only addList gathers values
parser().addOptional('--x', { nargs: '+' });
// @ts-expect-error: a positional cannot be global
parser().addPositional('x', { global: true });

// A default that may be undefined leaves the key as it was, and text is still converted.
{
  const maybe = process.env['X'];
  const args = new ArgumentParser()
    .addOptional('--host', { default: 'localhost' })
    .addOptional('--port', { type: 'int' })
    .setDefaults({ host: maybe, port: maybe })
    .parseArgs();
  expectTypeOf(args).toEqualTypeOf<{ host: string; port: number | undefined }>();
}

// Nested commands that share a dest: the innermost that was given is the value.
{
  const args = new ArgumentParser()
    .addSubparsers({ dest: 'command', required: true }, (s) =>
      s.addParser('remote', (remote) =>
        remote.addSubparsers({ dest: 'command' }, (t) => t.addParser('add', (add) => add.addPositional('url'))),
      ),
    )
    .parseArgs();
  expectTypeOf(args).toEqualTypeOf<{ command: 'add'; url: string } | { command: 'remote' }>();
}

// A plugin's setup knows the plugin's own types, and a shared step keeps them.
{
  const plugin = definePlugin({
    name: 'hex',
    types: { hex: defineSpec({ fromString: (text) => parseInt(text, 16) }) },
    setup: (parser) => parser.addOptional('--mask', { type: 'hex' }),
  });
  const step = <A, T extends TypeRule>(p: ArgumentParser<A, T>) => p.addFlag('--verbose');
  const args = step(new ArgumentParser().use(plugin)).addPositional('value', { type: 'hex' }).parseArgs();
  expectTypeOf(args).toEqualTypeOf<{ mask: number | undefined; verbose: boolean; value: number }>();
}

// The options are found after names that the compiler knows little about, also when they hold a function.
export function afterAnyNames<Name extends string>(name: Name, maybe: string | undefined, names: string[]): void {
  const { a, b, c } = parser()
    .addOptional('-a', name, { dest: 'a', type: (text) => text.length, postProcess: (size) => size > 1 })
    .addOptional(maybe, { dest: 'b', type: (text) => text.length })
    .addList(...names, { dest: 'c', type: (text) => text.length })
    .parseArgs();
  expectTypeOf([a, b, c] as const).toEqualTypeOf<readonly [boolean | undefined, number | undefined, number[]]>();
}
