// A real program in a real terminal, which tmux provides.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { exec, node, scratch } from '../../../tools/testing/scratch.js';

const NAME = `.addPositional('name', { prompt: 'Who?' })`;
const TOKEN = `.addOptional('--token', { required: true, secret: true })`;
const REGION = `.addOptional('--region', { required: true, choices: ['eu', 'us-east', 'us'] })`;
const ZONES = `.addList('--zones', { required: true, choices: ['alpha', 'beta', 'gamma', 'delta'] })`;
const STAGE = `.addOptional('--stage', { required: true, choices: ['production', 'staging'] })`;
const SURE = `.addFlag('--sure', { required: true })`;

const program = (definitions) => `
import { writeFileSync } from 'node:fs';
import { ArgumentParser } from '@spargear/core';
import { prompt } from '@spargear/prompt';
writeFileSync('pid', String(process.pid));
await new ArgumentParser({ prog: 'prog', handleSignals: process.env.HANDLE === '1' })
  .use(prompt())${definitions}
  .setHandler((args) => console.log(JSON.stringify(args)))
  .run();`;

/** Runs the program with its output in a file. Then keeps what is left for the shell, and says how the terminal is. */
const script = (env) => `before=$(stty -g); CI= ${env} "${process.execPath}" prog.js > out
  status="$? $([ "$before" = "$(stty -g)" ] && echo restored)"
  stty -icanon min 0 time 1; cat > left; stty "$before"; echo "status $status"; read line`;

async function start(definitions, first, env = '') {
  const folder = scratch({ 'prog.js': program(definitions), 'run.sh': script(env) });
  const tmux = (...args) => exec('tmux', ['-S', join(folder, 'socket'), ...args], { cwd: folder }).stdout;
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  const press = (...keys) => tmux('send-keys', ...keys);
  const shows = (text) =>
    vi.waitFor(
      () => {
        const screen = tmux('capture-pane', '-p');
        expect(screen).toMatch(text);
        return screen;
      },
      { timeout: 30_000, interval: 50 },
    );
  const shell = ['env', 'PS1=$ ', 'HISTFILE=', 'bash', '--norc'];
  tmux('-f', '/dev/null', '-u', 'new-session', '-d', '-x', '40', '-y', '24', ...shell);
  onTestFinished(() => void tmux('kill-server'));
  tmux('pipe-pane', `cat > "${folder}/raw"`);
  press('sh run.sh', 'Enter');
  await shows(first);
  return {
    shows,
    press,
    read,
    /** Presses keys at a person's pace. A key that is not one of tmux's names is sent as it is. */
    async type(...keys) {
      for (const key of keys) {
        press(key);
        await sleep(120);
      }
    },
    hasCursor: () => tmux('display-message', '-p', '#{cursor_flag}') === '1\n',
    paste(text, ...flags) {
      writeFileSync(join(folder, 'paste'), text);
      tmux('load-buffer', join(folder, 'paste'), ';', 'paste-buffer', ...flags);
    },
    async result() {
      await shows('status 0 restored');
      expect(read('left')).toBe('');
      return JSON.parse(read('out'));
    },
  };
}

test('the answers arrive, standard output stays clean, and a long line is redrawn in place', async () => {
  const { press, shows, result } = await start(NAME + TOKEN, 'Who?');
  const name = `Ada${'-'.repeat(50)}`;
  press(name, 'Enter');
  await shows('--token');
  press('hunter2', 'Enter');
  expect(await result()).toEqual({ name, token: 'hunter2' });
  expect((await shows('status')).match(/Who\?|Ada|hunter/g)).toEqual(['Who?', 'Ada']);
});

describe('a paste', () => {
  const key = Array.from({ length: 70 }, (_, line) => `KEY${line}\t${'é'.repeat(60)}`).join('\n');

  test.each([
    ['that the terminal marks', ['-p'], ''],
    ['that it does not', [], ''],
    ['on a dumb terminal', ['-p'], 'TERM=dumb'],
  ])('%s is the whole answer, and never shows', async (_, flags, env) => {
    const { paste, read, result } = await start(TOKEN, '--token', env);
    paste(`${key}\n`, ...flags);
    expect(await result()).toEqual({ token: key });
    expect(read('raw')).not.toContain('KEY');
  });

  test('without a last line end waits for Enter, and may be edited', async () => {
    const { paste, press, shows, result } = await start(NAME, 'Who?');
    paste(`a\tb\n${'x'.repeat(100_000)}end`, '-p');
    await shows('xend');
    press('BSpace', 'Home', '>', 'Enter');
    expect(await result()).toEqual({ name: `>a\tb\n${'x'.repeat(100_000)}en` });
  });

  test('of lines at a list leaves nothing for the shell', async () => {
    const { paste, press, shows, result } = await start(REGION, 'us-east');
    paste('rm\nthis\n');
    await shows(/invalid choice[^]*us-east\n[^]*Enter/);
    press('Down', 'Enter');
    expect(await result()).toEqual({ region: 'us-east' });
  });
});

test.each(['TERM=dumb', 'ACCESSIBLE=1'])(
  '%s gives plain lines with no escape codes, and Backspace works',
  async (env) => {
    const { press, shows, read, result } = await start(NAME + REGION + SURE, 'Who?', env);
    press('abx', 'BSpace', 'Left', 'c', 'Enter');
    await shows('--region (eu, us-east, us):');
    press('us', 'Enter');
    await shows('--sure (yes, no):');
    press('y', 'Enter');
    expect(await result()).toEqual({ name: 'abc', region: 'us', sure: true });
    expect(await shows('status')).toContain('Who? abc\n');
    expect(read('raw').slice(read('raw').indexOf('Who?'))).not.toContain('\x1b');
  },
);

test('a choice and a yes may be typed', async () => {
  const { press, shows, result } = await start(REGION + SURE, 'us-east');
  press('u');
  await shows(/> ○ us-east[^]* u\n/);
  press('s', 'Enter');
  await shows('Yes');
  press('y', 'Enter');
  expect(await result()).toEqual({ region: 'us', sure: true });
  expect((await shows('status')).match(/--region|--sure/g)).toEqual(['--region', '--sure']);
});

describe("at a person's pace", () => {
  test.each([
    ['y', true],
    ['yes', true],
    ['no', false],
    ['yn', false],
  ])('%s and Enter answer a yes-or-no question, and not the list after it', async (keys, sure) => {
    const { type, shows, result } = await start(SURE + STAGE, 'Yes');
    await type(...keys);
    await shows(sure ? '● Yes' : '● No');
    await type('Enter');
    await shows('● production');
    await type('Down', 'Enter');
    expect(await result()).toEqual({ sure, stage: 'staging' });
  });

  test('Tab is ignored in a path and in a secret, and a last yes leaves nothing for the shell', async () => {
    const { type, shows, result } = await start(NAME + TOKEN + SURE, 'Who?');
    await type('/', 'u', 'Tab', 'Tab', 's', 'Enter');
    await shows('--token');
    await type('Tab', 'k', 'BTab', 'Tab', 'Enter');
    await shows('Yes');
    await type(...'yes', 'Enter');
    expect(await result()).toEqual({ name: '/us', token: 'k', sure: true });
  });

  test('unknown keys are ignored, in text and in a list', async () => {
    const unknown = ['M-Enter', 'M-é', '\x1b\x1b[D', 'M-Tab', 'F5'];
    const { type, shows, result } = await start(NAME + REGION, 'Who?');
    await type('a', ...unknown, 'b', 'Enter');
    await shows('us-east');
    await type(...unknown, 'Down', 'Enter');
    expect(await result()).toEqual({ name: 'ab', region: 'us-east' });
  });

  test('Alt-Backspace erases a word, and Ctrl-W erases back to a space', async () => {
    const { type, result } = await start(NAME, 'Who?');
    await type('/usr/local/bin', 'M-BSpace', 'lib a/b', 'C-w', 'c', 'Enter');
    expect(await result()).toEqual({ name: '/usr/local/lib c' });
  });

  test.each([
    ['a stray letter', ['x'], ['alpha', 'beta']],
    ['a letter that starts a name', ['g'], ['alpha', 'beta']],
    ['a search and Space', ['d', 'Space'], ['alpha', 'beta', 'delta']],
  ])('ticks stay after %s', async (_, keys, zones) => {
    const { type, shows, result } = await start(ZONES, 'delta');
    await type('Space', 'Down', 'Space', ...keys);
    await shows(/◼ alpha\n.*◼ beta/);
    await type('Enter');
    expect(await result()).toEqual({ zones });
  });

  test('quotes inside the items of a list are text', async () => {
    const { type, result } = await start(`.addList('--who', { required: true })`, '--who');
    await type("O'Brien", 'Space', "D'Arcy", 'Space', '{"k":"v"}', 'Enter');
    expect(await result()).toEqual({ who: ["O'Brien", "D'Arcy", '{"k":"v"}'] });
  });
});

test('a list longer than the screen scrolls in place, and hints line up beside wide names', async () => {
  const commands = `.addSubparsers({ dest: 'command', required: true }, (s) => {
    s.addParser('配備', { help: '本番環境へ送る'.repeat(4) }).addParser('undo', { help: '元に戻す'.repeat(9) });
    for (let n = 0; n < 60; n++) s.addParser('c' + n);
  })`;
  const { type, shows, result } = await start(commands, /配備 {2}本番.*\n│ {12}[^ ][^]*undo {2}元に戻す.*…\n[^]*1\/62/);
  await type('Down', 'Up', 'Up');
  expect(await shows(/> ● c59\n.*62\/62/)).toMatch(/^(?![^]*undo)\$ sh run.sh\n/);
  await type('Enter');
  expect(await result()).toEqual({ command: 'c59' });
});

test('after Ctrl-Z and fg, each kind of question goes on', async () => {
  const { press, shows, hasCursor, result } = await start(NAME + REGION, 'Who?');
  press('Ad', 'C-z');
  await shows('Stopped');
  expect(hasCursor()).toBe(true);
  press('clear; fg', 'Enter');
  await shows(/^sh run.sh[^]*Who\?/);
  press('a', 'Enter');
  await shows('us-east');
  press('C-z');
  await shows('Stopped');
  press('clear; fg', 'Enter');
  await shows(/^sh run.sh\n.*\n.*--region/);
  press('Down', 'Enter');
  expect(await result()).toEqual({ name: 'Ada', region: 'us-east' });
});

describe.each([
  ['text', NAME, 'Who?'],
  ['a list', REGION, 'us-east'],
])('at %s, the terminal is left as it was after', (_, definitions, first) => {
  test.each([
    ['C-c', 130],
    ['Escape', 130],
    ['C-d', 2],
  ])('%s, which ends with %i', async (key, status) => {
    const { press, shows, read, hasCursor } = await start(definitions, first);
    press(key);
    await shows(`status ${status} restored`);
    expect([hasCursor(), read('out')]).toEqual([true, '']);
  });

  test.each(['', 'HANDLE=1'])('SIGTERM %s', async (env) => {
    const { shows, read, hasCursor } = await start(definitions, first, env);
    process.kill(Number(read('pid')), 'SIGTERM');
    await shows('status 143 restored');
    expect(hasCursor()).toBe(true);
  });
});

test('without a terminal, piped text is no answer', () => {
  const folder = scratch({ 'prog.js': program(NAME + TOKEN) });
  const { status, stderr } = node(folder, ['prog.js'], { input: 'Ada\n', env: { CI: '' } });
  expect([status, stderr]).toEqual([2, expect.stringContaining('required: name, --token')]);
});
