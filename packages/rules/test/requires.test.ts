import { expect, test } from 'vitest';
import { outcome, parser, words } from './helpers.js';

const tls = (sources) =>
  parser(sources)
    .addOptional('--cert', { requires: ['--key', '-t'], default: 'none' })
    .addOptional('--key', { default: 'key.pem' })
    .addFlag('-t', '--tls')
    .addFlag('--verify', { requires: '--tls' });

test.each([
  ['--cert c', 'argument --cert: requires --key, -t/--tls'],
  ['--cert c -t', 'argument --cert: requires --key'],
  ['--verify --no-tls', 'argument --verify: requires -t/--tls'],
  ['--verify --tls=false', 'argument --verify: requires -t/--tls'],
])('%s is refused', (line, message) => {
  expect(outcome(tls(), line)).toBe(message);
});

test.each(['', '--cert c --key k --tls', '--no-verify', '--verify=false', '--verify --no-verify'])(
  '%j is fine',
  (line) => {
    expect(tls().tryParseArgs(words(line)).ok).toBe(true);
  },
);

test('a setting counts on both sides, and the error says where it came from', () => {
  expect(outcome(tls({ file: { tls: true } }), '--verify')).toMatchObject({ tls: true });
  expect(outcome(tls({ env: { verify: 'false' } }), '')).toMatchObject({ verify: false });
  expect(tls({ env: { verify: 'true' } }).tryParseArgs([]).error).toMatchObject({
    message: 'argument --verify (from env verify): requires -t/--tls',
    code: 'missing-required',
    argument: '--verify',
    origin: 'env verify',
    candidates: ['-t/--tls'],
  });
});

test('a rule can name a negative form, or a positional', () => {
  const subject = parser()
    .addFlag('--raw', { requires: ['--no-color', 'file'] })
    .addFlag('--color', { default: true })
    .addPositional('file', { required: false });
  expect(outcome(subject, '--raw')).toBe('argument --raw: requires --no-color, file');
  expect(outcome(subject, '--raw --color f')).toBe('argument --raw: requires --no-color');
  expect(outcome(subject, '--raw --no-color f')).toMatchObject({ raw: true });
});

test('a later plugin may still supply what is required', () => {
  const subject = tls().use({
    name: 'vault',
    resolveMissing: ([argument], { values }) => values.supply(argument, { value: 'true', source: 'vault' }),
  });
  expect(outcome(subject, '--cert c')).toMatchObject({ key: 'true', tls: true });
});

test('lazy subcommands see global options, on either side of their name', async () => {
  const subject = parser()
    .addOptional('--user', { global: true, requires: '--host' })
    .addOptional('--host', { global: true })
    .addSubparsers({}, (commands) =>
      commands.addParser('push', async (push) => push.addFlag('--sign', { requires: '--user' })),
    );
  const message = async (line) => (await subject.tryParseArgsAsync(words(line))).error?.message;
  expect(await message('push --sign')).toBe('argument --sign: requires --user');
  expect(await message('push --sign --user u')).toBe('argument --user: requires --host');
  expect(await message('--user u push --sign --host h')).toBeUndefined();
});
