import { expect, test } from 'vitest';
import { ok, Project, TOOL } from './project.js';

const project = new Project({
  'cli.ts': `
    import { main } from '@spargear/func';
    throw new Error('the program was run');
    class Plain { x = 1; }
    interface Pair { left: string; swap(): void }
    function send(to: string[], since?: Date, o?: { dryRun?: boolean; onDone?: () => void; plain?: Plain; pair?: Pair }) {}
    function half(secret = '', o?: { log: () => void; level?: number }) {}
    function area(radius: number): void;
    function area(width: number, height: number): void;
    function area() {}
    const visit = (each: () => void) => 0;
    const params = { to: { positional: true, name: 'recipient' } };
    await main(import.meta.url, { send, more: { half, area, visit, doNothing() {} }, bare: new Plain() }, {
      types: { Pair: (left: string) => ({ left }) },
      commands: { send: { name: 'post', params }, more: { commands: { half: { params: { secret: { skip: true } } } } } },
    });`,
  'single.js': `
    import { singleMain } from '@spargear/func';
    /** @param {'a' | 'b'} mode */
    function pick(mode) {}
    await singleMain(import.meta.url, pick, { params: makeParams() });`,
  'exports.ts': `export const add = (terms: Record<string, number>) => 0;`,
  'none.ts': `export const answer = 42;`,
});
const explain = (file) => project.node(`${TOOL} explain ${file}`);

test('lists what each command takes and leaves out, with the overrides applied, and runs nothing', () => {
  const { status, stdout } = explain('cli.ts');
  expect(status).toBe(0);
  expect(stdout).toMatchInlineSnapshot(`
    "post
      recipient  to: list of string (required)
      --since    since: Date (needs specs() from @spargear/specs)
      --dry-run  o.dryRun: boolean
      --pair     o.pair: your own type
      left out: o.onDone: the type () => void cannot be read from a command line
        remedy: change the type, skip it, or give it a spec with params: { onDone: { type: … } }
      left out: o.plain: the class Plain has no spec
        remedy: give it a static argSpec, register one in a plugin's setup, or pass one as types: { Plain: spec }

    more half
      left out: secret: params skips it
      left out: o, which requires o.log: the type () => void cannot be read from a command line
        remedy: change the type, skip it, or give it a spec with params: { log: { type: … } }

    more area
      --radius  radius: number (required)
      left out: the overload (width, height): it cannot share a command line with the first
        remedy: give params a key that only this overload has, or wrap the call

    more visit
      error: each: the type () => void cannot be read from a command line
        remedy: change the type, skip it, or give it a spec with params: { each: { type: … } }

    more do-nothing
      takes no arguments

    bare
      not a command: it is data, or has no public methods other than the runtime's
        remedy: pass an object of the functions that you want
    "
  `);
});

test('says which options it could not read', () => {
  expect(explain('single.js')).toEqual(
    ok(
      'pick\n  --mode  mode: a | b (required)\n\nnote: this ignores what only running the program would tell: params\n',
    ),
  );
});

test('explains the exports of a module that makes no call', () => {
  expect(explain('exports.ts')).toEqual(ok('add\n  --terms  terms: dict of string to number (required)\n'));
});

test.each([
  ['none.ts', 'exports no function'],
  ['gone.ts', "cannot read 'gone.ts': no such file or directory"],
])('%s is an error', (file, message) => {
  expect(explain(file)).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
});
