// The real prompts, on streams that claim to be a terminal.
import { PassThrough } from 'node:stream';
import { stripVTControlCharacters } from 'node:util';
import { ArgumentParser, DefinitionError, sourceOf } from '@spargear/core';
import { prompt } from '@spargear/prompt';
import { rules } from '@spargear/rules';
import { describe, expect, test } from 'vitest';

const [DOWN, HIDE_CURSOR] = ['\x1b[B', '\x1b[?25l'];

/** Types the next answer, and Enter, each time a question appears. */
function session(answers = [], parts = {}, options = undefined) {
  const stdin = Object.assign(new PassThrough(), { isTTY: true, setRawMode: (raw) => (stdin.isRaw = raw) });
  const seen = { screen: '', questions: 0, exits: [] };
  function write(text) {
    seen.screen += stripVTControlCharacters(text);
    if (text !== HIDE_CURSOR) return;
    const answer = answers[seen.questions++];
    setImmediate(() => (answer === undefined ? stdin.end() : stdin.write(`${answer}\r`)));
  }
  const io = { env: {}, stdin, stderr: { isTTY: true, write }, exit: (code) => seen.exits.push(code), ...parts };
  return { seen, io, parser: new ArgumentParser({ prog: 'prog', exitOnError: false, io }).use(prompt(options)) };
}

test('it asks for what is missing, in order, and for nothing else', async () => {
  const { parser, seen } = session(['Ada', '8080']);
  const args = await parser
    .use({ name: 'env', resolveValue: ({ dest }) => (dest === 'user' ? { value: 'u', source: 'env' } : undefined) })
    .addPositional('name', { prompt: 'Who are you?' })
    .addOptional('--host', { required: true })
    .addOptional('--user', { required: true })
    .addOptional('--port', { required: true, type: 'int', help: 'where to listen' })
    .addOptional('--extra')
    .parseArgsAsync(['--host', 'h']);
  expect(args).toStrictEqual({ name: 'Ada', host: 'h', user: 'u', port: 8080, extra: undefined });
  expect([sourceOf(args, 'port'), sourceOf(args, 'host')]).toEqual(['prompt', 'argv']);
  expect(seen.screen).toMatch(/Who are you\?[^]*--port: where to listen/);
});

test('a bad answer shows the reason and asks again, and a good one is converted once', async () => {
  const { parser, seen } = session(['odd', '\reven']);
  const converted = [];
  const type = async (text) => (converted.push(text), text === 'even' ? 2 : Promise.reject(new Error('not even')));
  expect(await parser.addPositional('n', { type }).parseArgsAsync([])).toEqual({ n: 2 });
  expect(seen.screen).toMatch(/'odd' \(not even\)[^]*a value is required/);
  expect(seen.screen).not.toContain('argument n');
  expect(converted).toEqual(['odd', 'even']);
});

const level = {
  fromString: (text) => ['low', 'high'].indexOf(text),
  choices: [0, 1],
  format: (n) => ['low', 'high'][n],
};

test.each([
  ['addOptional', { choices: ['a', 'b'] }, DOWN, 'b'],
  ['addOptional', { type: level }, DOWN, 1],
  ['addList', { choices: ['a', 'b', 'c'] }, ` ${DOWN}${DOWN} `, ['a', 'c']],
  ['addList', {}, `a "b c" it's`, ['a', 'b c', "it's"]],
  ['addList', { separator: ',' }, 'a b,c', ['a b', 'c']],
  ['addList', { nargs: 2, type: 'int', choices: [1, 2] }, '2 2', [2, 2]],
  ['addDict', {}, 'k=v', new Map([['k', 'v']])],
  ['addFlag', {}, '\x1b[D', true],
  ['addFlag', {}, 'Yes', true],
  ['addOptional', { choices: ['eu', 'jp', 'kr'] }, 'kr', 'kr'],
  ['addOptional', { choices: ['east', 'West'] }, 'w', 'West'],
  ['addList', { choices: ['eu', 'asia', 'india'] }, 'india asia', ['india', 'asia']],
  ['addList', { choices: ['a', 'b c'] }, 'b c', ['b c']],
  ['addDict', {}, `msg="hello world" 'a b'=c\\ d`, new Map(Object.entries({ msg: 'hello world', 'a b': 'c d' }))],
  ['addDict', { separator: ',' }, 'a="x,y",b=1\\,2', new Map(Object.entries({ a: 'x,y', b: '1,2' }))],
  ['addList', {}, String.raw`"a \"b\"" '' C:\temp \\host\x`, ['a "b"', '', 'C:\\temp', '\\\\host\\x']],
  ['addList', { separator: ',' }, 'a, "b,c",d "e"', ['a', ' b,c', 'd "e"']],
  ['addList', {}, `"My Docs"/a.txt 'My Music'/*.mp3 "c d"`, ['My Docs/a.txt', 'My Music/*.mp3', 'c d']],
  ['addList', { separator: '|' }, 'a||b\rc', ['a', '', 'b', 'c']],
  ['addOptional', {}, 'one two\x17\x1b[D\x1b[D\x1b[3~\x01>\x05!👍🏽\x7f', '>on !'],
  ['addList', {}, `O'Brien D'Arcy 5" 6" 'tis`, ["O'Brien", "D'Arcy", '5"', '6"', "'tis"]],
  ['addList', {}, String.raw`{"k":"v"} {"a":"\"="} "a b"`, ['{"k":"v"}', String.raw`{"a":"\"="}`, 'a b']],
  ['addList', {}, String.raw`'it's here' "C:\my dir\"`, ["it's here", 'C:\\my dir\\']],
  ['addDict', { separator: ',' }, `a=O'Brien,b=D'Arcy`, new Map(Object.entries({ a: "O'Brien", b: "D'Arcy" }))],
  ['addList', { choices: ['a', 'b', 'c'] }, `c ${DOWN} `, ['c', 'a']],
  ['addList', { choices: ['eu', 'asia'] }, ` ${DOWN}asia`, ['eu', 'asia']],
  ['addList', { choices: ['a', 'b'] }, `\r${DOWN} `, ['b']],
  ['addFlag', {}, 'y\x7f', false],
  ['addOptional', {}, 'a\x1b[[A\x1b[3$\x1bO5D\x1b👍\x1b\x1bOD\x1b\x01b', 'ab'],
  ['addOptional', {}, 'é/año/x/\x1b\x7f\x1bb\x1bb>\x1bf<', '>é</año/'],
  ['addOptional', {}, 'gone\x15a\r\nb', 'a\nb'],
])('%s with %j', async (adder, options, keys, x) => {
  const { parser } = session([keys]);
  expect(await parser[adder]('--x', { ...options, required: true }).parseArgsAsync([])).toEqual({ x });
});

test('a secret never shows, even when it is refused, and nor do its choices', async () => {
  const { parser, seen } = session(['hunter1', 'hunter2']);
  const args = await parser.addPositional('token', { secret: true, choices: ['hunter2'] }).parseArgsAsync([]);
  expect(args.token).toBe('hunter2');
  expect(seen.screen).not.toContain('hunter');
});

test('a missing command is picked, and then its own values are asked for', async () => {
  const { parser, seen } = session([DOWN, 'origin']);
  let got;
  const push = async (command) => command.addPositional('remote').setHandler((args) => (got = args));
  await parser
    .addSubparsers({ dest: 'command' }, (s) =>
      s.addParser('pull').addParser('inner', { hidden: true }).addParser('push', push),
    )
    .run([]);
  expect(got).toEqual({ command: 'push', remote: 'origin' });
  expect(seen.screen).not.toContain('inner');
});

test('lines that were typed before the question are no answer', async () => {
  const { parser, io } = session(['Ada']);
  io.stdin.write('ls\nmake\n');
  expect(await parser.addPositional('name').parseArgsAsync([])).toEqual({ name: 'Ada' });
});

test("the questions follow the call's io", async () => {
  const [own, call] = [session(['own']), session(['call'])];
  expect(await own.parser.addPositional('name').parseArgsAsync([], { io: call.io })).toEqual({ name: 'call' });
  expect(own.seen.screen).toBe('');
});

describe('in another language', () => {
  const catalogue = {
    'Sure?': '¿Seguro?',
    yes: 'sí',
    no: 'いいえ',
    'where to go\nand more': 'adónde ir\ny más',
    'Which one?': '¿Cuál?',
    'arrow keys to move, Enter to confirm': 'flechas e Intro',
    '{text} is not one of: {choices}': '{text} no es uno de: {choices}',
  };
  const translated = (parser) => parser.use({ name: 'language', translate: (text) => catalogue[text] });

  test.each([
    ['y', true],
    ['yes', true],
    ['ｙ', true],
    ['si', true],
    ['Sí', true],
    ['n', false],
    ['no', false],
    ['いいえ', false],
  ])('%s means %s', async (keys, sure) => {
    const { parser, seen } = session([keys]);
    const args = await translated(parser).addFlag('--sure', { required: true, prompt: 'Sure?' }).parseArgsAsync([]);
    expect(args).toEqual({ sure });
    expect(seen.screen).toMatch(/¿Seguro\?[^]*Sí[^]*いいえ[^]*flechas e Intro/);
  });

  test('hints, help and errors are translated, and what was typed is not', async () => {
    const { parser, seen } = session(['yes', DOWN, '{text}']);
    const args = await translated(parser)
      .addMutuallyExclusiveGroup({ required: true }, (group) =>
        group.addFlag('--all').addOptional('--to', { help: 'where to go\nand more' }),
      )
      .parseArgsAsync([]);
    expect(args.to).toBe('{text}');
    expect(seen.screen).toMatch(/¿Cuál\?[^]*--to +adónde ir[^]*'yes' no es uno de: --all, --to[^]*--to: adónde ir\n/);
  });
});

describe('a required group', () => {
  const grouped = (parser) =>
    parser.addMutuallyExclusiveGroup({ required: true }, (group) =>
      group.addFlag('--all').addOptional('--id', { type: 'int' }),
    );

  test('asks which member, and then for its value', async () => {
    expect(await grouped(session(['']).parser).parseArgsAsync([])).toEqual({ all: true });
    expect(await grouped(session([DOWN, '7']).parser).parseArgsAsync([])).toEqual({ all: false, id: 7 });
  });

  test('is still missing if the input ends after a bad answer', async () => {
    await expect(grouped(session([DOWN, 'x']).parser).parseArgsAsync([])).rejects.toThrow('--all --id is required');
  });
});

test.each(['before', 'after'])('with rules added %s it, it asks for what they require', async (order) => {
  const { io } = session(['k']);
  const [first, second] = order === 'before' ? [rules(), prompt()] : [prompt(), rules()];
  const args = await new ArgumentParser({ io })
    .use(first)
    .use(second)
    .addOptional('--cert', { requires: '--key' })
    .addOptional('--key', { implies: { '--kind': 'rsa' } })
    .addOptional('--kind', { requires: '--key' })
    .parseArgsAsync(['--cert', 'c']);
  expect(args).toEqual({ cert: 'c', key: 'k', kind: 'rsa' });
});

describe('it asks nothing, and the usual error appears,', () => {
  async function refused(line, parts, more = (parser) => parser, call = 'parseArgsAsync') {
    const { parser, seen } = session(['x', 'y'], parts);
    await expect(async () => more(parser.addPositional('name'))[call](line)).rejects.toThrow(
      /required|invalid|unknown option/,
    );
    expect(seen.questions).toBe(0);
  }

  test('after --no-input', () => refused(['--no-input']));
  test('under CI', () => refused([], { env: { CI: 'true' } }));
  test('when stdin is no terminal', () => refused([], { stdin: new PassThrough() }));
  test('when stderr is no terminal', () => refused([], { stderr: { write: () => expect.unreachable() } }));
  test('after an unknown option', () => refused(['--nope']));
  test('after a bad value', () => refused(['-n', 'x'], {}, (parser) => parser.addOptional('-n', { type: 'int' })));
  test('under a sync call', () => refused([], {}, undefined, 'parseArgs'));
  test('if another value cannot be asked for', () =>
    refused([], {}, (parser) => parser.addOptional('--id', { required: true, prompt: false })));

  test('under tryParseArgsAsync', async () => {
    const { parser, seen } = session(['x']);
    expect((await parser.addPositional('name').tryParseArgsAsync([])).error.code).toBe('missing-required');
    expect(seen.questions).toBe(0);
  });
});

test('CI=false is not CI', async () => {
  expect(
    await session(['x'], { env: { CI: 'false' } })
      .parser.addPositional('a')
      .parseArgsAsync([]),
  ).toEqual({ a: 'x' });
});

test('--no-input is global, leaves no key, and gives way in abbreviations', async () => {
  const parser = session()
    .parser.addOptional('--note')
    .addSubparsers({}, (s) => s.addParser('go', (go) => go.addPositional('where')));
  expect(parser.parseArgs(['--no', 'x', '--no-input'])).toStrictEqual({ note: 'x' });
  await expect(parser.parseArgsAsync(['go', '--no-input'])).rejects.toThrow('required: where');
});

test('the flag can be another, or none', async () => {
  const batch = session(['x'], {}, { flag: '--batch' }).parser.addPositional('name');
  await expect(batch.parseArgsAsync(['--batch'])).rejects.toThrow('required: name');
  expect(session([], {}, { flag: false }).parser.addFlag('--input').parseArgs(['--no-input'])).toEqual({
    input: false,
  });
});

test('a question must be text', () => {
  expect(() => session().parser.addPositional('name', { prompt: true })).toThrow(DefinitionError);
});

test("--no-input leaves the abbreviations of the program's own negative flags alone", () => {
  const parser = session().parser.addFlag('--index');
  for (const word of ['--no', '--no-in']) expect(parser.parseArgs(['--index', word])).toEqual({ index: false });
});
