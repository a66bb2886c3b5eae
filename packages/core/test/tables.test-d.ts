import { ArgumentParser, type OptionRow } from '@spargear/core';
import { expectTypeOf } from 'vitest';

expectTypeOf(
  new ArgumentParser()
    .addOptions({
      dryRun: { kind: 'flag' },
      verbose: { kind: 'count', short: 'v' },
      name: {},
      port: { type: 'int', default: 80, postProcess: (port) => port.toFixed() },
      size: { type: (text) => text.length, required: true },
      only: { kind: 'list', choices: ['a', 'b'] },
      env: { kind: 'dict', type: 'float' },
    })
    .parseArgs(),
).toEqualTypeOf<{
  dryRun: boolean;
  verbose: number;
  name: string | undefined;
  port: string;
  size: number;
  only: ('a' | 'b')[];
  env: Map<string, number>;
}>();

const table = { all: { kind: 'flag', default: null } } as const;
expectTypeOf(new ArgumentParser().addOptions(table).parseArgs().all).toEqualTypeOf<boolean | null>();

declare const madeAtRunTime: Record<string, OptionRow>;
expectTypeOf(new ArgumentParser().addOptions(madeAtRunTime).parseArgs()['any']).toEqualTypeOf<unknown>();

// @ts-expect-error No such kind.
new ArgumentParser().addOptions({ all: { kind: 'flg' } });
// @ts-expect-error Not one of the choices.
new ArgumentParser().addOptions({ mode: { choices: ['a'], default: 'b' } });
// @ts-expect-error A flag has no type.
new ArgumentParser().addOptions({ all: { kind: 'flag', type: 'int' } });
