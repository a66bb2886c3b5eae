import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { callerDoc } from '@spargear/caller-doc';
import { ArgumentParser, DefinitionError } from '@spargear/core';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { describe, expect, test, vi } from 'vitest';
import { node, scratch } from '../../../tools/testing/scratch.js';

const IMPORTS = `
import { callerDoc } from '@spargear/caller-doc';
import { ArgumentParser } from '@spargear/core';
`;
const PROGRAM = `/** Count the words. */${IMPORTS}new ArgumentParser({ prog: 'count' }).use(callerDoc()).parseArgs();`;

const helpWith = (description) => ({
  status: 0,
  stdout: new ArgumentParser({ prog: 'count', description }).formatHelp(),
  stderr: '',
});

describe('finding the caller', () => {
  test('in a folder with an awkward name, through a link', () => {
    const folder = scratch({ 'a (b) 100% #é/main.js': PROGRAM });
    symlinkSync('a (b) 100% #é/main.js', join(folder, 'link'));
    expect(node(folder, ['link', '-h'])).toEqual(helpWith('Count the words.'));
  });

  test('it is the calling module, not the entry point', () => {
    const folder = scratch({ 'main.js': `/** Launcher. */ import './cli.js?fresh';`, 'cli.js': PROGRAM });
    expect(node(folder, ['main.js', '-h'])).toEqual(helpWith('Count the words.'));
  });

  test('TypeScript under tsx', () => {
    const folder = scratch({ 'main.ts': PROGRAM });
    expect(node(folder, ['--import', 'tsx', 'main.ts', '-h'])).toEqual(helpWith('Count the words.'));
  });

  test('TypeScript compiled to CommonJS', () => {
    const source = `${PROGRAM} export const a = 1, b = 2;`;
    const folder = scratch({ 'main.cjs': ts.transpile(source, { module: 'commonjs', target: 'es2022' }) });
    expect(node(folder, ['main.cjs', '-h'])).toMatchObject({ stdout: helpWith('Count the words.').stdout });
  });

  test('stack settings do not matter, and are left as they were', () => {
    const folder = scratch({
      'main.js': `/** Count the words. */${IMPORTS}
        Object.assign(Error, { stackTraceLimit: 0, prepareStackTrace: () => 'mine' });
        const parser = new ArgumentParser({ prog: 'count' }).use(callerDoc());
        console.log(Error.stackTraceLimit, new Error().stack, parser.formatHelp());`,
    });
    expect(node(folder, ['main.js']).stdout).toBe(`0 mine ${helpWith('Count the words.').stdout}\n`);
  });
});

describe('no source is no error', () => {
  test('a program from standard input', () => {
    const input = PROGRAM.replace('parseArgs()', "parseArgs(['-h'])");
    expect(node(scratch(), ['--input-type=module'], { input })).toEqual(helpWith(undefined));
  });

  test.each(['esm', 'cjs'])('an %s bundle, which has lost its comments', (format) => {
    const folder = scratch({ 'main.js': PROGRAM });
    const outfile = format === 'esm' ? 'out.mjs' : 'out.cjs';
    buildSync({ absWorkingDir: folder, entryPoints: ['main.js'], bundle: true, platform: 'node', format, outfile });
    expect(node(folder, [outfile, '-h'])).toEqual(helpWith(undefined));
  });

  test('a frozen Error', () => {
    const folder = scratch({ 'main.js': PROGRAM });
    expect(node(folder, ['--frozen-intrinsics', '--no-warnings', 'main.js', '-h'])).toEqual(helpWith(undefined));
  });

  test.each(['missing.js', '.'])('the file %j', (name) => {
    const parser = new ArgumentParser({ prog: 'count' }).use(callerDoc({ file: join(scratch(), name) }));
    expect(parser.formatHelp()).toBe(helpWith(undefined).stdout);
  });
});

describe('which help it changes', () => {
  const documented = (text) => join(scratch({ 'main.js': `/** ${text} */` }), 'main.js');

  test('the file is read only when help is shown', () => {
    const readFile = vi.fn((path) => readFileSync(path));
    const parser = new ArgumentParser({ io: { readFile } }).use(callerDoc({ file: documented('Mine.') }));
    parser.tryParseArgs([]);
    parser.tryParseArgs(['--bad']);
    expect(readFile).not.toHaveBeenCalled();
    expect(parser.tryParseArgs(['-h']).stdout).toContain('Mine.');
    expect(readFile).toHaveBeenCalledOnce();
  });

  test.each(['Given.', ''])('the description %j stays', (description) => {
    const parser = new ArgumentParser({ prog: 'count', description }).use(callerDoc({ file: documented('Mine.') }));
    expect(parser.formatHelp()).toBe(helpWith(description).stdout);
  });

  test('a subcommand gets only its own', () => {
    const parser = new ArgumentParser()
      .use(callerDoc({ file: documented('Program.') }))
      .addSubparsers({}, (commands) =>
        commands.addParser('plain').addParser('own', (own) => own.use(callerDoc({ file: documented('Command.') }))),
      );
    const found = (...argv) => parser.tryParseArgs(argv).stdout.match(/Program\.|Command\./g);
    expect([found('-h'), found('-h', 'own'), found('plain', '-h'), found('own', '-h')]).toEqual([
      ['Program.'],
      ['Program.'],
      null,
      ['Command.'],
    ]);
  });

  test('describe() has the same texts', async () => {
    const { description, commands } = await new ArgumentParser()
      .use(callerDoc({ file: documented('Program.') }))
      .addSubparsers({}, (commands) =>
        commands
          .addParser('plain')
          .addParser('own', (own) => own.use(callerDoc({ file: documented('Command.') })))
          .addParser('given', { description: 'Given.' }, (given) => given.use(callerDoc({ file: documented('No.') }))),
      )
      .describe();
    expect([description, ...commands.map((one) => one.description)]).toEqual([
      'Program.',
      undefined,
      'Command.',
      'Given.',
    ]);
  });

  test('it comes through parents, to a program or a command', () => {
    const parents = [new ArgumentParser().use(callerDoc({ file: documented('Shared.') }))];
    const subject = (options) =>
      new ArgumentParser(options).addSubparsers({}, (commands) =>
        commands.addParser('plain').addParser('heir', { parents }),
      );
    const described = (parser) => [[], ['plain'], ['heir']].map((path) => parser.formatHelp(path).includes('Shared.'));
    expect(described(subject({}))).toEqual([false, false, true]);
    expect(described(subject({ parents }))).toEqual([true, false, true]);
  });

  test('file can be a URL, or its text', () => {
    const url = pathToFileURL(documented('Mine.'));
    for (const file of [url, url.href])
      expect(new ArgumentParser().use(callerDoc({ file })).formatHelp()).toContain('Mine.');
    expect(() => callerDoc(url.href)).toThrow(DefinitionError);
  });
});
