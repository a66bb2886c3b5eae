import { expect, test } from 'vitest';
import { ok, Project } from './project.js';

const project = new Project({
  'kinds.js': `/** @typedef {'sad' | 'glad'} Mood */ export {};`,
  'legacy.cjs': `
    /** @param {string} name */
    function show(name) { return name; }
    module.exports = { show, helpers: { pad() {} } };`,
  'cli.js': `
    import * as func from '@spargear/func';
    import legacy from './legacy.cjs';
    /**
     * Say hello.
     * @param {string} user name of the user
     * @param {import('@spargear/func').Int} times
     * @param {import('./kinds.js').Mood} [mood]
     * @param {...number} more
     */
    function hello(user, times = 1, mood, ...more) { return [user, times, mood, more]; }
    /**
     * @param {object} settings
     * @param {string} settings.host where to listen
     * @param {number} [settings.port]
     * @param {Object<string, number>} [settings.limits]
     * @param {number} [settings.backlog=511] the queue
     */
    const serve = async ({ host, port = 80, limits }) => [host, port, limits];
    /**
     * @typedef {object} Paging
     * @property {number} [page=1] where to start
     */
    /**
     * @param {number} [k=5] how many [at most]
     * @param {string} [mark = "a]b"]
     * @param {string} [who=John Doe] - the user
     * @param {string[]} [tags=['a', 'b']]
     * @param {number} [real=1]
     * @param {boolean} [color=true]
     * @param {Paging} [paging]
     */
    function top(k, mark, who, tags, real = 2, color, paging) { return [k ?? 'absent', color ?? 'absent']; }
    /**
     * @param {number | 'auto'} jobs
     * @param {[width: number, unit: string]} [size]
     */
    const build = (jobs, size) => [jobs, size];
    /**
     * @template {unknown[]} A
     * @template R
     * @param {(...args: A) => R} fn
     * @returns {(...args: A) => R}
     */
    const timed = (fn) => (...args) => fn(...args);
    class Base {
      /** @param {number} n */
      up(n) { return this.count + n; }
    }
    class Tool extends Base {
      constructor() {
        super();
        this.count = 10;
        /** @param {number} n */
        this.down = (n) => this.count - n;
        /** @private */
        this.reset = () => {};
      }
      /** @private */
      helper() {}
      /** @protected */
      guarded() {}
      #step() {}
    }
    export const start = (options) =>
      func.main(import.meta.url, { hello, serve, top, build, legacy, nested: { hi: timed(timed(hello)), tool: new Tool() } }, options);`,
});

const run = (line) => project.call('cli.js', line);
const help = async (command) => (await run(`${command} -h`)).stdout.replace(/\s+/g, ' ');

test.each([
  ['hello -u Ada 1 2', ['Ada', 1, null, [1, 2]]],
  ['serve --host a -l b=1', ['a', 80, { b: 1 }]],
  ['top', ['absent', 'absent']],
  ['build -j auto -s 2 px', ['auto', [2, 'px']]],
  ['build -j 4', [4, null]],
  ['nested hi -u Ada -m sad 1', ['Ada', 1, 'sad', [1]]],
  ['nested tool up -n 1', 11],
  ['nested tool down -n 1', 9],
])('%s', async (line, expected) => {
  expect(await run(line)).toEqual(ok(`${JSON.stringify(expected, undefined, 2)}\n`));
});

test('types are checked, and tags give the help', async () => {
  expect((await run('hello')).stderr).toMatch(/-m \{sad,glad}.*required: -u\/--user\n$/s);
  expect((await run('hello -u a -t 1.5')).stderr).toContain('invalid int value');
  expect(await help('serve')).toContain('--host HOST where to listen');
  expect(await help('nested hi')).toMatch(/Say hello\..*name of the user/);
});

test('a default in brackets is shown, unless the code has one of its own', async () => {
  const text = await help('top');
  const shown = [...text.matchAll(/\(default: (.*?)\)/g)].map(([, preset]) => preset);
  expect(shown).toEqual(['5', 'a]b', 'John Doe', 'a, b', '2', 'true', '1']);
  expect(text).toContain('how many [at most] (default: 5)');
  expect(await help('serve')).toContain('the queue (default: 511)');
});

test('@private and @protected members, and the objects of a CommonJS module, are no commands', async () => {
  expect(await help('nested tool')).toContain('{down,up}');
  expect(await help('legacy')).toContain('{show}');
});
