import { ArgumentParser, defineArgumentOption, definePlugin, type Plugin, type TypeRule } from '@spargear/core';
import { expectTypeOf } from 'vitest';

const unit = defineArgumentOption('unit', (_: 'm' | 'ft') => {});
const units = definePlugin({
  name: 'units',
  argumentOptions: [unit],
  setup: (parser) => parser.addOptional('--scale', { unit: 'm' }),
  commands: (commands) =>
    commands.addParser('convert', (command) =>
      command.addPositional('length', { type: 'float' }).setHandler(({ length }) => expectTypeOf(length).toBeNumber()),
    ),
  resolveValue: (argument) => void expectTypeOf(unit.of(argument)).toEqualTypeOf<'m' | 'ft' | undefined>(),
});

// A plugin that gains an option must still fit where it was stored before.
export const stored: Plugin<{ scale: string | undefined }> = units;

// @ts-expect-error Not before `use`.
new ArgumentParser().addOptional('--height', { unit: 'm' });
// @ts-expect-error Not with another type.
new ArgumentParser().use(units).addOptional('--height', { unit: 'kg' });
// @ts-expect-error Other options are still checked.
new ArgumentParser().use(units).addOptional('--height', { unit: 'm', defualt: 'a' });

const shared = <A, T extends TypeRule>(p: ArgumentParser<A, T>) => p.addFlag('--force', { help: 'do it' });

const args = shared(new ArgumentParser().use(units))
  .addOptional('--height', { unit: 'ft', type: 'int', default: 1 })
  .addArgumentGroup((group) => group.addList('--sides', { unit: 'm', type: (text) => text.length }))
  .addSubparsers({ dest: 'command', required: true }, (s) =>
    s.addParser('go', (p) => p.addPositional('far', { unit: 'm' })),
  )
  .parseArgs();

expectTypeOf(args).toEqualTypeOf<{
  scale: string | undefined;
  force: boolean;
  height: number;
  sides: number[];
  command: 'go';
  far: string;
}>();
