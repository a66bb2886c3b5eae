// Command lines modelled on five well-known programs. This file is type-checked, so it shows that they need no cast.
import { ArgumentParser, type ParserOptions } from '@spargear/core';

export const vite = (options: ParserOptions = {}) =>
  new ArgumentParser({ prog: 'vite', version: '1.0', ...options })
    .addOptional('-m', '--mode', { global: true })
    .addOptional('--open-timeout', { type: 'int' })
    .addFlag('--clear-screen', { default: null, global: true })
    .addSubparsers({ dest: 'command', default: 'dev' }, (commands) =>
      commands
        .addParser('dev', { aliases: ['serve'], help: 'start the server' }, (dev) =>
          dev
            .addPositional('root', { default: '.' })
            .addOptional('--port', { type: 'int', default: 5173 })
            .addFlag('--open'),
        )
        .addParser('build', { help: 'build for production' }, (build) =>
          build.addPositional('root', { default: '.' }).addOptional('--sourcemap', {
            nargs: '?',
            const: true,
            choices: ['inline', 'hidden'],
            includeNegative: true,
            default: false,
          }),
        ),
    );

export const mocha = () => {
  const parser = new ArgumentParser({ prog: 'mocha' })
    .addPositionalList('spec', { default: ['test'] })
    .addFlag('-b', '--bail')
    .addFlag('--diff', { default: true })
    .addOptional('-g', '--grep', { allowDash: true })
    .addList('-r', '--require', { nargs: 1 })
    .addList('--watch-files');
  for (const name of 'reporter timeout slow retries ui jobs extension ignore package config fgrep'.split(' ')) {
    parser.addOptional(`--${name}`, { dest: false });
  }
  return parser;
};

const PLAYWRIGHT_COMMANDS =
  'open codegen install uninstall install-deps screenshot pdf show-trace show-report merge-reports';

export const playwright = () =>
  new ArgumentParser({
    prog: 'playwright',
    helpOnEmpty: true,
    commandDefaults: { allowAbbrev: false },
    examples: [{ command: 'playwright test --headed', help: 'watch the tests run' }],
  }).addSubparsers({ required: true }, (commands) => {
    for (const name of PLAYWRIGHT_COMMANDS.split(' ')) commands.addParser(name, { group: 'Tools' });
    return commands.addParser('test', { help: 'run tests' }, (test) =>
      test
        .addPositionalList('filters')
        .addFlag('--headed')
        .addList('--project')
        .addList('--viewport', { type: 'int', nargs: 2 }),
    );
  });

export const docker = () =>
  new ArgumentParser({ prog: 'docker' })
    .addFlag('--debug')
    .addSubparsers({ dest: 'verb', required: true }, (commands) =>
      commands
        .addParser('run', (run) =>
          run
            .addFlag('-i')
            .addFlag('-t')
            .addList('-e', '--env', { nargs: 1 })
            .addPositional('image')
            .addPositionalList('command', { passthrough: true }),
        )
        .addParser('exec', (exec) => exec.addFlag('-d').addPositionalList('command', { passthrough: true }))
        .addParser('tag', (tag) => tag.addList('--label').addPositional('image'))
        .addParser('rm', (rm) => rm.addFlag('--force').addOptional('--signal').addPositionalList('containers')),
    );

export const git = () =>
  new ArgumentParser({ prog: 'git' }).addSubparsers({ dest: 'command', required: true }, (commands) =>
    commands
      .addParser('checkout', (checkout) =>
        checkout
          .addFlag('-f')
          .addPositional('branch', { required: false })
          .addPositionalList('paths', { afterDashes: true }),
      )
      .addParser('log', (log) =>
        log
          .addOptional('--color', {
            nargs: '?',
            const: 'always',
            default: 'auto',
            metavar: 'WHEN',
            requireEquals: true,
          })
          .addPositionalList('revisions'),
      )
      .addParser('grep', (grep) =>
        grep.addFlag('-i').addList('-e', { nargs: 1, allowDash: true }).addPositionalList('paths'),
      ),
  );
