// An unknown option is reported before anything that it may have caused, and its value is never repeated.
import { describe, expect, test } from 'vitest';
import { errorOf, parser, words } from './helpers.js';

function app(options = {}, built = []) {
  const lazy = (name, build) => (command) => (built.push(name), build(command));
  return parser(options)
    .addFlag('-v', { global: true })
    .addOptional('--jobs', { type: 'int' })
    .addSubparsers({ dest: 'verb', required: true }, (s) =>
      s
        .addParser(
          'list',
          lazy('list', (list) =>
            list.addOptional('--limit', { type: 'int' }).addPositionalList('ids', { type: 'int' }),
          ),
        )
        .addParser(
          'restore',
          lazy('restore', (restore) =>
            restore.addPositionalList('files').addFlag('-n', '--dry-run').addOptional('--note'),
          ),
        )
        .addParser(
          'exec',
          lazy('exec', (exec) => exec.addFlag('--tty').addPositionalList('line', { passthrough: true })),
        )
        .addParser(
          'broken',
          lazy('broken', () => JSON.parse('!')),
        ),
    );
}

test.each([
  ['list --lmit x', '--lmit', ['list']],
  ['--jobs x list --lmit 3', '--lmit', ['list']],
  ['list --limit x --colour=red', '--colour', ['list']],
  ['--context prod list', '--context', []],
  ['--context prod --zone eu list --lmit 3', '--context', []],
  ['-V', '-V', []],
  ['list -xsecret', '-x', ['list']],
  ['list -vxsecret', '-x', ['list']],
  ['list --user:secret', '--user', ['list']],
  ['list --user --secret', '--user', ['list']],
  ['list --limit -psecret', '-p', ['list']],
])('%s', (line, name, commandPath) => {
  const error = errorOf(app(), line);
  expect(error).toMatchObject({ code: 'unrecognized-arguments', commandPath });
  expect(error.message.split(';')[0]).toBe(`unknown option '${name}'`);
});

test.each([
  ['restore --note --stack-size=900', { kind: 'attach', flag: '--note', word: '--stack-size=***' }],
  ['list --limit:5', { kind: 'joined', flag: '--limit' }],
])('%s has a remedy', (line, hint) => expect(errorOf(app(), line).hint).toEqual(hint));

test.each([
  ['--pasword=correct horse', '--pasword=***'],
  ['--pasword correct horse', '--pasword ***'],
  ['-p correct horse', '-p ***'],
  ['-pcorrect horse', '-p***'],
])('the value in the one argument %j is not repeated', (word, shown) => {
  expect(parser().tryParseArgs([word]).error.message).toContain(shown);
  const { message } = app().tryParseArgs(['list', word]).error;
  expect(message).toContain(`invalid int value: '${shown}'`);
});

test('the fields keep every word that no argument took', () => {
  expect(errorOf(app(), '--context=prod list --lmit')).toMatchObject({
    text: '--context=prod',
    candidates: ['--context=prod', '--lmit'],
  });
});

test.each([
  ['list --lmit 3', ['list']],
  ['--jobs x restore', ['restore']],
  ['--context prod list', ['list']],
  ['lst restore --dry-run', []],
  ['--nope', []],
])('%s builds only %j', (line, expected) => {
  const built = [];
  errorOf(app({}, built), line);
  expect(built).toEqual(expected);
});

test("the options after an unknown command may be that command's", () => {
  expect(errorOf(app(), 'restor --dry-run').message).toBe("unknown command 'restor'; did you mean 'restore'?");
});

test('a builder that throws does not replace the error that came before its name', () => {
  expect(errorOf(app(), '--jobs x broken --what').code).toBe('invalid-value');
});

test('an async builder is waited for where the call can wait', async () => {
  const subject = () =>
    parser()
      .addOptional('--jobs', { type: 'int' })
      .addSubparsers({}, (s) => s.addParser('list', async (list) => list));
  expect((await subject().tryParseArgsAsync(words('--jobs x list --lmit'))).error.text).toBe('--lmit');
  expect(errorOf(subject(), '--jobs x list --lmit').text).toBe('x');
});

test("an option that a command's own beforeParse would remove is not called unknown", () => {
  const legacy = { name: 'legacy', beforeParse: (argv) => argv.filter((word) => word !== '--old') };
  const subject = parser()
    .addOptional('--jobs', { type: 'int' })
    .addSubparsers({}, (s) => s.addParser('list', (list) => list.use(legacy)));
  expect(errorOf(subject, '--jobs x list --old').code).toBe('invalid-value');
});

test.each(['--nope --help', 'list --nope -h', 'restore \u2014dry-run --help'])('help wins in %s', (line) => {
  expect(app().tryParseArgs(words(line))).toMatchObject({ exitCode: 0, stderr: '' });
});

test('parseKnownArgs reports the real error, without the value of an unknown option', () => {
  expect(() => app().parseKnownArgs(words('list --token hunter2'))).toThrow(
    /^argument ids: invalid int value: '\*\*\*'/,
  );
  expect(() => app().parseKnownArgs(words('list --token=1 x'))).toThrow("invalid int value: 'x'");
});

test("argparseErrors keeps argparse's order", () => {
  const subject = app({ argparseErrors: true });
  expect(errorOf(subject, 'list --lmit x').code).toBe('invalid-value');
  expect(errorOf(subject, 'list 1 --zzz=2').message).toBe('unrecognized arguments: --zzz=2');
  expect(subject.parseArgs(words('restore \u2014dry-run')).files).toEqual(['\u2014dry-run']);
});

describe('a flag typed with a long dash', () => {
  test.each([
    ['restore a \u2014dry-run', '--dry-run'],
    ['restore \u2013\u2013dry\u2011run', '--dry-run'],
    ['restore \u2013n a', '-n'],
    ['restore a \u2212v', '-v'],
    ['restore -\u2013dry-run', '--dry-run'],
    ['restore \u2014note=x', '--note'],
    ['\u2014jobs 2 list', '--jobs'],
    ['exec \u2014tty ls', '--tty'],
    ['list \u2014limit 3', '--limit'],
  ])('%s is an error that names %s', (line, flag) => {
    expect(errorOf(app(), line)).toMatchObject({ code: 'unrecognized-arguments', hint: { kind: 'long-dash', flag } });
  });

  test.each([
    ['restore -- \u2014dry-run', { files: ['\u2014dry-run'] }],
    ['restore \u2014draft', { files: ['\u2014draft'] }],
    ['restore \u2014dry', { files: ['\u2014dry'] }],
    ['restore --note \u2014dry-run', { note: '\u2014dry-run' }],
    ['exec ls \u2014tty', { line: ['ls', '\u2014tty'] }],
  ])('%s is a value', (line, args) => expect(app().parseArgs(words(line))).toMatchObject(args));

  test('is an error under parseKnownArgs only if a positional takes it', () => {
    expect(() => app().parseKnownArgs(words('restore --zzz \u2014dry-run'))).toThrow('--dry-run');
    expect(parser().addFlag('--all').parseKnownArgs(['\u2014all'])[1]).toEqual(['\u2014all']);
  });
});
