// A TAB ends, whatever a completer waits for or leaves open.
import { completion } from '@spargear/completion';
import { DefinitionError, definePlugin } from '@spargear/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { node, scratch } from '../../../tools/testing/scratch.js';
import { program, wordsIn } from './request.js';

const never = () => new Promise<never>(() => {});

describe('the process ends under run() after a completer that', () => {
  test.each([
    ['leaves a timer', `() => (setInterval(() => {}, 100), ['ready'])`, 0, ['ready']],
    ['leaves a socket', `async () => (createServer().listen(0, '127.0.0.1'), ['ready'])`, 0, ['ready']],
    ['throws with a timer left', `() => (setInterval(() => {}, 100), JSON.parse('{'))`, 1, []],
    ['never answers', `() => new Promise(() => setInterval(() => {}, 100))`, 0, []],
  ])('%s', (_, completer, status, words) => {
    const folder = scratch({
      'p.js': `import { createServer } from 'node:net';
        import { completion } from '@spargear/completion';
        import { ArgumentParser } from '@spargear/core';
        await new ArgumentParser().use(completion()).addPositional('x', { completer: ${completer} }).run();
        console.log('run returned');`,
    });
    const ran = node(folder, ['p.js'], { env: { SPARGEAR_COMPLETE: '1:fish', SPARGEAR_COMPLETE_LINE: 'p ' } });
    expect([ran.status, wordsIn(ran.stdout)]).toEqual([status, words]);
    expect(ran.stdout).toMatch('run returned');
  });
});

describe('with the clock run on', () => {
  async function offeredAfter(ms: number, parser): Promise<string[]> {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const result = parser.tryParseArgsAsync([]);
    await vi.advanceTimersByTimeAsync(ms);
    const { stdout, exitCode } = await result;
    // Nothing is left to end the process of a test that asks in this way.
    expect([exitCode, vi.getTimerCount()]).toEqual([0, 0]);
    return wordsIn(stdout);
  }
  const plugin = (complete) => definePlugin({ name: 'other', complete });

  test('a slow completer is heard within the limit', async () => {
    const completer = () => new Promise((resolve) => setTimeout(resolve, 1900, ['slow']));
    expect(await offeredAfter(1900, program('p ').addPositional('x', { completer }))).toEqual(['slow']);
  });

  test.each([
    [5000, 4900, ['slow']],
    [100, 150, []],
    [Infinity, 1e9, ['slow']],
  ])('a timeout of %d, and a completer that takes %d, give %j', async (timeout, ms, words) => {
    const completer = () => ({ then: (resolve) => setTimeout(resolve, ms, ['slow']) });
    expect(await offeredAfter(ms, program('p ', '1:fish', {}, { timeout }).addPositional('x', { completer }))).toEqual(
      words,
    );
  });

  test("a completer that hangs leaves other plugins' candidates", async () => {
    const parser = program('p ').use(plugin(async () => ['other']));
    expect(await offeredAfter(2000, parser.addPositional('x', { completer: never }))).toEqual(['other']);
  });

  test("a hook that hangs leaves the program's own", async () => {
    const parser = program('p --tag=a,b').use(plugin(never));
    parser.addList('--tag', { separator: ',', choices: ['a', 'big', 'b,c'] });
    expect(await offeredAfter(2200, parser)).toEqual(['--tag=a,big']);
  });

  test('a builder that hangs leaves nothing', async () => {
    const parser = program('p go ').addSubparsers({}, (commands) => commands.addParser('go', never));
    expect(await offeredAfter(2200, parser)).toEqual([]);
  });
});

test.each([[3000], [{ timout: 1 }], ...[0, -1, NaN, '3s', null].map((timeout) => [{ timeout }])])(
  'completion(%o) is an error in the definition',
  (options) => expect(() => completion(options)).toThrow(DefinitionError),
);
