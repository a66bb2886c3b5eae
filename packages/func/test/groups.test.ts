import { cpSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { commandsIn, ok, Project, TOOL } from './project.js';

const project = Project.stripped(
  {
    'branch.ts': `
    /** Make a branch. */
    export function create(name: string) { return 'branch ' + name; }
    export const helpers = { pad: (text: string) => text };
    export class Ref {}
    export * as track from './track.js';`,
    'track.ts': `export const set = (to = 'origin') => 'track ' + to;`,
    'tool.ts': `
    import { EventEmitter } from 'node:events';
    class Store { drop() {} }
    class Base extends EventEmitter {
      /** Say who I am. */
      who(loud = false) { return this.constructor.name + loud; }
      replaced(old: string) { return old; }
    }
    /** Counts things. */
    export class Tool extends Base {
      count = 10;
      store = new Store();
      cache = new Map<string, () => void>();
      config = { get: (key: string) => key + this.count };
      private secret = () => 0;
      private state = { reset() {} };
      #hidden = () => 0;
      constructor(private log: Function = () => {}) { super(); this.bound = this.bound.bind(this); this.on('x', () => {}); }
      /** Add to the count.
       * @param by how much */
      addTo(by = 1) { return this.count + by + this.#step(); }
      /** An arrow. */
      arrow = (n: number) => this.count * n;
      bound(n: number) { return this.count - n; }
      override replaced(fresh: string) { return 'new ' + fresh; }
      visit(each: () => void) {}
      private helper() {}
      protected guarded() {}
      #step() { return 100; }
      static make() {}
      get total(): () => void { throw new Error('a getter ran'); }
      set total(value) {}
      _internal() {}
      override toString() { return 'tool'; }
      *[Symbol.iterator]() {}
    }
    export class Other { private addTo() {} who(times: number) { return 'other' + times; } }`,
    'cli.ts': `
    import { main } from '@spargear/func';
    import * as branch from './branch.js';
    import { Other, Tool } from './tool.js';
    const url = import.meta.url;
    /** Show the state. */
    function status() { return 'clean'; }
    /** Add a file. */
    function add(file: string) { return 'file ' + file; }
    /** Manage remotes.
     *
     * At length. */
    const remote = {
      prefix: 'remote ',
      /** Add a remote. */
      add(name: string, port = 22) { return this.prefix + name + port; },
      setUrl: { pushOnly: { to: (url: string) => 'push ' + url } },
    };
    interface Api { ping(count: number): string; self?: Api }
    const connect = (): Api => new (class { ping(count: number) { return 'pong' + count; } extra() {} })();
    const annotated: Record<string, Function> = { list: (all = false) => 'list ' + all };
    namespace Stash { export function pop(index = 0) { return 'pop ' + index; } }
    const loop = { go: () => 'go', get again() { return loop; } };
    export const start = (options) => main(url, {
      status, add, remote, annotated, loop, Stash, Other,
      /** Manage branches. */
      branch,
      /** @deprecated use remote */
      upstream: Object.freeze({ status }),
      tool: new Tool(),
      api: connect(),
      opaque: Object.fromEntries([['add', (other: number) => other]]),
      utils: { each(callback: () => void) {} },
      settings: { port: 80 }, when: new Date(), seen: new Map(), out: process.stdout, none: undefined,
    }, options);
    export const whole = (options) => main(url, branch, options);
    export const spread = (options) => main(url, { ...branch, status }, options);
    export const instance = (options) => main(url, new Tool(), options);
    export const other = (options) => main(url, new Other(), options);
    export const lent = (options) => main(new URL('./tool.js', url), new Tool(), options);
    export const empty = (options) => main(url, new Map([['status', status]]), options);`,
  },
  { nodeTypes: true },
);

describe.each([
  ['from the cache', 'cli.js'],
  ['from built signatures', 'built.js'],
])('%s', (_, file) => {
  const run = (line, options?, start?) => project.call(file, line, options, start);
  const listed = async (line, start?) => commandsIn((await run(`${line} -h`, {}, start)).stdout);

  beforeAll(() => {
    if (file === 'cli.js') return;
    cpSync(project.path('cli.js'), project.path(file));
    expect(project.node(`${TOOL} build cli.js -o built.signatures.json`).status).toBe(0);
  });

  test.each([
    ['status', 'clean'],
    ['add -f a', 'file a'],
    ['remote add -n a', 'remote a22'],
    ['remote set-url push-only to -u a', 'push a'],
    ['branch create -n a', 'branch a'],
    ['branch track set', 'track origin'],
    ['annotated list -a', 'list true'],
    ['stash pop -i 2', 'pop 2'],
    ['loop go', 'go'],
    ['tool add-to -b 2', '112'],
    ['tool config get -k a', 'a10'],
    ['api ping -c 2', 'pong2'],
  ])('%s', async (line, shown) => {
    expect(await run(line)).toEqual(ok(`${shown}\n`));
  });

  test('whatever holds functions is listed, and data is not', async () => {
    expect(await listed('')).toBe('status add remote annotated loop stash other branch upstream tool api opaque utils');
    expect(await listed('remote')).toBe('add set-url');
    expect(await listed('api')).toBe('ping');
    expect(await run('remote')).toMatchObject({ status: 2, stderr: expect.stringContaining('required') });
  });

  test('a group is described by the comment on its property, variable or class', async () => {
    expect((await run('-h')).stdout).toMatch(
      /remote +Manage remotes\.\n.*branch +Manage branches\..*tool +Counts things\./s,
    );
    expect((await run('remote -h')).stdout).toMatch(/Manage remotes\.\n\nAt length\..*add +Add a remote\./s);
    expect((await run('upstream status')).stderr).toContain('use remote');
  });

  test("a module's objects are skipped, also where it is spread out", async () => {
    expect(await listed('', 'whole')).toBe('create');
    expect(await listed('', 'spread')).toBe('create status');
    expect(await listed('branch')).toBe('create track');
  });

  test('only the public methods of an instance are commands', async () => {
    expect(await listed('', 'instance')).toBe('add-to arrow bound replaced visit who config');
    expect(await listed('', 'other')).toBe('who');
    expect((await run('add-to -h', {}, 'instance')).stdout).toMatch(/Add to the count\..*how much \(default: 1\)/s);
  });

  test.each([
    ['instance', 'add-to', '111'],
    ['instance', 'arrow -n 2', '20'],
    ['instance', 'bound -n 2', '8'],
    ['instance', 'who -l', 'Tooltrue'],
    ['instance', 'replaced --fresh a', 'new a'],
    ['other', 'who -t 2', 'other2'],
    ['lent', 'add-to -b 3', '113'],
  ])('%s: %s is called with its this', async (start, line, shown) => {
    expect(await run(line, {}, start)).toEqual(ok(`${shown}\n`));
  });

  test('overrides reach any depth', async () => {
    const add = { aliases: ['new'], params: { name: { positional: true } } };
    const commands = { remote: { name: 'r', helpStyle: { showDefaults: false }, commands: { add } } };
    expect(await run('r new a -p 1', { commands })).toEqual(ok('remote a1\n'));
    expect((await run('r add -h', { commands })).stdout).not.toContain('default');
  });

  test("a plugin's flags are kept free at any depth", async () => {
    const plugins = [{ name: 'quiet', setup: (parser) => parser.addFlag('-u', '--unheard', { global: true }) }];
    expect(await run('remote set-url push-only to --url a -u', { plugins })).toEqual(ok('push a\n'));
  });
});

// Not from the cache, where each error costs a run of the checker.
test.each([
  ['opaque add', {}, 'group opaque: no types found in'],
  ['other', {}, 'group Other: it is a class; pass an instance'],
  ['utils each', {}, 'function utils.each, parameter callback: the type () => void cannot be read'],
  ['tool visit', {}, 'function tool.visit, parameter each:'],
  [
    'remote add',
    { remote: { commands: { ad: {} } } },
    "commands.remote: there is no function 'ad'; did you mean 'add'?",
  ],
  ['status', { remote: { params: {} } }, 'group remote has no parameters'],
  ['status', { add: { commands: {} } }, 'function add is no group'],
])('%s with %j is refused', async (line, commands, message) => {
  const { status, stderr } = await project.call('built.js', line, { commands });
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
});

test('an instance without public methods is refused', async () => {
  expect((await project.call('built.js', '', {}, 'empty')).stderr).toContain('no public methods of Map found');
});
