import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ArgumentParser } from '@spargear/core';
import { presets } from 'spargear-presets';

const ci = { argv: ['--strict', '--jobs', '1'], help: 'as the build server runs it' };

const parser = () =>
  new ArgumentParser({ prog: 'check', io: { env: {} } })
    .use(presets({ ci, quick: { argv: ['--jobs', '8'] } }))
    .addFlag('--strict')
    .addOptional('--jobs', { type: 'int' })
    .addOptional('--explain', { type: 'preset' });

test('a preset stands for its words, and later options win', () => {
  assert.deepEqual(parser().parseArgs(['+ci', '--jobs', '2']), { strict: true, jobs: 2, explain: undefined });
});

test('numbers, and words after --, are left alone', () => {
  assert.deepEqual(parser().addPositionalList('rest').parseArgs(['+5', '--', '+ci']).rest, ['+5', '+ci']);
});

test('an unknown preset is a usage error', () => {
  const { exitCode, error } = parser().tryParseArgs(['+quik']);
  assert.deepEqual([exitCode, error.message], [2, "unknown preset 'quik'; did you mean 'quick'?"]);
});

test("type: 'preset' gives the preset", () => {
  assert.equal(parser().parseArgs(['--explain', 'ci']).explain, ci);
  assert.match(parser().tryParseArgs(['--explain', 'x']).stderr, /choose from ci, quick/);
});

test('help lists the presets', () => {
  assert.match(parser().formatHelp(), /presets:\n +\+ci +as the build server runs it\n +\+quick +--jobs 8\n$/);
});

test('TAB offers them', () => {
  let completion;
  const tab = { name: 'tab', beforeParse: (_, { complete }) => void (completion = complete(['--strict'], '+c')) };
  parser().use(tab).parseArgs([]);
  assert.deepEqual(completion.candidates, [{ value: '+ci', description: ci.help }]);
});
