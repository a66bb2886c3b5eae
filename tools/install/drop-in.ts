// Checks the drop-in installed under the name `argparse` in a CommonJS project, as most users of that package have:
// with `require` on several runtimes, under Jest, with several compilers, and as a dependency of a real library.
import assert from 'node:assert/strict';
import { copyFileSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { workspace } from '../packages.js';
import { createProject, install, run, tool } from './project.js';
import type { Setting } from './setting.js';

const NODE = process.execPath;
const RUNTIMES = join(workspace, 'tools/runtimes/node_modules');
const NODE_22_11 = join(RUNTIMES, 'node22-11/bin/node');

const FILES = {
  'cli.js': `const argparse = require('argparse');
    exports.parse = (words) => {
      const parser = new argparse.ArgumentParser({ prog: 'cli', fromfile_prefix_chars: '@' });
      parser.add_argument('--count', { type: 'int', help: 'how many' });
      parser.add_argument('--tag', { action: 'append' });
      return parser.parse_args(words);
    };
    if (require.main === module) console.log(exports.parse(), String(new argparse.ArgumentParser()).split('(')[0]);`,

  'stub.js': `const argparse = require('argparse');
    require('node:test').mock.method(argparse, 'ArgumentParser', function () {
      return { add_argument() {}, parse_args: () => 'stubbed' };
    });
    console.log(require('./cli.js').parse([]));`,

  'cli.test.js': `const argparse = require('argparse');
    const { parse } = require('./cli.js');
    afterEach(() => jest.restoreAllMocks());
    test('parses', () => expect(parse(['--count', '2', '--tag', 'a'])).toEqual({ count: 2, tag: ['a'] }));
    test.each([['-h', 0, 'how many'], ['--count=x', 2, 'invalid int value'], ['@nope', 2, 'error: ENOENT']])('%s', (word, status, text) => {
      const write = jest.spyOn(status ? process.stderr : process.stdout, 'write').mockReturnValue(true);
      jest.spyOn(process, 'exit').mockImplementation((code) => { throw new Error('exit ' + code); });
      expect(() => parse([word])).toThrow('exit ' + status);
      expect(write.mock.calls.join()).toContain(text);
    });
    test('has the additions', () => {
      const parser = new argparse.ArgumentParser();
      parser.add_dict('env', { default: { a: '1' } });
      expect(parser.parse_args([]).env).toEqual(new Map([['a', '1']]));
    });
    test('is stubbed', () => {
      jest.spyOn(argparse, 'ArgumentParser').mockImplementation(() => ({ add_argument() {}, parse_args: () => 1 }));
      expect(parse([])).toBe(1);
    });`,

  'automock.test.js': `jest.mock('argparse');
    test('is mocked as a whole', () => {
      require('argparse').ArgumentParser.prototype.parse_args.mockReturnValue(1);
      expect(require('./cli.js').parse([])).toBe(1);
    });`,

  'typed.ts': `import whole, { Action, ArgumentParser, type ArgumentOptions, Namespace } from 'argparse';
    import * as star from 'argparse';
    class Upper extends Action {
      call(_: ArgumentParser, namespace: Namespace, value: string) { namespace[this.dest] = value.toUpperCase(); }
    }
    const options: ArgumentOptions = { action: Upper };
    const parser: star.ArgumentParser & whole.ArgumentParser = new whole.ArgumentParser();
    parser.add_argument('name', options);
    export const args: Namespace = parser.parse_args(['ada']);`,

  // @rushstack/ts-command-line is written for argparse 1.x.
  'rush.js': `const { CommandLineAction, CommandLineParser } = require('@rushstack/ts-command-line');
    const action = new CommandLineAction({ actionName: 'push', summary: 'Upload.', documentation: 'Uploads all.' });
    const parameters = [
      action.defineFlagParameter({ parameterLongName: '--force', parameterShortName: '-f', description: 'Insist.' }),
      action.defineIntegerParameter({ parameterLongName: '--jobs', argumentName: 'N', description: 'How many.', defaultValue: 4 }),
      action.defineStringListParameter({ parameterLongName: '--tag', argumentName: 'TAG', description: 'A tag.' }),
      action.defineCommandLineRemainder({ description: 'The rest.' }),
    ];
    action.onExecuteAsync = async () => console.log(JSON.stringify(parameters.map((one) => one.values ?? one.value)));
    const parser = new CommandLineParser({ toolFilename: 'rush', toolDescription: 'A tool.' });
    parser.addAction(action);
    parser.executeAsync();`,
};

/** Creates a project that installs the drop-in as `argparse`, with the manifest that docs/argparse.md shows. */
function aliasedProject({ folder, tarball }: Setting): string {
  mkdirSync(join(folder, 'vendor'));
  for (const name of ['core', 'argparse']) copyFileSync(tarball(name), join(folder, `vendor/${name}.tgz`));
  const manifest = {
    dependencies: { argparse: 'file:vendor/argparse.tgz', '@spargear/core': 'file:vendor/core.tgz' },
    overrides: { argparse: '$argparse' },
  };
  createProject(folder, { ...FILES, 'package.json': JSON.stringify(manifest) });
  install(folder, 'jest@30', '@rushstack/ts-command-line@5');
  return folder;
}

function checkRequire(project: string, ...runtime: [string, ...string[]]): void {
  assert.equal(
    run(project, ...runtime, 'cli.js', '--count', '2'),
    'Namespace(count=2, tag=undefined) ArgumentParser\n',
  );
  assert.match(run(project, ...runtime, 'cli.js', '--help'), /^usage: cli .*how many\n/s);
}

function checkTypes(project: string, tsc: string, module: string): void {
  const options = ['--strict', '--target', 'es2020', '--esModuleInterop', '--typeRoots', 'none', '--module', module];
  run(project, NODE, tsc, 'typed.ts', ...options);
  assert.equal(run(project, NODE_22_11, '--print', "require('./typed.js').args.name"), 'ADA\n');
}

function checkDependents(project: string): void {
  const copies = readdirSync(project, { recursive: true, encoding: 'utf8' }).filter((path) =>
    path.endsWith('node_modules/argparse'),
  );
  assert.deepEqual(copies, ['node_modules/argparse']);
  assert.equal(run(project, NODE, 'rush.js', 'push', '-f', '--tag', 'a', 'x', '-y'), '[true,4,["a"],["x","-y"]]\n');
  assert.match(run(project, NODE, 'rush.js', 'push', '-h'), /^usage: rush push .*Uploads all\./s);
  assert.throws(() => run(project, NODE, 'rush.js', 'push', '--jobs', 'x'), /argument --jobs: invalid int value: 'x'/);
}

export function dropIn(setting: Setting): void {
  const project = aliasedProject(setting);
  for (const node of [NODE, NODE_22_11, join(RUNTIMES, 'node24/bin/node')]) {
    checkRequire(project, node);
    assert.equal(run(project, node, 'stub.js'), 'stubbed\n');
  }
  checkRequire(project, join(RUNTIMES, '.bin/bun'));
  run(project, NODE, 'node_modules/jest/bin/jest.js', '--runInBand', '--no-cache');
  checkTypes(project, tool('tsc'), 'node16');
  for (const module of ['node16', 'commonjs']) checkTypes(project, join(RUNTIMES, 'typescript-5.4/bin/tsc'), module);
  checkDependents(project);
}

/** Runs the `require` and compiler checks in a project installed from Git, where the import is `spargear/argparse`. */
export function dropInFromGit(project: string): void {
  const renamed = (source: string): string => source.replaceAll("'argparse'", "'spargear/argparse'");
  const files = Object.entries(FILES).map(([name, source]): [string, string] => [name, renamed(source)]);
  const inside = createProject(join(project, 'commonjs'), { ...Object.fromEntries(files), 'package.json': '{}' });
  for (const node of [NODE, NODE_22_11]) {
    checkRequire(inside, node);
    assert.equal(run(inside, node, 'stub.js'), 'stubbed\n');
  }
  checkTypes(inside, tool('tsc'), 'node16');
}
