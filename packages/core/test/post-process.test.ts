import { expect, test } from 'vitest';
import { parser, words } from './helpers.js';

const sizes = (subject) =>
  subject
    .addOptional('--unit', { default: 'k', postProcess: (unit) => ({ k: 1000, m: 1e6 })[unit] })
    .addOptional('--size', { type: 'int', default: 2, postProcess: (size, { args }) => size * args.unit });

const PLUGINS = [{ name: 'none' }, { name: 'source', resolveValue() {} }, { name: 'review', reviewValues() {} }];

test.each(PLUGINS)('postProcess runs in the order of definition, with the plugin $name', (plugin) => {
  const sizeAfter = (line) => sizes(parser().use(plugin)).parseArgs(words(line)).size;
  expect(['', '--size 3', '--size 3 --unit m', '--unit m'].map(sizeAfter)).toEqual([2000, 3000, 3e6, 2e6]);
});

test("a command's postProcess sees the processed values of the commands above it", () => {
  const subject = sizes(parser()).addSubparsers({}, (s) =>
    s.addParser('cut', (cut) =>
      cut.addOptional('--parts', { default: 4, postProcess: (n, { args }) => args.size / n }),
    ),
  );
  expect(subject.parseArgs(['cut']).parts).toBe(500);
});

test("a subcommand's parser that is called directly processes a global option of its parent", () => {
  let cut;
  parser()
    .addOptional('--unit', { global: true, postProcess: (unit) => unit.toUpperCase() })
    .addSubparsers({}, (s) => s.addParser('cut', (built) => (cut = built)))
    .parseArgs(['cut']);
  expect(cut.parseArgs(words('--unit k')).unit).toBe('K');
});
