// Start-up, beside other parsers. Every sample is a process of its own.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { interleave, median, ratio, runNode, type Suite } from './harness.js';
import {
  ARGV,
  ASYNC_PROGRAMS,
  CHECK,
  type Program,
  PROGRAMS,
  WITH_ONE_MORE,
  WITH_RUN,
  WITH_SEARCHING_CONFIG,
  WITH_TEN_PLUGINS,
  withSubcommands,
} from './programs.js';

const ROUNDS = 61;
const PAIRS = 101;

// The time goes to stderr, whose stream is made only after the clock has stopped.
const cold = ({ imports, body }: Program): string => `
  const argv = ${JSON.stringify(ARGV)};
  const start = process.hrtime.bigint();
  ${imports}
  const args = await ((argv) => { ${body} })(argv);
  const took = process.hrtime.bigint() - start;
  ${CHECK}
  console.error(Number(took) / 1e6);`;

const help = ({ imports, body }: Program): string => `
  const start = process.hrtime.bigint();
  process.on('exit', () => {
    const took = process.hrtime.bigint() - start;
    console.error(Number(took) / 1e6);
  });
  ${imports}
  ((argv) => { ${body} })(['--help']);`;

type Sample = () => { ms: number; whole: number };

function sampler(folder: string): (source: string) => Sample {
  let count = 0;
  return (source) => {
    const file = `${count++}.js`;
    writeFileSync(join(folder, file), source);
    return () => {
      const { stderr, ms } = runNode([file], { cwd: folder });
      return { ms: Number(stderr), whole: ms };
    };
  };
}

export const startSuite: Suite = (folder) => {
  const programs = {
    ...PROGRAMS,
    ...ASYNC_PROGRAMS,
    'core and ten plugins': WITH_TEN_PLUGINS,
    'core, run()': WITH_RUN,
    '1 subcommand': withSubcommands(1),
    '500 subcommands': withSubcommands(500),
  };
  const scripts = [
    ...Object.entries(programs).map(([name, program]) => [name, cold(program)] as const),
    ...(['core', 'core, five plugins and a logger', 'commander', 'drop-in', 'argparse'] as const).map(
      (name) => [`--help, ${name}`, help(PROGRAMS[name])] as const,
    ),
  ];
  const sampleOf = sampler(folder);
  const whole = new Map(scripts.map(([name]) => [name, [] as number[]]));
  const contestants = scripts.map(([name, source]) => {
    const sample = sampleOf(source);
    const timed = (): number => {
      const taken = sample();
      whole.get(name)!.push(taken.whole);
      return taken.ms;
    };
    return [name, timed];
  });
  const ms = interleave(ROUNDS, Object.fromEntries(contestants) as Record<keyof typeof programs, () => number>);
  return [
    ...Object.entries(ms).map(([name, took]) => ({
      measure: `cold: ${name}`,
      result: `${took.toFixed(1)} ms`,
      wholeProcess: `${median(whole.get(name)!).toFixed(0)} ms`,
    })),
    ratio('core, five plugins and a logger / commander', ms['core, five plugins and a logger'] / ms.commander, 1),
    ratio('core and five plugins / commander', ms['core and five plugins'] / ms.commander, 0.9),
    ratio('run() / parseArgs()', ms['core, run()'] / ms.core, 1.1),
    ratio('core / cac', ms.core / ms.cac, 1.35),
    ratio('core / the faster of gunshi and Stricli', ms.core / Math.min(ms.gunshi, ms.Stricli), 1),
    ratio('drop-in / argparse', ms['drop-in'] / ms.argparse, 0.35),
    ratio('500 subcommands / 1', ms['500 subcommands'] / ms['1 subcommand'], 1.3),
  ];
};

/** What one more plugin adds to five. That is less than the machine drifts, so each sample is a pair of runs. */
export const pluginSuite: Suite = (folder) => {
  const sampleOf = sampler(folder);
  const five = sampleOf(cold(PROGRAMS['core and five plugins']));
  const cac = sampleOf(cold(PROGRAMS.cac));
  const added = (program: Program): (() => number) => {
    const six = sampleOf(cold(program));
    return () => six().ms - five().ms;
  };
  const idle = Object.entries(WITH_ONE_MORE).map(([name, program]) => [name, added(program)] as const);
  const { peer, searching, ...further } = interleave(PAIRS, {
    ...Object.fromEntries(idle),
    searching: added(WITH_SEARCHING_CONFIG),
    peer: () => cac().ms,
  });
  const resultOf = (ms: number): string => `${ms.toFixed(2)} ms, ${(ms / peer).toFixed(2)} × cac`;
  const each = Object.entries<number>(further);
  const mean = each.reduce((sum, [, ms]) => sum + ms, 0) / each.length;
  return [
    ...each.map(([name, ms]) => ({ measure: `${name}, with nothing to do`, result: resultOf(ms) })),
    {
      measure: 'each further plugin: the mean of those',
      result: resultOf(mean),
      target: 'at most 1 ms, or 0.2 × cac',
      met: mean <= Math.max(1, 0.2 * peer),
    },
    { measure: 'config, looking for variables and a file', result: resultOf(searching) },
  ];
};
