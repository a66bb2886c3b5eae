import { beforeAll, describe, expect, test } from 'vitest';
import { ok, Project, TOOL } from './project.js';

const project = Project.stripped({
  'cli.ts': `
    import { funcParser, main, singleMain } from '@spargear/func';
    const show = (...values: unknown[]) => values.map((value) => (value === undefined ? 'absent' : value));
    /** Say hello. */
    function hello(user: string, times = 1, loud?: boolean, level: 'info' | 'warn' = 'info') { return show(user, times, loud, level); }
    function pack(files: string[], when: () => void, options: { files?: number } = {}) { return show(files, when, options); }
    function first(one: string) {}
    function second(two: string) {}
    function clash(help: string, dict: Map<string, string>) { return help; }

    const { CALL, OPTIONS = '{}', PLUGINS } = process.env;
    const options = { prog: 'prog', ...JSON.parse(OPTIONS) };
    if (PLUGINS === 'tab') options.plugins = [(await import('@spargear/completion')).completion()];
    if (PLUGINS === 'log') options.plugins = [(await import('@spargear/log-level')).logLevel()];
    async function log(Label = 'x', logLevels?: string) {
      const logger = (await import('@spargear/log-level')).getLogger('db');
      return logger.level;
    }
    if (CALL === 'main') await main(import.meta.url, { hello, sayHi: hello, log }, options);
    if (CALL === 'hello') console.error(await singleMain(import.meta.url, hello, options));
    if (CALL === 'preset') {
      const parser = await funcParser(import.meta.url, hello, options);
      await parser.setDefaults({ times: 9, loud: true }).run();
    }
    if (CALL === 'pack') await singleMain(import.meta.url, pack, options);
    if (CALL === 'clash') await singleMain(import.meta.url, clash, options);
    if (CALL === 'log') await singleMain(import.meta.url, log, options);
    if (CALL === 'either') await singleMain(import.meta.url, process.pid < 0 ? hello : pack, options);
    if (CALL === 'loop') for (const fn of [first, second]) await singleMain(import.meta.url, fn, { argv: ['-h'] });
    if (CALL === 'index') await singleMain(import.meta.url, { first, second }[process.env.KEY!], options);
    if (CALL === 'none') await main(import.meta.url, hello);
    if (CALL === 'several') await singleMain(import.meta.url, { hello });
    if (CALL === 'unseen') await main(import.meta.url, Object.fromEntries([['unseen', (a: string) => a]]));
    if (CALL === 'parser') {
      const parser = await funcParser(import.meta.url, hello, options);
      console.log(JSON.stringify(parser.addFlag('--trace').parseArgs()));
      await parser.run();
    }`,
  'odd.ts': `
    import { singleMain } from '@spargear/func';
    if (process.argv[2] === 'first') await singleMain(import.meta.url, (a: string) => a);
    else await singleMain(import.meta.url, (b: number) => b);`,
});

beforeAll(() => expect(project.node(`${TOOL} build cli.js`).status).toBe(0));

const run = (CALL, line, options = {}, env = {}) =>
  project.node(`cli.js ${line}`, { CALL, OPTIONS: JSON.stringify(options), ...env });
const values = (...call) => JSON.parse(run(...call).stdout);

test('singleMain makes one command, and returns its status', () => {
  expect(values('hello', '-u Ada')).toEqual(['Ada', 1, 'absent', 'info']);
  expect(run('hello', '--help')).toMatchObject({
    stdout: expect.stringContaining('\n\nSay hello.\n\n'),
    stderr: '0\n',
  });
  expect(run('hello', '').stderr).toMatch(/required: -u\/--user\n2\n$/);
});

test('funcParser gives a parser to extend, whose handler calls the function', () => {
  const [args, ...result] = run('parser', '-u Ada --trace').stdout.split('\n');
  expect(JSON.parse(args)).toMatchObject({ user: 'Ada', trace: true });
  expect(JSON.parse(result.join(''))).toEqual(['Ada', 1, 'absent', 'info']);
});

test('argv replaces the words of the process', () => {
  expect(values('hello', '--bad', { argv: ['-u', 'Bo'] })[0]).toBe('Bo');
  expect(values('main', '--bad', { argv: ['say-hi', '-u', 'Bo'] })[0]).toBe('Bo');
  expect(run('parser', '--bad', { argv: ['-u', 'Bo'] }).stdout).toContain('"user":"Bo"');
});

test("the core's options pass through", () => {
  expect(run('main', '--version', { version: '1.2' })).toEqual(ok('1.2\n'));
  expect(run('hello', '-h', { helpStyle: { showDefaults: false } }).stdout).not.toContain('default');
});

describe('overrides', () => {
  test('make a parameter positional, rename it and give it a spec', () => {
    const params = { user: { positional: true }, times: { name: 'repeat', type: 'int' }, level: { short: 'l' } };
    expect(values('hello', 'Ada -r 2 -l warn --loud', { params })).toEqual(['Ada', 2, true, 'warn']);
    expect(run('hello', 'Ada --repeat 2.5', { params }).stderr).toContain('invalid int value');
  });

  test('leave an optional positional to its default', () => {
    const params = { user: { short: false }, times: { positional: true }, loud: { positional: true } };
    expect(values('hello', '--user Ada', { params })).toEqual(['Ada', 1, 'absent', 'info']);
    expect(values('hello', '--user Ada 2 no', { params })).toEqual(['Ada', 2, false, 'info']);
    expect(run('hello', '-h', { params }).stdout).toContain('[-h] --user USER');
  });

  test('rescue a type that cannot be mapped, and tell two of one name apart', () => {
    const params = { files: { positional: true }, when: { type: 'int' }, 'options.files': { name: 'most' } };
    expect(values('pack', 'a b -w 1 -m 2', { params })).toEqual([['a', 'b'], 1, { files: 2 }]);
    expect(values('either', 'a -w 1', { params })).toEqual([['a'], 1, {}]);
    expect(run('pack', '-w 1', { params }).stderr).toContain('required: files');
  });

  test("apply to main's commands", () => {
    const commands = {
      sayHi: { name: 'greet', aliases: ['g'], params: { user: { positional: true, choices: ['Ada'] } } },
    };
    expect(values('main', 'g Ada', { commands })[0]).toBe('Ada');
    expect(run('main', 'greet Bo', { commands }).stderr).toContain("invalid choice: 'Bo'");
    expect(values('main', 'hello -u Bo', { commands })[0]).toBe('Bo');
  });
});

test.each([
  ['hello', { params: { usr: {} } }, "function hello has no parameter 'usr'; did you mean 'user'?"],
  ['hello', { params: { user: { postional: true } } }, "no override 'postional'; did you mean 'positional'?"],
  ['hello', { params: { user: { short: '-u' } } }, 'short must be one letter'],
  ['hello', { params: { user: { name: '--who' } } }, 'give its name without dashes'],
  ['hello', { params: { user: { type: 'nonsense' } } }, "function hello, parameter user: unknown type 'nonsense'"],
  ['hello', { params: { user: { positional: true, name: 'times' } } }, 'parameter times: it clashes with times'],
  ['hello', { plugin: [] }, "option 'plugin' does not apply"],
  ['main', { commands: { helo: {} } }, "there is no function 'helo'; did you mean 'hello'?"],
  ['clash', {}, 'parameter help: it clashes with -h/--help; rename it with params: { help: { name: … } }'],
  ['clash', { params: { dict: { positional: true } } }, 'a dict cannot be positional'],
  ['none', {}, 'main takes an object of functions'],
  ['several', {}, 'the second argument must be a function'],
  ['unseen', {}, 'function unseen: no types found in'],
])('%s with %j is refused', (call, options, message) => {
  expect(run(call, '', options)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});

test('a function that is chosen at run time gets its own signature', () => {
  expect(run('loop', '').stdout).toMatch(/--one ONE.*--two TWO/s);
  expect(run('index', '-h', {}, { KEY: 'second' }).stdout).toContain('--two TWO');
});

test('a signature is never guessed', () => {
  expect(project.node('odd.js first').stderr).toContain('several functions that cannot be told apart');
});

describe('plugins', () => {
  const candidates = (call, line) => {
    const env = { PLUGINS: 'tab', SPARGEAR_COMPLETE: '1:fish', SPARGEAR_COMPLETE_LINE: line };
    const lines = run(call, '', {}, env).stdout.split('\n');
    return lines.filter((one) => one.startsWith('spargear\t')).map((one) => one.split('\t')[2]);
  };

  test('completion works on a generated command', () => {
    expect(candidates('main', 'prog s')).toEqual(['say-hi']);
    expect(candidates('main', 'prog hello --u')).toEqual(['--user']);
    expect(candidates('main', 'prog hello --level ')).toEqual(['info', 'warn']);
    expect(candidates('hello', 'prog --level w')).toEqual(['warn']);
  });

  test('-L works on either side of a generated command', () => {
    expect(run('main', '-L db=debug log', {}, { PLUGINS: 'log' })).toEqual(ok('debug\n'));
    expect(run('main', 'log -L db=trace', {}, { PLUGINS: 'log' })).toEqual(ok('trace\n'));
    expect(run('log', '-L error', {}, { PLUGINS: 'log' })).toEqual(ok('error\n'));
  });

  test('keep their flags', () => {
    const commands = { log: { params: { Label: { name: 'Label' } } } };
    expect(run('main', 'log -h', { commands }).stdout).toContain('-L, --Label');
    expect(run('main', 'log -h', { commands }, { PLUGINS: 'log' }).stdout).toMatch(/^ {2}--Label/m);
    const params = { logLevels: { name: 'log-level' } };
    expect(run('log', '', { params }, { PLUGINS: 'log' }).stderr).toContain('clashes with -L/--log-level of plugin');
  });
});

test("setDefaults replaces a function's own defaults, in the call and in help", () => {
  expect(project.json('cli.js -u a', { CALL: 'preset' })).toEqual(['a', 9, true, 'info']);
  expect(project.node('cli.js -h', { CALL: 'preset' }).stdout).toContain('(default: 9)');
});

test("a positional with the key of a plugin's option is told how to rename it", () => {
  const params = { Label: { positional: true, name: 'log-level' } };
  expect(run('log', '', { params }, { PLUGINS: 'log' }).stderr).toContain('rename it with params: { Label:');
});
