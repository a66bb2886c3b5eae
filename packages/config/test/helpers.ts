import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { config } from '@spargear/config';
import { ArgumentParser } from '@spargear/core';
import { onTestFinished, vi } from 'vitest';
import { scratch, workspace } from '../../../tools/testing/scratch.js';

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

const contentOf = (file) => (typeof file === 'string' || file instanceof Uint8Array ? file : JSON.stringify(file));

/**
 * Parses `line` in a home folder whose `app.json` holds `file`: settings, or the file's own content.
 * `others` are more files there, and `cwd` is the working folder among them.
 */
export function parse({
  line = '',
  env = {},
  file,
  name = 'app.json',
  others = {},
  cwd = '.',
  options,
  build = define,
  call = 'tryParseArgs',
}) {
  const files = Object.entries(file === undefined ? others : { ...others, [name]: file });
  const folder = scratch(Object.fromEntries(files.map(([path, content]) => [path, contentOf(content)])));
  mkdirSync(join(folder, cwd), { recursive: true });
  process.chdir(join(folder, cwd));
  onTestFinished(() => process.chdir(workspace));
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
