// A warm start of a program made from a function, beside the same program written on the core.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { transformSync } from 'esbuild';
import { libraryRows } from './func-libraries.js';
import { interleave, type Row, runNode, type Suite } from './harness.js';

const ARGV = '--user Ada -t 2 --loud --mood sad --notes a b'.split(' ');
const EXPECTED = 'Ada 2 true sad a,b';
const LIMIT_MS = 10;

// Each program prints its result, and then the time from before its first import.
const timed = (body: string): string => `
  const start = process.hrtime.bigint();
  ${body}
  console.log(Number(process.hrtime.bigint() - start) / 1e6);`;

const CORE = timed(`
  const { ArgumentParser } = await import('@spargear/core');
  await new ArgumentParser({ description: 'Say hello.' })
    .addOptional('-u', '--user', { required: true, help: 'name of the user' })
    .addOptional('-t', '--times', { type: 'int', default: 1 })
    .addFlag('-l', '--loud')
    .addOptional('-m', '--mood', { choices: ['glad', 'sad'], default: 'glad' })
    .addList('-n', '--notes')
    .setHandler(({ user, times, loud, mood, notes }, { io }) => io.stdout.write([user, times, loud, mood, notes].join(' ') + '\\n'))
    .run();`);

const FUNC = timed(`
  import type { Int } from '@spargear/func';
  import type { Mood } from './mood.js';
  const { singleMain } = await import('@spargear/func');
  /** Say hello.
   * @param user name of the user */
  function hello(user: string, times: Int = 1, loud?: boolean, mood: Mood = 'glad', notes: string[] = []) {
    return [user, times, loud, mood, notes].join(' ');
  }
  await singleMain(import.meta.url, hello);`);

export const funcSuite: Suite = async (folder) => {
  const write = (name: string, text: string): void => writeFileSync(join(folder, name), text);
  const options = { cwd: folder, env: { ...process.env, XDG_CACHE_HOME: join(folder, 'cache') } };
  const sample = (program: string) => (): number => {
    const [result, took] = runNode([program, ...ARGV], options).stdout.split('\n');
    if (result !== EXPECTED) throw new Error(`wrong result from ${program}: ${result}`);
    return Number(took);
  };

  write('on-core.js', CORE);
  write('mood.ts', `export type Mood = 'glad' | 'sad';`);
  for (const name of ['cached', 'built']) {
    write(`${name}.ts`, FUNC);
    write(`${name}.js`, transformSync(FUNC, { loader: 'ts' }).code);
  }
  runNode(['node_modules/@spargear/func/bin.js', 'build', 'built.js'], options);
  const first = sample('cached.js')();
  // For a few seconds after an edit, a file is compared by content rather than by its timestamps.
  await setTimeout(3000);

  const ms = interleave(61, { core: sample('on-core.js'), cached: sample('cached.js'), built: sample('built.js') });
  const added = (name: 'cached' | 'built'): Row => ({
    measure: `func, ${name} signatures: added to the core's start`,
    result: `${(ms[name] - ms.core).toFixed(1)} ms`,
    target: `at most ${LIMIT_MS} ms`,
    met: ms[name] - ms.core <= LIMIT_MS,
  });
  return [
    { measure: 'func: the same program on the core', result: `${ms.core.toFixed(1)} ms` },
    added('cached'),
    added('built'),
    { measure: 'func: the first run, which loads typescript (one sample)', result: `${first.toFixed(0)} ms` },
    ...libraryRows(folder),
  ];
};
