import { ArgumentParser } from '@spargear/core';
import { rules } from '@spargear/rules';
import { expectTypeOf } from 'vitest';

const parser = new ArgumentParser().use(rules());
const args = parser
  .addOptional('--cert', { requires: '--key', conflicts: ['--plain'] })
  .addFlag('--ci', { implies: { '--color': false, '--jobs': 1, '--tag': ['a'], '--set': { k: 'v' } } })
  .parseArgs();
expectTypeOf(args).toEqualTypeOf<{ cert: string | undefined; ci: boolean }>();

parser.addSubparsers({}, (commands) => commands.addParser('x', (x) => x.addList('--a', { requires: '--b' })));
const exported = parser
  .addOptional('--delimiter', { requires: { '--format': ['csv', 'tsv'] } })
  .addFlag('--sign', { requires: ['--key', { '--level': 9 }] })
  .addOptional('--token', { requiredUnless: ['--anonymous', '--dry-run'] })
  .parseArgs();
expectTypeOf(exported.token).toEqualTypeOf<string | undefined>();
// @ts-expect-error: flags, without values
parser.addOptional('--a', { requiredUnless: { '--b': 1 } });
// @ts-expect-error: a flag, not a boolean
parser.addFlag('--a', { requires: true });
// @ts-expect-error: flags need values
parser.addFlag('--a', { implies: ['--b'] });
// @ts-expect-error: without the plugin
new ArgumentParser().addFlag('--a', { requires: '--b' });
