import { config } from '@spargear/config';
import { ArgumentParser } from '@spargear/core';
import { vi } from 'vitest';
import { scratch } from '../../../tools/testing/scratch.js';

export const define = (parser) =>
  parser
    .addFlag('-n', '--dry-run')
    .addFlag('--color', { default: true, global: true })
    .addOptional('-j', '--max-jobs', { type: 'int', default: 1 })
    .addOptional('--mode', { choices: ['fast', 'safe'] })
    .addArgument('-v', { action: 'count', dest: 'verbosity' })
    .addList('--tag', { default: ['all'] })
    .addDict('--limit', { type: 'int', default: { cpu: 1 } })
    .addMutuallyExclusiveGroup({}, (group) => group.addFlag('--json').addFlag('--yaml'))
    .addSubparsers({ dest: 'command' }, (commands) =>
      commands
        .addParser('build-all', (build) => build.addOptional('--out', { required: true }))
        .addParser('serve', (serve) => serve.addPositional('port', { type: 'int' })),
    );

/** Parses `line` in a folder whose `app.json` holds `file`: settings, or the file's own content. */
export function parse({
  line = '',
  env = {},
  file,
  name = 'app.json',
  options,
  build = define,
  call = 'tryParseArgs',
}) {
  const content = typeof file === 'string' || file instanceof Uint8Array ? file : JSON.stringify(file);
  const folder = scratch(file === undefined ? {} : { [name]: content });
  const plugin = config({ envPrefix: 'APP', files: ['~/missing/app.json', `~/${name}`], ...options });
  const afterParse = vi.fn();
  const parser = new ArgumentParser({ prog: 'app', io: { env: { HOME: folder, ...env } } })
    .use({ name: 'first', afterParse })
    .use(plugin);
  const finish = (result) => ({
    ...result,
    folder,
    afterParse,
    message: result.error?.message.replaceAll(`${folder}/`, ''),
  });
  const result = build(parser)[call](line.replaceAll('~', folder).split(' ').filter(Boolean));
  return result instanceof Promise ? result.then(finish) : finish(result);
}
