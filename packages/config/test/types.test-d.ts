import { config } from '@spargear/config';
import { ArgumentParser, type Plugin } from '@spargear/core';
import { parse as toml } from 'smol-toml';
import { expectTypeOf } from 'vitest';
import { parse as yaml } from 'yaml';

const parser = new ArgumentParser().addFlag('-v');
expectTypeOf(parser.use(config({ loaders: { toml, yaml } })).parseArgs()).toEqualTypeOf<{
  v: boolean;
  config: string | undefined;
}>();
expectTypeOf(parser.use(config({ file: false })).parseArgs()).toEqualTypeOf<{ v: boolean }>();
// @ts-expect-error: a misspelt option
config({ prefix: 'APP' });
// @ts-expect-error: no such start
config({ relativeTo: 'config' });

const withEnv = new ArgumentParser()
  .use(config({ file: false, envFiles: ['.env'] }))
  .addOptional('--port', { type: 'int', default: 80, env: 'PORT' })
  .addFlag('--force', { env: false });
expectTypeOf(withEnv.parseArgs()).toEqualTypeOf<{ port: number; force: boolean }>();
withEnv.addSubparsers({}, (commands) => commands.addParser('go', (go) => go.addPositional('to', { env: 'TO' })));
// @ts-expect-error: a name, or false
withEnv.addFlag('--fast', { env: true });
// @ts-expect-error: only after the plugin
parser.addFlag('--fast', { env: 'FAST' });

expectTypeOf([config(), config({ file: false })]).toExtend<Plugin[]>();
