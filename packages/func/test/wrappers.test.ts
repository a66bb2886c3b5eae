import { expect, test } from 'vitest';
import { ok, Project } from './project.js';

const project = Project.stripped({
  'wrap.ts': `
    /** Times a function. */
    export function timed<A extends unknown[], R>(fn: (...args: A) => R): (...args: A) => R { return (...args) => fn(...args); }
    export const logged = <A extends unknown[], R>(label: string, fn: (...args: A) => R) => async function logged(...args: A) { return label + await fn(...args); };
    export const retry = (times: number) => <F extends (...args: any[]) => any>(fn: F) => (...args: Parameters<F>): ReturnType<F> => fn(...args);
    export const same = <F extends Function>(fn: F): F => ((...args) => fn(...args)) as any;
    export const withDb = <A extends unknown[], R>(fn: (db: Map<string, string>, ...args: A) => R) => (...args: A) => fn(new Map([['k', 'v']]), ...args);
    export const withDry = <A extends unknown[], R>(fn: (...args: A) => R) => (dry: boolean, ...args: A) => dry ? 'dry' : fn(...args);
    export const all = <T extends Record<string, (...args: any[]) => any>>(fns: T) => fns as { [K in keyof T]: (...args: Parameters<T[K]>) => unknown };
    export const asText = <A extends unknown[]>(fn: (...args: A) => unknown) => (...args: { [K in keyof A]: string }) => typeof args[1];`,
  'cli.ts': `
    import { type Int, main, singleMain } from '@spargear/func';
    import { all, asText, logged, retry, same, timed, withDb, withDry } from './wrap.js';
    /** Say hi.
     * @param name who to greet */
    function hi(name: string, times: Int = 1) { return name.repeat(times); }
    /** Take nothing. */
    const none = () => 'none';
    /** Add up. */
    const sum = (...terms: number[]) => terms.reduce((a, b) => a + b, 0);
    /** Serve. */
    function serve({ port = 80 }: { port?: number } = {}, ...roots: string[]) { return port + roots.join(); }
    /** Look up. */
    function get(db: Map<string, string>, key = 'k') { return db.get(key); }
    const stored = timed(hi);
    /** Say it my way. */
    const mine = timed(hi);
    function byHand(...args: Parameters<typeof hi>) { return hi(...args); }
    class Tool { hi = timed(hi); }
    export const start = (options) => main(import.meta.url, {
      hi: timed(hi), stored, byHand, mine,
      twice: timed(logged('', stored)),
      curried: retry(3)(timed(hi)),
      same: same(hi),
      none: timed(timed(none)),
      sum: timed(sum),
      serve: logged('', serve),
      get: withDb(get),
      bound: get.bind(null, new Map([['k', 'w']])),
      dry: timed(withDry(hi)),
      inline: timed(/** Inline. */ (n: number = 2) => n * 2),
      text: asText(hi),
      mapped: all({ hi }),
      tool: new Tool(),
    }, options);
    export const single = (options) => singleMain(import.meta.url, timed(hi), options);`,
});

const run = (line, start?) => project.call('cli.js', line, {}, start);
const HELP = /\n\nSay hi\.\n\n.*-n, --name NAME +who to greet\n +-t, --times TIMES +\(default: 1\)\n$/s;

test.each(['hi', 'stored', 'by-hand', 'twice', 'curried', 'same', 'dry', 'mapped hi', 'tool hi'])(
  '%s keeps the parameters and the doc comment of the function inside',
  async (command) => {
    expect(await run(`${command} -n a -t 2`)).toEqual(ok('aa\n'));
    expect((await run(`${command} -n a -t 1.5`)).stderr).toContain('invalid int value');
    expect((await run(`${command} -h`)).stdout).toMatch(HELP);
  },
);

test('so does a whole program', async () => {
  expect(await run('-n a', 'single')).toEqual(ok('a\n'));
  expect((await run('-h', 'single')).stdout).toMatch(HELP);
});

test.each([
  ['none', 'none', 'Take nothing.'],
  ['sum 1 2', '3', 'Add up.'],
  ['serve a b -p 1', '1a,b', 'Serve.'],
  ['get', 'v', 'Look up.'],
  ['bound -k k', 'w', 'Look up.'],
  ['dry -d -n a', 'dry', 'Say hi.'],
  ['inline -n 4', '8', 'Inline.'],
  ['mine -n a', 'a', 'Say it my way.'],
  ['text -n a -t x', 'string', 'Say hi.'],
])('%s', async (line, shown, description) => {
  expect(await run(line)).toEqual(ok(`${shown}\n`));
  expect((await run(`${line} -h`)).stdout).toContain(`\n\n${description}\n\n`);
});

test('a rest parameter keeps its name, and a destructured one its defaults', async () => {
  expect((await run('sum -h')).stdout).toContain('[terms...]');
  expect((await run('serve -h')).stdout).toContain('(default: 80)');
});
