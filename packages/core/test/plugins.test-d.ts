import {
  ArgumentParser,
  defineArgumentOption,
  definePlugin,
  type OptionRule,
  type OptionRules,
  type Plugin,
  type TypeRule,
} from '@spargear/core';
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

// A generic step can pass the core's options, whatever is known of its plugins.
export const afterUse = <A, T extends TypeRule>(p: ArgumentParser<A, T>) =>
  p.use(units).addOptional('--count', { type: 'int', default: 1 });
export const narrowed = <A, T extends OptionRule<'unit', string>>(p: ArgumentParser<A, T>) =>
  p.addFlag('--force', { help: 'do it' });

// Options that are declared with their doc comments fit where plain rules are expected, and the reverse.
export const documented: Plugin<object, OptionRules<{ unit?: 'm' | 'ft' }>> = units;
export const plain: ArgumentParser<object, OptionRule<'unit', 'm' | 'ft'>> = new ArgumentParser().use(documented);
export const back: ArgumentParser<object, OptionRules<{ unit?: 'm' | 'ft' }>> = plain;
// @ts-expect-error They are checked in the same way.
back.addOptional('--height', { unit: 'kg' });
const fromVariable = { unit: 'kg', help: 'how high' } as const;
// @ts-expect-error Also in an object that is not written in place.
back.addOptional('--height', fromVariable);

// A function in a plugin's option gets the types of its parameters, as one in the core's does.
declare const formats: Plugin<object, OptionRules<{ format?: (value: number) => string }>>;
new ArgumentParser().use(formats).addOptional('--size', {
  type: (text) => text.length,
  format: (value) => value.toFixed(),
  postProcess: (size) => size > 1,
});
