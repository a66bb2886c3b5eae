import { mkdirSync, readdirSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { ok, Project, runtime, TOOL } from './project.js';

const withSpec = (name) => `class ${name} {
  static argSpec = { fromString: (text: string) => new ${name}(text) };
  text: string;
  constructor(text: string) { this.text = text; }
}`;

const project = Project.stripped({
  'point.ts': `export ${withSpec('Point')}
    export default ${withSpec('Unnamed')}
    export class Plain { text = ''; }`,
  'loop.ts': `import { greeting } from './cli.js'; export const twice = () => greeting + greeting; export ${withSpec('Looped')}`,
  'other-cli.ts': `
    import { singleMain } from '@spargear/func';
    export ${withSpec('Foreign')}
    console.log('the other program started');
    await singleMain(import.meta.url, () => 'the other program');`,
  'cli.ts': `
    import { definePlugin } from '@spargear/core';
    import { main } from '@spargear/func';
    import { Looped } from './loop.js';
    import type { Foreign } from './other-cli.js';
    import type Renamed from './point.js';
    import type { Plain, Point } from './point.js';
    console.log('started');
    export const greeting = 'hi';
    export ${withSpec('Own')}
    ${withSpec('Private')}
    ${withSpec('Passed')}
    class Registered { text = ''; }
    interface Pair { left: string }
    type Upper = string;
    const show = (value: object) => value.constructor.name + ' ' + JSON.stringify(value);
    const registry = definePlugin({ name: 'registry', setup: (parser) => {
      parser.registerSpec(Registered, { fromString: (text) => Object.assign(new Registered(), { text }) });
    } });
    await main(import.meta.url, {
      imported: (v: Point) => show(v),
      renamed: (v: Renamed) => show(v),
      list: (...v: Point[]) => v.map(show).join(),
      own: (v: Own) => v instanceof Own && show(v),
      looped: (v: Looped) => v instanceof Looped && show(v),
      passed: (v: Passed) => show(v),
      registered: (v: Registered) => show(v),
      pair: (v: Pair) => show(v),
      upper: (v: Upper[]) => show(v),
      private: (v: Private) => 0,
      plain: (v: Plain) => 0,
      foreign: (v: Foreign) => 0,
    }, { plugins: [registry], types: { Passed, Pair: (left: string) => ({ left }), Upper: (text: string) => text.toUpperCase() } });`,
  'launcher.js': `import './cli.js';`,
});

beforeAll(() => expect(project.node(`${TOOL} build cli.js`).status).toBe(0));

test.each([
  ['imported -v a', 'Point {"text":"a"}'],
  ['renamed -v a', 'Unnamed {"text":"a"}'],
  ['list a b', 'Point {"text":"a"},Point {"text":"b"}'],
  ['own -v a', 'Own {"text":"a"}'],
  ['looped -v a', 'Looped {"text":"a"}'],
  ['passed -v a', 'Passed {"text":"a"}'],
  ['registered -v a', 'Registered {"text":"a"}'],
  ['pair -v a', 'Object {"left":"a"}'],
  ['upper -v a', 'Array ["A"]'],
])('%s finds its spec, and the program starts once', (line, shown) => {
  expect(project.node(`cli.js ${line}`)).toEqual(ok(`started\n${shown}\n`));
});

test('a class of the waiting module is found behind a launcher too, and no file is left', () => {
  mkdirSync(project.path('tmp'));
  expect(project.node('launcher.js own -v a', { TMPDIR: project.path('tmp') })).toEqual(
    ok('started\nOwn {"text":"a"}\n'),
  );
  expect(readdirSync(project.path('tmp'))).toEqual([]);
});

test('and under tsx', () => {
  expect(project.node('--import tsx cli.ts own -v a')).toEqual(ok('started\nOwn {"text":"a"}\n'));
  expect(project.node('--import tsx cli.ts imported -v a')).toEqual(ok('started\nPoint {"text":"a"}\n'));
});

test.for(['node22', 'node24', 'bun', 'deno'])('and on %s', (name, { skip }) => {
  const args = [...(name === 'deno' ? ['run', '-A'] : []), 'cli.js', 'own', '-v', 'a'];
  expect(project.exec(runtime(name, skip), args)).toEqual(ok('started\nOwn {"text":"a"}\n'));
});

test.each([
  [
    'private',
    'the class Private cannot be reached at run time; export it from a module that is safe to import, or pass it as types: { Private }',
  ],
  ['plain', 'the class Plain has no spec; give it a static argSpec'],
  ['foreign', 'the class Foreign cannot be reached at run time'],
])('%s is an error with a remedy', (name, message) => {
  expect(project.node(`cli.js ${name} -v a`)).toEqual({
    status: 1,
    stdout: 'started\n',
    stderr: expect.stringContaining(`function ${name}, parameter v: ${message}`),
  });
});

test('a class comes from an installed package, whose upgrade is noticed', () => {
  const install = (version, type) =>
    project.write({
      'app/node_modules/money/package.json': JSON.stringify({
        name: 'money',
        version,
        type: 'module',
        exports: './index.js',
      }),
      'app/node_modules/money/index.d.ts': `export declare class Money { cents: number } export type Unit = ${type};`,
      'app/node_modules/money/index.js':
        'export class Money { static argSpec = { fromString: (text) => ({ cents: text * 100 }) }; }',
    });
  install('1.0.0', "'EUR'");
  project.write({
    'app/pay.ts': `
      import { singleMain } from '@spargear/func';
      import type { Money, Unit } from 'money';
      await singleMain(import.meta.url, (amount: Money, unit: Unit) => [amount.cents, unit]);`,
  });
  expect(project.json('app/pay.js -a 2 -u EUR')).toEqual([200, 'EUR']);
  install('2.0.0', "'USD'");
  expect(project.json('app/pay.js -a 2 -u USD')).toEqual([200, 'USD']);
});
