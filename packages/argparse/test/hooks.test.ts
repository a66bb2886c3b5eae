// Plugins that reach beyond arguments: commands of their own, reviews of values, and the wording of errors.
import { ArgumentParser } from '@spargear/argparse';
import { commandAliases } from '@spargear/commands';
import { anyCaseFlags, dottedKeys, unknownOptions } from '@spargear/habits';
import { rules } from '@spargear/rules';
import { expect, test } from 'vitest';
import { observe, parsed, tool } from './helpers.js';

function program(plugin) {
  const parser = new ArgumentParser({ prog: 'tool' }).use({ name: 'p', ...plugin });
  parser.add_argument('--level', { type: 'int', default: 1, help: 'how high' });
  const commands = parser.add_subparsers({ dest: 'verb', required: true });
  const serve = commands.add_parser('serve', { aliases: ['s'], help: 'listen', description: 'Serves %(prog)s.' });
  serve.add_argument('--port', { type: 'int' });
  const run = (line, call = 'parse_args') => observe(() => parser[call](line.split(' ').filter(Boolean)));
  return { parser, serve, run };
}

const helpCommand = {
  commands: (commands) =>
    commands.addParser('help', { help: 'explain' }, (help) =>
      help.addPositionalList('path').setHandler(({ path }, { io, formatHelp }) => io.stdout.write(formatHelp(path))),
    ),
};

test("a plugin's command is listed, runs, and can show argparse's help", () => {
  const { parser, serve, run } = program(helpCommand);
  expect(run('help s')).toEqual({ stdout: serve.format_help(), stderr: '', exit: 0 });
  expect(run('help').stdout).toMatch(/{serve,s,help}\n +serve \(s\) +listen\n +help +explain\n/);
  expect(run('help').stdout).toBe(parser.format_help());
  for (const call of ['parse_args', 'parse_known_args'])
    expect(run('help --x', call)).toMatchObject({ stderr: expect.stringContaining('arguments: --x'), exit: 2 });
});

test("a plugin's command in a program without commands", () => {
  const parser = new ArgumentParser({ prog: 'tool' }).use({ name: 'p', ...helpCommand });
  parser.add_argument('file');
  expect(observe(() => parser.parse_args(['help'])).stdout).toMatch(/commands:\n +help +explain\n/);
  expect({ ...parser.parse_args(['a']) }).toEqual({ file: 'a' });
});

test('resolveCommand names a command, or takes over', () => {
  const { run } = program({
    resolveCommand: (word) => ({ se: 'serve', other: { run: (words) => words.length } })[word],
  });
  expect(run('se --port 1').result).toEqual({ level: 1, verb: 'serve', port: 1 });
  expect(run('s').result.verb).toBe('s');
  expect(run('other a -b c').exit).toBe(3);
  expect(run('nope').stderr).toContain("invalid choice: 'nope'");
});

test('reviewValues and resolveMissing supply values, also after looking at every command', () => {
  const { run } = program({
    beforeParse: (_, { commandAt }) => void commandAt(['serve']),
    resolveMissing: ([missing], { values }) => values.supply(missing, { value: 'serve', source: 'guess' }),
    reviewValues(values, { parser, fail }) {
      const port = parser.arguments.find(({ dest }) => dest === 'port');
      if (port && !values.given(port)) values.supply(port, { value: '80', source: 'guess' });
      else if (port && values.given(port).source === 'argv') fail('no port, please', { code: 'conflict' });
    },
  });
  expect(run('').result).toEqual({ level: 1, verb: 'serve', port: 80 });
  expect(run('serve --port 1').stderr).toMatch(/^usage: tool serve .*\ntool serve: error: no port, please\n$/);
});

test("formatError gets argparse's message, and the core's fields", () => {
  const { run } = program({
    formatError: (message, { code, candidates }) =>
      code === 'unrecognized-arguments' ? { output: JSON.stringify(candidates) } : `${message} [${code}]`,
  });
  expect(run('--level x').stderr).toMatch(/error: argument --level: invalid int value: 'x' \[invalid-value\]\n$/);
  expect(run('s a b')).toEqual({ stdout: '', stderr: '["a","b"]', exit: 2 });
  expect(program({ formatError: async () => 'late' }).run('').thrown).toMatch(/^PluginError: plugin 'p' .* no promise/);
});

test('argumentNotes show in the help, and programOnly is refused on a subcommand', () => {
  const { serve, run } = program({ argumentNotes: ({ dest }) => (dest ? [{ label: 'key', text: dest }] : []) });
  expect(run('-h').stdout).toContain('how high (key: level)');
  serve.use({ name: 'top', programOnly: true });
  expect(run('serve').thrown).toContain("plugin 'top' belongs on the program");
});

test("rules hold between argparse's actions, and take back what a lower source supplied", () => {
  const resolveValue = ({ dest }) => (dest === 'speed' ? { value: true, source: 'env' } : undefined);
  const parser = tool().use(rules()).use({ name: 'p', resolveValue });
  parser.add_argument('--fast', { action: 'store_const', const: 9, dest: 'speed', default: 1 });
  parser.add_argument('--safe', { action: 'store_true', conflicts: '--fast', implies: { '--jobs': 2 } });
  parser.add_argument('--jobs', { type: 'int' });
  parser.add_optional('cert', { requires: '--jobs' });
  expect(parsed(parser, '')).toEqual({ speed: 9, safe: false });
  expect(parsed(parser, '--safe')).toEqual({ speed: 1, safe: true, jobs: 2 });
  expect(() => parsed(parser, '--safe --fast')).toThrow('not allowed with argument');
  expect(() => parsed(parser, '--cert c')).toThrow('argument --cert: requires --jobs');
});

test('resolveCommand answers with words', () => {
  const { run } = program({
    resolveCommand: (word) => (word === 'web' ? { words: ['s', '--port', '80'] } : undefined),
  });
  expect(run('--level 2 web').result).toEqual({ level: 2, verb: 's', port: 80 });
  expect(run('web --port x').stderr).toContain("tool serve: error: argument --port: invalid int value: 'x'");
});

test('resolveOption gives other words, or takes an option off the line', () => {
  const taken = [];
  const { run } = program({
    resolveOption(word) {
      if (/^-\d+$/.test(word)) return { words: ['--port', word.slice(1)] };
      if (word === '--Level') return { words: (value) => [`--level=${value}`] };
      return word === '--odd' ? { nargs: '?', take: (value) => taken.push(value) } : undefined;
    },
  });
  expect(run('--Level 3 --odd serve -80 --odd x').result).toEqual({ level: 3, verb: 'serve', port: 80 });
  expect(taken).toEqual([undefined, 'x']);
  expect(run('serve --odd --even', 'parse_known_args').result[1]).toEqual(['--even']);
  expect(run('--Level').stderr).toContain('tool: error: argument --Level: expected one argument');
});

test('the habits, and aliases of commands', () => {
  const { parser, run } = program({});
  for (const plugin of [anyCaseFlags(), dottedKeys(), unknownOptions(), commandAliases({ web: ['s', '--port', '80'] })])
    parser.use(plugin);
  parser.add_argument('--dry-run', { action: 'store_true' });
  parser.add_dict('env');
  expect(run('--dryRun --env.x=1 --odd=2 web').result).toMatchObject({
    ...{ dry_run: true, port: 80 },
    ...{ env: new Map([['x', '1']]), unknown: new Map([['odd', '2']]) },
  });
});
