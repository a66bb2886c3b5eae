// Start-up, beside other parsers. Every sample is a process of its own.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { interleave, median, ratio, runNode, type Suite } from './harness.js';
import {
  ARGV,
  ASYNC_PROGRAMS,
  CHECK,
  FURTHER_PLUGINS,
  type Program,
  PROGRAMS,
  WITH_RUN,
  WITH_TEN_PLUGINS,
  withSubcommands,
} from './programs.js';

const ROUNDS = 61;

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
    ...(['core', 'core, five plugins and a logger', 'commander'] as const).map(
      (name) => [`--help, ${name}`, help(PROGRAMS[name])] as const,
    ),
  ];
  const whole = new Map(scripts.map(([name]) => [name, [] as number[]]));
  const contestants = scripts.map(([name, source], index) => {
    writeFileSync(join(folder, `${index}.js`), source);
    const sample = (): number => {
      const { stderr, ms } = runNode([`${index}.js`], { cwd: folder });
      whole.get(name)!.push(ms);
      return Number(stderr);
    };
    return [name, sample];
  });
  const ms = interleave(ROUNDS, Object.fromEntries(contestants) as Record<keyof typeof programs, () => number>);
  const further = (ms['core and ten plugins'] - ms['core and five plugins']) / Object.keys(FURTHER_PLUGINS).length;
  return [
    ...Object.entries(ms).map(([name, took]) => ({
      measure: `cold: ${name}`,
      result: `${took.toFixed(1)} ms`,
      wholeProcess: `${median(whole.get(name)!).toFixed(0)} ms`,
    })),
    ratio('core, five plugins and a logger / commander', ms['core, five plugins and a logger'] / ms.commander, 1),
    ratio('core and five plugins / commander', ms['core and five plugins'] / ms.commander, 0.9),
    {
      measure: 'each further plugin',
      result: `${further.toFixed(2)} ms, ${(further / ms.cac).toFixed(2)} × cac`,
      target: 'at most 1 ms, or 0.2 × cac',
      met: further <= Math.max(1, 0.2 * ms.cac),
    },
    ratio('run() / parseArgs()', ms['core, run()'] / ms.core, 1.1),
    ratio('core / cac', ms.core / ms.cac, 1.35),
    ratio('core / the faster of gunshi and Stricli', ms.core / Math.min(ms.gunshi, ms.Stricli), 1),
    ratio('drop-in / argparse', ms['drop-in'] / ms.argparse, 0.35),
    ratio('500 subcommands / 1', ms['500 subcommands'] / ms['1 subcommand'], 1.3),
  ];
};
