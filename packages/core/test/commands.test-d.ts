import { ArgumentParser, type CommandOf, type TypeRule } from '@spargear/core';
import { expectTypeOf } from 'vitest';

// A generic step sees what it adds, and keeps what it was given.
const step = <A, T extends TypeRule>(p: ArgumentParser<A, T>) =>
  p
    .addFlag('--force')
    .addOptional('--jobs', { type: 'int', default: 1 })
    .setHandler((a): [boolean, number] => [a.force, a.jobs]);
expectTypeOf(step(new ArgumentParser().addFlag('-q')).parseArgs()).toEqualTypeOf<{
  q: boolean;
  force: boolean;
  jobs: number;
}>();

// A name may be a type parameter, or unknown.
const named = <Name extends string>(name: Name) => new ArgumentParser().addFlag(name).addOptional(`--${name}-file`);
expectTypeOf(named('log').parseArgs()).toEqualTypeOf<{ log: boolean; logFile: string | undefined }>();

// A command's module gets the global options and the registered types.
const root = new ArgumentParser().registerSpec('size', { fromString: Number }).addFlag('--verbose', { global: true });
const define = (command: CommandOf<typeof root>) =>
  command
    .addPositional('limit', { type: 'size' })
    .setHandler((args) => expectTypeOf(args).toEqualTypeOf<{ verbose: boolean; limit: number }>());
const lazy = root.addSubparsers({ dest: 'command', default: 'go' }, (s) => s.addParser('go', async (p) => define(p)));
expectTypeOf(lazy.parseArgs()).toEqualTypeOf<{ verbose: boolean; command: 'go'; limit: number }>();

// An argument that reuses the commands' key leaves the name there when it is absent.
const words = (p: ArgumentParser) => p.addPositionalList('command');
const lent = new ArgumentParser().addOptional('--command', { type: 'int' });
const choose = new ArgumentParser();
const required = { dest: 'command', required: true } as const;
expectTypeOf(
  choose.addSubparsers(required, (s) => s.addParser('run', (p) => p.addPositionalList('command'))).parseArgs().command,
).toEqualTypeOf<'run' | string[]>();
expectTypeOf(choose.addSubparsers(required, (s) => s.addParser('run', words)).parseArgs().command).toEqualTypeOf<
  'run' | string[]
>();
expectTypeOf(
  choose.addSubparsers(required, (s) => s.addParser('run', { parents: [lent] })).parseArgs().command,
).toEqualTypeOf<'run' | number>();

expectTypeOf(
  new ArgumentParser()
    .addFlag('--bail', { default: null })
    .addFlag('--color', { default: true })
    .addOptional('--map', { nargs: '?', const: true, choices: ['inline'], includeNegative: true, default: false })
    .addOptional('--proxy', { includeNegative: true })
    .parseArgs(),
).toEqualTypeOf<{ bail: boolean | null; color: boolean; map: boolean | 'inline'; proxy: string | false | undefined }>();
