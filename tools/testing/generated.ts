// Generated programs that use all our plugins at once, and the ways to give them values.
import { callerDoc } from '@spargear/caller-doc';
import { commandAliases, commandPrefixes, externalCommands, helpCommand } from '@spargear/commands';
import { completion } from '@spargear/completion';
import { config } from '@spargear/config';
import { ArgumentParser, type OptionRow } from '@spargear/core';
import { fileInputs } from '@spargear/fileinput';
import { fileTypes } from '@spargear/filetype';
import { anyCaseFlags, dottedKeys } from '@spargear/habits';
import { logLevel } from '@spargear/log-level';
import { prompt } from '@spargear/prompt';
import { rules } from '@spargear/rules';
import { specs } from '@spargear/specs';
import fc from 'fast-check';

/** For each kind of option: its row, a value as a setting and as words, and two defaults. */
export const KINDS = {
  flag: { row: { kind: 'flag' }, setting: true, words: [], defaults: [false, false] },
  int: { row: { type: 'int', postProcess: (n: unknown) => [n] }, setting: 7, words: ['7'], defaults: ['1', '2'] },
  choice: { row: { choices: ['a', 'b', 'c'] }, setting: 'c', words: ['c'], defaults: ['a', 'b'] },
  duration: { row: { type: 'duration' }, setting: '2s', words: ['2s'], defaults: ['1m', '1h'] },
  list: { row: { kind: 'list', type: 'int' }, setting: [3, 4], words: ['3', '4'], defaults: [['1'], ['2']] },
  dict: { row: { kind: 'dict', type: 'int' }, setting: ['k=5'], words: ['k=5'], defaults: [{ a: '1' }, { b: '2' }] },
} as const;

const NAMES = ['alpha', 'bravo', 'delta', 'gamma', 'kappa', 'omega'];

export interface Option {
  readonly name: string;
  readonly kind: keyof typeof KINDS;
  readonly place: 'root' | 'global' | 'command';
  readonly grouped: boolean;
  readonly hasDefault: boolean;
  /** The command has a default of its own for it. */
  readonly overridden: boolean;
}

export interface Program {
  readonly options: readonly Option[];
  readonly hasDefaultCommand: boolean;
}

const option = fc.record({
  kind: fc.constantFrom(...(Object.keys(KINDS) as Option['kind'][])),
  place: fc.constantFrom('root', 'global', 'command'),
  grouped: fc.boolean(),
  hasDefault: fc.boolean(),
  overridden: fc.boolean(),
});

export const programs: fc.Arbitrary<Program> = fc.record({
  options: fc
    .array(option, { minLength: 2, maxLength: NAMES.length })
    .map((all) => all.map((one, index) => ({ ...one, name: NAMES[index]! }))),
  hasDefaultCommand: fc.boolean(),
});

export function inOneGroup(first: Option, second: Option): boolean {
  return (
    first !== second && first.grouped && second.grouped && (first.place === 'command') === (second.place === 'command')
  );
}

/** Its commands are `go` and `idle`. `more` adds to an option's row, and `own` adds rows to `go`. */
export function build(
  { options, hasDefaultCommand }: Program,
  more: (option: Option) => object = () => ({}),
  own: Record<string, OptionRow> = {},
): ArgumentParser<Record<string, unknown>> {
  const rowOf = (one: Option): OptionRow => ({
    ...KINDS[one.kind].row,
    global: one.place === 'global',
    default: one.hasDefault ? KINDS[one.kind].defaults[0] : undefined,
    ...more(one),
  });
  const table = (some: readonly Option[]): Record<string, OptionRow> =>
    Object.fromEntries(some.map((one) => [one.name, rowOf(one)]));
  const define = (parser: ArgumentParser, some: readonly Option[]): ArgumentParser<Record<string, unknown>> =>
    parser
      .addOptions(table(some.filter(({ grouped }) => !grouped)))
      .addMutuallyExclusiveGroup((group) => group.addOptions(table(some.filter(({ grouped }) => grouped))));
  const overrides = options.flatMap(({ name, kind, overridden }) =>
    overridden ? [[name, KINDS[kind].defaults[1]]] : [],
  );

  const root = new ArgumentParser({ prog: 'app' })
    .use(specs())
    .use(fileTypes())
    .use(fileInputs())
    .use(completion())
    .use(logLevel())
    .use(callerDoc())
    .use(config({ envPrefix: 'APP', files: ['app.json'] }))
    .use(rules())
    .use(prompt())
    .use(helpCommand())
    .use(commandPrefixes())
    .use(commandAliases({ run: ['go'] }))
    .use(externalCommands())
    .use(anyCaseFlags())
    .use(dottedKeys());
  const choice = { dest: 'command', required: true, default: hasDefaultCommand ? 'go' : undefined };
  return define(
    root,
    options.filter(({ place }) => place !== 'command'),
  ).addSubparsers(choice, (commands) =>
    commands
      .addParser('go', (go) =>
        define(
          go,
          options.filter(({ place }) => place === 'command'),
        )
          .addOptions(own)
          .setDefaults(Object.fromEntries(overrides) as object),
      )
      .addParser('idle'),
  ) as ArgumentParser<Record<string, unknown>>;
}

/** A line that chooses `go`, and gives these options. A list before the command has its values attached. */
export function lineWith(given: readonly Option[]): string[] {
  const wordsOf = ({ name, kind }: Option): string[] =>
    kind === 'flag' ? [`--${name}`] : KINDS[kind].words.map((word) => `--${name}=${word}`);
  const at = (isBefore: boolean): string[] =>
    given.filter(({ place }) => (place === 'root') === isBefore).flatMap(wordsOf);
  return [...at(true), 'go', ...at(false)];
}

/** An `io` with these options in variables, and those in the config file. A global one is in the command's section. */
export function settingsWith(
  variables: readonly Option[],
  file: readonly Option[],
): { env: Record<string, string>; readFile(): Uint8Array } {
  const env = variables.map(({ name, kind, place }) => [
    `APP_${place === 'command' ? 'GO_' : ''}${name}`.toUpperCase(),
    String(KINDS[kind].setting),
  ]);
  const section = (isTop: boolean): object =>
    Object.fromEntries(
      file.filter(({ place }) => (place === 'root') === isTop).map(({ name, kind }) => [name, KINDS[kind].setting]),
    );
  return {
    env: Object.fromEntries(env) as Record<string, string>,
    readFile: () => Buffer.from(JSON.stringify({ ...section(true), go: section(false) })),
  };
}
