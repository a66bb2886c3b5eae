// A secret is in no output and no field of an error, when a mistake has moved it or misspelt its option.
import { inspect } from 'node:util';
import { ArgumentParser as DropIn } from '@spargear/argparse';
import { commandPrefixes, helpCommand } from '@spargear/commands';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { errorOf, parser, words } from './helpers.js';

const MARK = 'Zq7xKw9';
const loud = (text) => {
  throw new Error(`cannot use ${text.toUpperCase()}`);
};

function program({ secret = 'option', choice = {}, options = {}, file = '', lazy = false, strict = false } = {}) {
  const readFile = (path) => {
    if (path === 'args') return Buffer.from(file);
    throw Object.assign(new Error(`ENOENT: no such file or directory, open '${path}'`), { code: 'ENOENT' });
  };
  const addSecret = {
    option: (p) => p.addOptional('-p', '--token', { secret: true }),
    list: (p) => p.addList('-p', '--token', { secret: true }),
    positional: (p) => p.addPositional('token', { secret: true }),
  }[secret];
  const login = (p) =>
    addSecret(p)
      .addList('--tags', strict ? { type: loud } : {})
      .addOptional('--port', { type: 'int' });
  return parser({ ...options, fromfilePrefixChars: '@', io: { readFile } })
    .use(helpCommand())
    .use(commandPrefixes())
    .addFlag('-v', { global: true })
    .addOptional('--user', strict ? { choices: ['ada'] } : {})
    .addSubparsers(choice, (s) =>
      s
        .addParser('status')
        .addParser('login', lazy ? async (p) => login(p) : login)
        .addParser('auth', (auth) => auth.addSubparsers({}, (t) => t.addParser('login', login))),
    );
}

const seenOf = (result) => (result.ok ? result.stderr : inspect(result, { depth: 9 })) ?? '';

test.each([
  ['--token K auth login'],
  ['--token K login', { choice: { default: 'status' } }],
  ['--token K log'],
  ['--token K login', { options: { suggestOnError: false } }],
  ['--token K login', { lazy: true }],
  ['help login --token=K'],
  ['--user --token=K login'],
  ['-vpK login'],
  ['login @args', { file: `--token ${MARK}\n` }],
  ['login --token @K'],
  ['login --tags a K', { secret: 'positional' }],
])('%s, %j', (line, settings) => {
  const result = program(settings).tryParseArgs(words(line.replace('K', MARK)));
  expect([result.ok, seenOf(result)]).toEqual([false, expect.not.stringContaining(MARK)]);
});

/** Whether a mistake has parted the secret from its option, and made it a name or another argument's value. */
function isShownByRule(error, line) {
  const at = line.findIndex((word) => word.includes(MARK.slice(2)));
  const hasItsOption = /^-(-to|v?p)/.test(line[at]) || /^-(-to\w*|p)$/.test(line[at - 1] ?? '');
  const isNameOrValue = ['invalid-choice', 'invalid-value', 'argument-file'].includes(error?.code);
  const isOptionName = error?.code === 'unrecognized-arguments' && /^--+\w+$/.test(line[at]);
  return !hasItsOption && (isNameOrValue || isOptionName);
}

const reachesLogin = (line, path) => words(`--user ada ${path}`).every((word, at) => line[at] === word);

test('on any line with one mistake', async () => {
  const settings = fc.record({
    secret: fc.constantFrom('option', 'list', 'positional'),
    choice: fc.constantFrom({}, { default: 'status' }, { default: 'login' }, { required: true }),
    options: fc.constantFrom({}, { suggestOnError: false }, { allowAbbrev: false }),
    lazy: fc.boolean(),
    strict: fc.boolean(),
  });
  const forms = fc.constantFrom('--token K', '--token=K', '--tok K', '-p K', '-pK', '-vpK');
  const mistakes = [
    (line, at) => line.toSpliced(at, 1),
    (line, at, to) => line.toSpliced(at, 1).toSpliced(to, 0, line[at]),
    (line, at, to) => line.toSpliced(at, 2).toSpliced(to, 0, ...line.slice(at, at + 2)),
    (line, at, to) => line.toSpliced(to, 0, line[at]),
    (line, at) => line.with(at, line[at].replace(/[a-y]/, 'x')),
    ...['', ' ', '='].map((glue) => (line, at) => line.toSpliced(at, 2, line.slice(at, at + 2).join(glue))),
    ...['@', '-', '--'].map((lead) => (line, at) => line.with(at, lead + line[at])),
    (line) => ['help', ...line],
  ];
  let failures = 0;
  let checked = 0;
  const check = async (setting, form, path, mistake, at, to, inFile) => {
    const secret = setting.secret === 'positional' ? 'K' : form;
    const right = words(`--user ada ${path} --port 1 ${secret} -v --tags a`.replace('K', MARK));
    const line = mistake(right, at % right.length, to % right.length);
    const result = await program({ ...setting, file: line.join('\n') }).tryParseArgsAsync(inFile ? ['@args'] : line);
    failures += Number(!result.ok);
    const leaks = (text) => text.toLowerCase().includes(MARK.slice(2).toLowerCase());
    if (isShownByRule(result.error, line)) return;
    checked++;
    expect(leaks(result.stderr ?? ''), result.stderr).toBe(false);
    // Without the command's name, nothing says that the program has a secret, and the fields keep what was typed.
    if (reachesLogin(line, path)) expect(leaks(seenOf(result)), seenOf(result)).toBe(false);
  };
  const paths = fc.constantFrom('login', 'auth login', 'lo');
  await fc.assert(
    fc.asyncProperty(settings, forms, paths, fc.constantFrom(...mistakes), fc.nat(), fc.nat(), fc.boolean(), check),
    { seed: 24, numRuns: 3000 },
  );
  expect(failures).toBeGreaterThan(1500);
  expect(checked).toBeGreaterThan(2500);
});

test("in the program's own error, and the help of an option that shares its key", () => {
  const subject = parser()
    .addOptional('--token', { secret: true })
    .addOptional('--key', { dest: 'token' })
    .setDefaults({ token: 'preset' });
  const { token } = subject.parseArgs(['--token', 'K']);
  expect(() => subject.error(`bad ${token}`)).toThrow('bad ***');
  expect(subject.formatHelp()).not.toContain('preset');
});

test('in the drop-in', () => {
  const subject = new DropIn({ exit_on_error: false });
  subject.add_subparsers().add_parser('login').add_argument('--token', { secret: true });
  expect(() => subject.parse_args(['--token', MARK, 'login'])).toThrow(/invalid choice: '\*\*\*'/);
});

test("the program's names, and misspellings of them, are still shown", () => {
  expect(errorOf(program(), 'login --prot=1').message).toBe("unknown option '--prot'; did you mean '--port'?");
  expect(errorOf(program(), 'stauts').message).toContain("unknown command 'stauts'");
});

test('a builder that throws hides neither the error nor the values of other commands', () => {
  const subject = parser()
    .addOptional('--port', { type: 'int' })
    .addSubparsers({}, (s) => s.addParser('broken', () => loud('it')));
  expect(errorOf(subject, '--port x').text).toBe('x');
  expect(errorOf(subject, `--token ${MARK}`).message).toBe("unknown option '--token'");
});

test('a secret that is taken for the name of an @file is hidden, and the reason is kept', () => {
  const subject = parser({ fromfilePrefixChars: '@' }).addOptional('--token', { secret: true });
  const { message } = subject.tryParseArgs(['--token', '@no-such-token']).error;
  expect(message).toBe("cannot read arguments from '***': no such file or directory");
});

test.each([
  ['--aa --bb-cc --dd=x', ['--aa', '--bb-cc', '--dd=***']],
  ['--aa --S3cret', ['--aa', '***']],
  ['--aa --token --pass-phrase', ['--aa', '***']],
])("in %s, only what is plainly an option's name stays in the fields", (line, candidates) => {
  expect(errorOf(parser().addOptional('--token', { secret: true }), line).candidates).toEqual(candidates);
});
