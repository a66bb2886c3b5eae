import { expect, test } from 'vitest';
import { errorOf, offered, parser, words } from './helpers.js';

const program = () =>
  parser()
    .addOptional('--color', {
      choices: ['on', 'off'],
      required: true,
      hiddenFlags: ['--colour'],
      deprecatedFlags: ['--tint'],
      global: true,
    })
    .addFlag('--cache', { deprecatedFlags: ['--memo'] })
    .addSubparsers({ dest: 'command' }, (s) => s.addParser('remove', { hiddenAliases: ['delete'] }));

test('they are the same argument, and the same command', () => {
  expect(program().tryParseArgs(words('delete --colour on'))).toEqual({
    ok: true,
    args: { color: 'on', cache: false, command: 'remove' },
  });
  expect(errorOf(program(), '--colour blue').code).toBe('invalid-choice');
  expect(parser({ parents: [program()] }).parseArgs(['--colour=on']).color).toBe('on');
});

test('a deprecated flag names the present one', () => {
  expect(program().tryParseArgs(words('--tint=on --cache --no-memo'))).toMatchObject({
    args: { cache: false },
    stderr:
      "prog: warning: option '--tint' is deprecated: use '--color'\nprog: warning: option '--no-memo' is deprecated: use '--no-cache'\n",
  });
});

test('they count only when typed whole, and show nowhere', async () => {
  const mistakes = ['--color on --colou=on', '--color on --tin=on', '--color on delet'].map(
    (line) => errorOf(program(), line).message,
  );
  const seen = [
    program().formatHelp(),
    await program().describe(),
    offered(program(), '--'),
    offered(program(), ''),
    mistakes,
  ];
  expect(JSON.stringify(seen)).not.toMatch(/colour|tint|memo|delete/);
});

test('the start of two flags of one argument is ambiguous only under strictAbbrev', () => {
  expect(parser().addFlag('--color', '--colour').parseArgs(['--col'])).toEqual({ color: true });
  expect(errorOf(parser({ strictAbbrev: true }).addFlag('--color', '--colour'), '--col').code).toBe('ambiguous-option');
  expect(errorOf(parser().addFlag('--normal', { default: true }), '--no').code).toBe('ambiguous-option');
});
