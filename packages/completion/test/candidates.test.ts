// Asks programs for candidates as the scripts do, with no shell in between.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import * as exported from '@spargear/completion';
import { ArgumentParser, DefinitionError, definePlugin, defineSpec } from '@spargear/core';
import { pathSpec, specs } from '@spargear/specs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { node, scratch } from '../../../tools/testing/scratch.js';
import { offered, program } from './request.js';
import { sandbox } from './sandbox.js';
import { available } from './terminal.js';

const { completion, fileCompleter } = exported;

test('the package exports two functions', () => {
  expect(Object.keys(exported)).toEqual(['completion', 'fileCompleter']);
});

describe('the options', () => {
  test('add nothing to the result, and leave abbreviations alone', () => {
    const parser = new ArgumentParser().use(completion()).addFlag('--compress');
    expect(parser.parseArgs(['--comp'])).toEqual({ compress: true });
  });

  test('follow prefixChars, and need no other argument', () => {
    const parser = new ArgumentParser({ prog: 'p', prefixChars: '+' }).use(completion()).addPositional('needed');
    expect(parser.tryParseArgs(['++completion', 'fish'])).toMatchObject({
      exitCode: 0,
      stdout: expect.stringMatching(/complete -c/),
    });
  });

  test('belong on the program', () => {
    const parser = new ArgumentParser().addSubparsers({}, (s) => s.addParser('sub', (sub) => sub.use(completion())));
    expect(() => parser.parseArgs(['sub'])).toThrow("plugin 'completion' belongs on the program, not on a subcommand");
  });
});

describe('values', () => {
  const size = defineSpec({ fromString: Number, choices: [1, 2], format: (value) => `${value}k` });
  const city = defineSpec({ fromString: String, completer: () => ['oslo'] });

  test.each([
    ['choices through the format', { type: size }, ['1k', '2k']],
    ['narrower choices', { type: size, choices: [2] }, ['2k']],
    ["an enum's names", { type: { Left: 0, Right: 1, 0: 'Left', 1: 'Right' } }, ['Left', 'Right']],
    ["a spec's completer", { type: city }, ['oslo']],
    ["choices before the spec's completer", { type: city, choices: ['rome'] }, ['rome']],
    ["the argument's completer before all", { type: city, choices: ['rome'], completer: () => ['bern'] }, ['bern']],
    ['any iterable', { completer: () => new Set(['a', 'b']).values() }, ['a', 'b']],
    ['of a hidden option', { hidden: true, choices: ['a'] }, ['a']],
    ['none that is empty or holds a control character', { choices: ['', 'a\nb', 'c\td', '\x1b[m', 'e'] }, ['e']],
  ])('%s', (_, options, expected) => {
    expect(offered(program('p --x ').use(specs()).addOptional('--x', options))).toEqual(expected);
  });

  test('of a hidden positional stay hidden', () => {
    expect(offered(program('p ').addPositional('x', { hidden: true, choices: ['a'] }))).toEqual([]);
  });

  test("of a dict come from its type, and keys from its key's type", () => {
    const dict = (line: string) => offered(program(line).addDict('--x', { keyType: size, type: city }));
    expect(dict('p --x ')).toEqual(['1k=', '2k=']);
    expect(dict('p --x 1k=')).toEqual(['1k=oslo']);
    expect(offered(program('p --x ').addDict('--x', { type: city }))).toEqual([]);
    expect(offered(program('p --x ').addDict('--x', { keyType: city, completer: 'files' }))).toEqual(['oslo=']);
  });

  test('for path types are files and directories', () => {
    const folder = scratch({ 'd/file': '', 'd/sub/x': '', 'd/.dot': '' });
    symlinkSync('sub', join(folder, 'd/link'));
    symlinkSync('gone', join(folder, 'd/broken'));
    const paths = (type: unknown, start: string) =>
      offered(program(`p ~/d/${start}`, '1:fish', { HOME: folder }).use(specs()).addPositional('x', { type }))
        .map((word) => word.slice('~/d/'.length))
        .sort();
    expect(paths('path', '')).toEqual(['broken', 'file', 'link/', 'sub/']);
    expect(paths(pathSpec({ kind: 'directory' }), '')).toEqual(['link/', 'sub/']);
    expect(paths('path', '.')).toEqual(['.dot']);
    expect(paths('path', '..')).toEqual(['../']);
    expect(paths('path', 'missing/')).toEqual([]);
  });
});

describe('fileCompleter', () => {
  const FILES = { 'd/a.json': '', 'd/B.JSON': '', 'd/c.tar.gz': '', 'd/cjson': '', 'd/.rc.json': '', 'd/sub/x': '' };

  test.each([
    [{ extensions: ['.json'] }, '', ['B.JSON', 'a.json', 'sub/']],
    [{ extensions: ['json', '.tar.gz'] }, '', ['B.JSON', 'a.json', 'c.tar.gz', 'sub/']],
    [{ extensions: ['.json'] }, '.', ['.rc.json']],
    [{ extensions: [] }, '', ['sub/']],
    [undefined, 'c', ['c.tar.gz', 'cjson']],
  ])('with %j, after %j', (options, start, names) => {
    const parser = program(`p --x=~/d/${start}`, '1:fish', { HOME: scratch(FILES) });
    const words = offered(parser.addOptional('--x', { completer: fileCompleter(options) }));
    expect(words.sort()).toEqual(names.map((name) => `--x=~/d/${name}`));
  });

  test("completes a dict's values, and leaves its keys to keyType", () => {
    const folder = scratch(FILES);
    const options = { keyType: defineSpec({ fromString: String, choices: ['in'] }), completer: fileCompleter() };
    expect(offered(program('p --x ').addDict('--x', options))).toEqual(['in=']);
    expect(offered(program(`p --x in=${folder}/d/a`).addDict('--x', options))).toEqual([`in=${folder}/d/a.json`]);
  });

  test('can be called by another completer', () => {
    const folder = scratch(FILES);
    expect(fileCompleter({ extensions: ['gz'] })(`${folder}/d/c`)).toEqual([{ value: `${folder}/d/c.tar.gz` }]);
  });

  test.each([
    [['.json']],
    [{ extension: ['.json'] }],
    ...['.json', ['*.json'], [''], ['.'], [1]].map((extensions) => [{ extensions }]),
  ])('rejects %j', (options) => expect(() => fileCompleter(options)).toThrow(DefinitionError));
});

describe('in another language', () => {
  const bracket = definePlugin({ name: 'bracket', translate: (text) => `<${text}>` });
  const rows = (parser) =>
    parser
      .use(bracket)
      .tryParseArgs([])
      .stdout.trim()
      .split('\n')
      .map((row) => row.split('\t').slice(3).join(' '));

  test('descriptions are translated, and values are not', () => {
    expect(rows(program('p --f').addFlag('--fast', { help: 'skip {all} checks' }))).toEqual([
      '--fast <skip {all} checks>',
    ]);
    expect(rows(program('p g').addSubparsers({}, (s) => s.addParser('go', { help: '\n    start\n  ' })))).toEqual([
      'go <start>',
    ]);
    const completer = () => ['plain', { value: 'live', description: 'the real site' }];
    expect(rows(program('p ').addPositional('x', { completer }))).toEqual(['plain ', 'live <the real site>']);
  });

  test('so are the messages of installing and uninstalling', () => {
    const parser = new ArgumentParser({ prog: 'p', io: { env: { HOME: scratch() } } }).use(completion()).use(bracket);
    const script = '~/.config/nushell/autoload/spargear-p.nu';
    expect(parser.tryParseArgs(['--install-completion', 'nu']).stdout).toBe(
      `<Wrote ${script}>\n<Start a new nu to use completion.>\n`,
    );
    expect(parser.tryParseArgs(['--uninstall-completion']).stdout).toBe(`<Removed ${script}>\n`);
    expect(parser.tryParseArgs(['--install-completion']).stderr).toMatch(/<SHELL is not set; .*>\n$/);
  });
});

describe('paths on Windows', () => {
  // Elsewhere `C:` is a legal name for a folder, so one stands in for the drive.
  const paths = (word: string, request: string, variables = {}) => {
    const folder = scratch({
      'C:/Users/Ann Lee/cv.txt': '',
      'C:/Users/Bo/todo.txt': '',
      'p.js': `import { ArgumentParser } from '@spargear/core';
        import { completion } from '@spargear/completion';
        Object.defineProperty(process, 'platform', { value: 'win32' });
        new ArgumentParser().use(completion()).addPositional('file', { completer: 'files' }).parseArgs();`,
    });
    const env = { SPARGEAR_COMPLETE: request, SPARGEAR_COMPLETE_LINE: `p ${word}`, SPARGEAR_COMPLETE_TAIL: word };
    const { stdout } = node(folder, ['p.js'], { env: { ...env, HOME: 'C:\\Users\\Bo', ...variables } });
    return stdout
      .trim()
      .split('\n')
      .map((line) => line.split('\t').slice(2, 4));
  };

  test.skipIf(process.platform === 'win32').each([
    ['C:', 'C:/', 'C:/'],
    ['C:\\us', 'C:\\users\\', 'users\\'],
    ['C:\\Users\\A', "'C:\\Users\\Ann Lee\\'", 'Ann Lee\\'],
    ["'C:\\Users\\Ann Lee\\'", "'C:\\Users\\Ann Lee\\cv.txt' ", 'cv.txt'],
    ['~\\t', '~\\todo.txt ', 'todo.txt'],
  ])('%s in Nushell', (typed, inserted, label) => {
    expect(paths(typed, '1:nu')).toEqual([[inserted, label]]);
  });

  test.skipIf(process.platform === 'win32').each([
    ['/C/Users/A', '/C/Users/Ann\\ Lee/', 'Ann Lee/'],
    ['C:\\\\U', 'C:\\\\Users\\\\', 'Users\\'],
    ['~/t', '~/todo.txt', 'todo.txt'],
  ])('%s in Git Bash', (typed, inserted, label) => {
    expect(paths(typed, '1:bash', { MSYSTEM: 'MINGW64' })).toEqual([[inserted, label]]);
  });
});

test('commands are offered by name, by alias if only that fits, and never when hidden', () => {
  const commands = (line: string) =>
    offered(
      program(line).addSubparsers({}, (s) =>
        s.addParser('remove', { aliases: ['rm'] }).addParser('rot', { hidden: true }),
      ),
    );
  expect(commands('p r')).toEqual(['remove']);
  expect(commands('p rm')).toEqual(['rm']);
});

test('a reply has the documented fields, and one line of description', () => {
  const completer = () => [{ value: 'b/', partial: true, description: '\n  \x1b[1mone\x1b[0m\ttwo\n  three' }, 'c'];
  expect(program('p --x=').addOptional('--x', { completer }).tryParseArgs([])).toEqual({
    ok: false,
    exitCode: 0,
    stdout: '\nspargear\tpartial\t--x=b/\tb/\tone two\nspargear\tword\t--x=c\tc\t\n',
    stderr: '',
  });
});

describe('the line', () => {
  const read = (line: string, shell = 'bash') => {
    let seen;
    const completer = (prefix, _, { words }) => ((seen = [...words, prefix]), []);
    program(line, `1:${shell}`, { HOME: '/h', V: 'v' }).addPositionalList('x', { completer }).tryParseArgs([]);
    return seen;
  };

  test.each([
    ['p a \\\n b', ['a', 'b']],
    ['q x && A=1 p "" a', ['', 'a']],
    ['p a 2>&1 >>log <in &>all b', ['a', 'b']],
    [
      'p ~ ~/a a~ "~/" $V "${V}s" \'$V\' $UNSET $constructor ',
      ['/h', '/h/a', 'a~', '~/', 'v', 'vs', '$V', '$UNSET', '$constructor', ''],
    ],
    ['p $(a ")" (b); c) `d e` <(f g) "$(h " i")" j', ['$(a ")" (b); c)', '`d e`', '<(f g)', '$(h " i")', 'j']],
    ['p $((1 + 2)) a\\', ['$((1 + 2))', 'a']],
    ['p "a; b', ['a; b']],
  ])('%j', (line, words) => {
    expect(read(line)).toEqual(words);
  });

  test.each(['bash', 'zsh', 'fish'].filter((shell) => available(shell)))('is cut into words as %s cuts it', (shell) => {
    const inside = (quote: string) =>
      fc
        .array(fc.constantFrom('a', ' ', ';', '|', '>', '*', 'é', '\\\\', '\\a', quote === '"' ? '\\"' : '"'))
        .map((parts) => quote + parts.join('') + quote);
    const piece = fc.oneof(
      fc.constantFrom('a', '=', ':', '😀', '\\ ', '\\\\', "\\'", '\\$', '\\;'),
      inside('"'),
      inside("'"),
    );
    const word = fc.array(piece, { minLength: 1, maxLength: 4 }).map((pieces) => `x${pieces.join('')}`);
    const line = fc.sample(word, { seed: 5, numRuns: 300 }).join(' ');
    const { stdout } = sandbox().run(shell, ['-c', `printf '%s\\n' ${line}`]);
    expect(read(`p ${line}`, shell)).toEqual(stdout.split('\n').slice(0, -1));
  });

  test.each([
    ['p C:\\a\\ "b\\"\\\\\\n" \'c\\\' `d e`f', ['C:\\a\\', 'b"\\\n', 'c\\', 'd ef']],
    ['p ~/a `~/b c` "~/d" $V a&b', ['/h/a', '/h/b c', '~/d', '$V', 'a&b']],
    ['p ( a ")" [ b ] ) $env HOME x= ( y ) "z ', ['( a ) [ b ] )', '$env HOME', 'x= ( y )', 'z ']],
  ])('%j in Nushell', (line, words) => {
    expect(read(line, 'nu')).toEqual(words);
  });

  test.runIf(available('nu'))('gets words that Nushell reads back as they were offered', () => {
    const piece = fc.constantFrom(...'an=+-/.,:@%*?[]{}()$#~;|<>&!^ \'"`\\é', '...', 'notes.txt', 'o>', '1kb');
    const word = fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join(''));
    const choices = [...new Set(fc.sample(word, { seed: 5, numRuns: 2000 }))];
    const inserted = offered(program('p ', '1:nu').addPositional('x', { choices })).join('');
    const { stdout, stderr } = sandbox().run('nu', ['-n', '-c', `^printf '%s\\n' ${inserted}`]);
    expect(stderr).toBe('');
    expect(stdout.split('\n').slice(0, -1)).toEqual(choices);
  });

  test('is answered whatever it holds', () => {
    const text = fc.array(fc.constantFrom(...'a -=\\\'"$(){}`<>&|;~\n2')).map((parts) => parts.join(''));
    const isAnswered = (line: string, shell: string) =>
      program(`p ${line}`, `1:${shell}`).tryParseArgs([]).exitCode === 0;
    fc.assert(fc.property(text, fc.constantFrom('bash', 'zsh', 'fish', 'nu', 'pwsh'), isAnswered), {
      seed: 5,
      numRuns: 1000,
    });
  });
});

describe('a failure goes to stderr alone', () => {
  const failure = (reason: string) => ({ exitCode: 1, stdout: '', stderr: expect.stringContaining(reason) });

  test('when a completer throws or rejects', async () => {
    const rejecting = () => program('p ').addPositional('x', { completer: () => Promise.reject(new Error('offline')) });
    expect(await rejecting().tryParseArgsAsync([])).toMatchObject(failure('offline'));
    expect(rejecting().tryParseArgs([])).toMatchObject(failure('is async: call parseArgsAsync() or run()'));
    const throwing = program('p ').addPositional('x', { completer: () => JSON.parse('{') });
    expect(throwing.tryParseArgs([])).toMatchObject(failure('JSON'));
  });

  test.each(['2:bash', '1:tcsh', 'yes'])('when the request is %s', (request) => {
    expect(program('p ', request).tryParseArgs([])).toMatchObject(failure('install completion again'));
  });
});

test('a subcommand that alone has the plugin, through parents, gives no script', () => {
  const parents = [new ArgumentParser().use(completion())];
  const parser = new ArgumentParser().addSubparsers({}, (s) => s.addParser('go', { parents }));
  expect(() => parser.tryParseArgs(['go', '--completion', 'bash'])).toThrow(
    "plugin 'completion' belongs on the program",
  );
});

test("a candidate's fields may be getters of its class", () => {
  class Host {
    get value() {
      return 'web';
    }
    get description() {
      return 'a host';
    }
  }
  expect(offered(program('p w').addPositional('host', { completer: () => [new Host()] }))).toEqual(['web']);
});
