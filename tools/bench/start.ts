// Start-up, beside other parsers. Every sample is a whole process that prints a result.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { interleave, ratio, runNode, type Suite } from './harness.js';
import { ARGV, ASYNC_PROGRAMS, CHECK, type Program, PROGRAMS, WITH_RUN, withSubcommands } from './programs.js';
import { ON_COMMANDER, ON_PLUGINS, TOOL_ARGV, TOOL_PRINTS } from './with-plugins.js';

const ROUNDS = 61;

const printing = ({ imports, body }: Program): string => `
  ${imports}
  const args = await ((argv) => { ${body} })(process.argv.slice(2));
  ${CHECK}
  console.log(args.input);`;

export const startSuite: Suite = (folder) => {
  writeFileSync(join(folder, 'in.txt'), 'a\nb\nc\n');
  let count = 0;
  function sampler(source: string, argv: readonly string[], prints: string): () => number {
    const file = `${count++}.js`;
    writeFileSync(join(folder, file), source);
    return () => {
      const { stdout, ms } = runNode([file, ...argv], { cwd: folder });
      assert.ok(stdout.toLowerCase().startsWith(prints), stdout);
      return ms;
    };
  }
  const parsers = {
    ...PROGRAMS,
    ...ASYNC_PROGRAMS,
    'core, run()': WITH_RUN,
    'core, 500 subcommands': withSubcommands(500),
  };
  const parsing = Object.entries(parsers).map(([name, program]) => [name, sampler(printing(program), ARGV, 'in.txt')]);
  const tool = (source: string, ...more: string[]): (() => number) =>
    sampler(source, [...ARGV, ...TOOL_ARGV, ...more], TOOL_PRINTS);
  const ms = interleave(ROUNDS, {
    'no parser': sampler(`console.log('done');`, [], 'done'),
    ...(Object.fromEntries(parsing) as Record<keyof typeof parsers, () => number>),
    'five plugins': tool(ON_PLUGINS),
    'commander, pino and ms': tool(ON_COMMANDER),
    'five plugins, writing the log line': tool(ON_PLUGINS, '-L', 'debug'),
    'commander, pino and ms, writing the log line': tool(ON_COMMANDER, '-L', 'debug'),
    '--help, core': sampler(printing(PROGRAMS.core), ['--help'], 'usage'),
    '--help, commander': sampler(printing(PROGRAMS.commander), ['--help'], 'usage'),
  });
  return [
    ...Object.entries(ms).map(([measure, took]) => ({ measure, result: `${took.toFixed(1)} ms` })),
    ratio('core / commander', ms.core / ms.commander, 1.05),
    ratio('drop-in / argparse', ms['drop-in'] / ms.argparse, 0.85),
    ratio('five plugins / commander, pino and ms', ms['five plugins'] / ms['commander, pino and ms'], 1.05),
  ];
};
