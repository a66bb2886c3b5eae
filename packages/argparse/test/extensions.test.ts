// What the drop-in adds to argparse.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Action, BooleanOptionalAction, SUPPRESS } from '@spargear/argparse';
import { config } from '@spargear/config';
import { FileType } from '@spargear/filetype';
import { specs } from '@spargear/specs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { node, scratch } from '../../../tools/testing/scratch.js';
import { observe, parsed, tool } from './helpers.js';

afterEach(() => vi.unstubAllEnvs());

test('the plain adders', () => {
  const parser = tool();
  parser.add_positional('first', { type: 'int' });
  parser.add_positional('second', { default: 'two' });
  parser.add_positional_list('rest');
  parser.add_optional('o', 'out-file', { type: 'str' });
  parser.add_argument_group('more').add_flag('dry-run');
  parser.add_list('--tag', { default: ['all'], separator: ',', post_process: (tags) => tags.join('+') });
  parser.add_dict('--port', { key_type: 'int', key_metavar: 'N', help: 'for %(prog)s' });
  expect(parsed(parser, '1')).toEqual({
    first: 1,
    second: 'two',
    rest: [],
    out_file: undefined,
    dry_run: false,
    tag: 'all',
    port: new Map(),
  });
  expect(parsed(parser, '1 b c -o f --no-dry-run --dry-run --tag x,y --port 80=web')).toEqual({
    first: 1,
    second: 'b',
    rest: ['c'],
    out_file: 'f',
    dry_run: true,
    tag: 'x+y',
    port: new Map([[80, 'web']]),
  });
  expect(parser.format_help()).toMatch(
    /-o, --out-file OUT_FILE\n.*--port N=VALUE \[N=VALUE \.\.\.\]\n +for tool\n\nmore:\n {2}--dry-run\n$/s,
  );
  expect(() => parsed(parser, '')).toThrow('the following arguments are required: first');
  expect(() => parser.add_flag('--x', { type: 'int' })).toThrow(TypeError);
  expect(() => parser.add_list('--tag')).toThrow('conflicting option string: --tag');
});

test("their actions can be changed, and yield to set_defaults and a caller's namespace", () => {
  const parser = tool();
  const [list, name] = [parser.add_list('--x', { type: 'int' }), parser.add_optional('--name')];
  list.default = ['1'];
  parser.set_defaults({ name: 'set' });
  expect(parsed(parser, '')).toEqual({ x: [1], name: 'set' });
  expect(parser.parse_args([], { x: 'mine' })).toEqual({ x: 'mine', name: 'set' });
  name.required = true;
  expect(() => parsed(parser, '')).toThrow('required: --name');
});

test('strict_default and post_process on any argument', () => {
  const parser = tool();
  parser.add_argument('--x', { action: 'append', default: ['d'], strict_default: true });
  parser.add_argument('-v', { action: 'count', default: 0, post_process: (count) => ['quiet', 'loud'][count] });
  expect([parsed(parser, ''), parsed(parser, '--x a --x b -v')]).toEqual([
    { x: ['d'], v: 'quiet' },
    { x: ['a', 'b'], v: 'loud' },
  ]);
});

test('specs, registered or from a plugin, in parents and subcommands and under custom actions', () => {
  class Year extends Action {
    call(_, namespace, date) {
      namespace[this.dest] = date.getUTCFullYear();
    }
  }
  const base = tool({ add_help: false })
    .use(specs())
    .register_spec('pair', { fromString: (text) => text.split(':') });
  const parser = tool({ parents: [base] });
  parser.add_optional({ type: 'date' });
  parser.add_argument('--own', { type: (text) => `${text}!` });
  const go = parser.add_subparsers().add_parser('go', { exit_on_error: false });
  go.add_argument('pair', { type: 'pair' });
  go.add_argument('--url', { type: URL });
  go.add_argument('--year', { type: 'date', action: Year });
  expect(parsed(parser, '-d 2020-3-4 --own a go a:b --url https://example.com --year 19990101')).toEqual({
    date: new Date('2020-03-04'),
    own: 'a!',
    pair: ['a', 'b'],
    url: new URL('https://example.com'),
    year: 1999,
  });
  expect(() => parsed(parser, '-d 2021-02-30')).toThrow(/^argument --date\/-d: invalid date value: '2021-02-30'/);
  expect(() => parsed(parser, 'go a --year soon')).toThrow(/^argument --year: .*'soon'/);
});

test('a lazy FileType touches nothing while parsing', () => {
  const path = join(scratch({ out: 'old' }), 'out');
  const parser = tool();
  parser.add_argument('out', { type: new FileType('w') });
  const { out } = parser.parse_args([path]);
  expect(readFileSync(path, 'utf8')).toBe('old');
  out.write('new');
  out.close();
  expect(readFileSync(path, 'utf8')).toBe('new');
});

describe('config', () => {
  const configured = () => {
    const parser = tool().use(config({ envPrefix: 'APP' }));
    parser.add_argument('--max-jobs', { type: 'int', required: true, help: 'how many' });
    parser.add_argument('--tag', { action: 'append', default: ['d'] });
    parser.add_argument('--color', { action: BooleanOptionalAction, default: true });
    parser.add_argument('--fast', { action: 'store_const', const: 9, dest: 'speed', default: SUPPRESS });
    const go = parser.add_subparsers({ dest: 'verb' }).add_parser('go');
    go.add_argument('--far', { action: 'store_true' });
    return { parser, go };
  };

  test("supplies argparse's actions", () => {
    const file = join(
      scratch({ 'a.json': '{ "max_jobs": 2, "tag": ["t"], "color": false, "go": { "far": true } }' }),
      'a.json',
    );
    vi.stubEnv('APP_FAST', '1');
    expect(parsed(configured().parser, `--config ${file} go`)).toMatchObject({
      max_jobs: 2,
      tag: ['t'],
      color: false,
      speed: 9,
      verb: 'go',
      far: true,
    });
  });

  test('names the variable in errors and in help', () => {
    vi.stubEnv('APP_MAX_JOBS', 'x');
    const { parser, go } = configured();
    expect(() => parsed(parser, '')).toThrow(
      /^argument --max-jobs \(from .*APP_MAX_JOBS\): invalid value: 'x' \(could not convert/,
    );
    expect(parser.format_help()).toMatch(/how many \(.*APP_MAX_JOBS\)\n.*--config FILE/s);
    expect(go.format_help()).toMatch(/APP_GO_FAR.*global options:\n {2}--config FILE/s);
  });
});

test('plugins see help with its formats expanded', () => {
  const seen = [];
  const parser = tool({ add_help: false }).use({ name: 'p', resolveValue: ({ help }) => void seen.push(help) });
  parser.add_argument('--x', { default: 5, help: '%(default)s%%' });
  parser.parse_args([]);
  expect(seen).toEqual(['5%']);
});

test('afterParse sees the namespace and can change it, but not after a failure', () => {
  const afterParse = vi.fn((args) => void (args.total = args.x.length));
  const parser = tool().use({ name: 'p', afterParse, setup: (host) => host.addFlag('--from-plugin') });
  parser.add_argument('--x', { action: 'append', default: ['d'] });
  expect(observe(() => parsed(parser, 'extra')).thrown).toContain('unrecognized arguments');
  expect(afterParse).not.toHaveBeenCalled();
  expect(parsed(parser, '--x a --from-plugin')).toEqual({ x: ['d', 'a'], from_plugin: true, total: 2 });
});

describe('in a real program', () => {
  const files = {
    'in.txt': 'one\ntwo\n',
    'prog.js': `/** Count lines. */
      import { ArgumentParser, FileType, SUPPRESS } from '@spargear/argparse';
      import { callerDoc } from '@spargear/caller-doc';
      import { completion } from '@spargear/completion';
      import { fileInputs } from '@spargear/fileinput';
      import { getLogger, logLevel } from '@spargear/log-level';
      const parser = new ArgumentParser({ prog: 'prog' }).use(callerDoc()).use(completion()).use(fileInputs()).use(logLevel());
      parser.add_argument('--report', { type: FileType('w') });
      parser.add_argument('--secret', { help: SUPPRESS });
      const count = parser.add_subparsers({ required: true }).add_parser('count', { aliases: ['c'] });
      count.add_argument('--unit', { choices: ['lines', 'words'] });
      count.add_argument('--who', { completer: () => ['ada'] });
      count.add_argument('files', { type: 'fileinput', nargs: '*' });
      let lines = 0;
      for await (const _ of parser.parse_args().files) lines++;
      console.log(lines, getLogger('db').level);`,
  };

  test('fileinput and log-level', () => {
    expect(node(scratch(files), ['prog.js', 'c', '-L', 'db=trace', 'in.txt', 'in.txt'])).toEqual({
      status: 0,
      stdout: '4 trace\n',
      stderr: '',
    });
  });

  test('caller-doc', () => {
    expect(node(scratch(files), ['prog.js', '-h']).stdout).toContain('\n\nCount lines.\n\n');
  });

  test.each([
    ['prog --r', ['--report']],
    ['prog --s', []],
    ['prog --report in.txt co', ['count']],
    ['prog count --unit l', ['lines']],
    ['prog c --who ', ['ada']],
    ['prog count in', ['in.txt']],
  ])('completion of %j', (line, expected) => {
    const folder = scratch(files);
    const { stdout, status } = node(folder, ['prog.js'], {
      env: { SPARGEAR_COMPLETE: '1:fish', SPARGEAR_COMPLETE_LINE: line },
    });
    const offered = stdout
      .split('\n')
      .filter((row) => row.startsWith('spargear\t'))
      .map((row) => row.split('\t')[2]);
    expect([status, offered, readFileSync(join(folder, 'in.txt'), 'utf8')]).toEqual([0, expected, files['in.txt']]);
  });
});

test('help offers no variable for --help or --version', () => {
  const parser = tool().use(config({ envPrefix: 'APP' }));
  parser.add_argument('--version', { action: 'version', version: '1' });
  parser.add_argument('--name');
  expect(parser.format_help().match(/APP_\w+/g)).toEqual(['APP_NAME', 'APP_CONFIG']);
});

test("an argument cannot take the key of a plugin's", () => {
  const parser = tool().use({ name: 'p', setup: (host) => host.addFlag('-L', { dest: 'logLevel' }) });
  parser.add_argument('--log-level');
  expect(() => parsed(parser, '--log-level x')).toThrow("'log_level' is the key of an option of plugin 'p'");
});
