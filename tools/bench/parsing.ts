// Parsing once the code is loaded, beside other parsers. Every sample is a process of its own.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { interleave, ratio, type Row, runNode, type Suite } from './harness.js';
import { ARGV, CHECK, type Program, PROGRAMS } from './programs.js';

type Script = (program: Program) => string;

// Half a second to warm up, and half a second to count.
const warm: Script = ({ imports, body }) => `
  ${imports}
  const parse = (argv) => { ${body} };
  const argv = ${JSON.stringify(ARGV)};
  let args, count, start;
  for (let half = 0; half < 2; half++) {
    for (count = 0, start = performance.now(); performance.now() - start < 500; count++) args = parse(argv);
  }
  const took = performance.now() - start;
  ${CHECK}
  console.log((took * 1000) / count);`;

const repeats =
  (count: number): Script =>
  ({ imports, body }) => `
    ${imports}
    const argv = ${JSON.stringify(ARGV)};
    for (let index = 0; index < ${count}; index++) argv.push('--exclude', 'item' + index);
    const start = performance.now();
    const args = ((argv) => { ${body} })(argv);
    const took = performance.now() - start;
    ${CHECK}
    if (args.exclude.length !== ${count} || args.exclude.at(-1) !== 'item${count - 1}') throw new Error('wrong list');
    console.log(took);`;

/** Prints the milliseconds for `count` options such as `--env.k1=v`, each of which a `resolveOption` hook rewrites. */
const dottedKeys = (count: number, define: string, argv: string): string => `
  import { ArgumentParser } from '@spargear/core';
  import { dottedKeys } from '@spargear/habits';
  const parser = new ArgumentParser().use(dottedKeys()).addDict('--env')${define};
  const options = Array.from({ length: ${count} }, (_, index) => '--env.k' + index + '=v');
  // The first parse only warms up.
  let args, start;
  for (let round = 0; round < 2; round++) {
    start = performance.now();
    args = parser.parseArgs(${argv});
  }
  const took = performance.now() - start;
  if (args.env.size !== ${count}) throw new Error('wrong dict');
  console.log(took);`;

/** The median of what each script prints. */
function measure<Name extends string>(
  folder: string,
  rounds: number,
  scripts: Record<Name, string>,
): Record<Name, number> {
  const contestants = Object.entries<string>(scripts).map(([name, source], index) => {
    writeFileSync(join(folder, `${index}.js`), source);
    return [name, () => Number(runNode([`${index}.js`], { cwd: folder }).stdout)];
  });
  return interleave(rounds, Object.fromEntries(contestants) as Record<Name, () => number>);
}

function scriptsOf<Name extends string>(script: Script, programs: Record<Name, Program>): Record<Name, string> {
  const entries = Object.entries<Program>(programs).map(([name, program]) => [name, script(program)]);
  return Object.fromEntries(entries) as Record<Name, string>;
}

function figures(measure: string, unit: string, medians: Record<string, number>): Row[] {
  return Object.entries(medians).map(([name, median]) => ({
    measure: `${measure}: ${name}`,
    result: `${median.toFixed(1)} ${unit}`,
  }));
}

export const warmSuite: Suite = (folder) => {
  const { core, commander, 'drop-in': dropIn, cac, yargs, argparse, 'util.parseArgs': util } = PROGRAMS;
  const programs = { core, commander, 'drop-in': dropIn, cac, yargs, argparse, 'util.parseArgs': util };
  const micros = measure(folder, 5, scriptsOf(warm, programs));
  return [...figures('warm', 'µs', micros), ratio('core / commander', micros.core / micros.commander, 1.1)];
};

export const listSuite: Suite = (folder) => {
  const { core, commander, 'drop-in': dropIn, cac, yargs, argparse, 'util.parseArgs': util } = PROGRAMS;
  const many = measure(folder, 31, scriptsOf(repeats(50_000), { core, commander, 'drop-in': dropIn }));
  // cac, yargs and argparse take over a minute for 50,000.
  const few = measure(
    folder,
    5,
    scriptsOf(repeats(5_000), { core, commander, cac, yargs, argparse, 'util.parseArgs': util }),
  );
  return [
    ...figures('50,000 repeats', 'ms', many),
    ...figures('5,000 repeats', 'ms', few),
    ratio('core / commander', many.core / many.commander, 1),
    ratio('core, 50,000 / 5,000', many.core / few.core, 12),
  ];
};

/** What else is on a command line with rewritten options: more of the parser's definition, and the whole line. */
const SHAPES = {
  alone: ['', 'options'],
  'between positionals': [".addPositionalList('files')", "options.flatMap((option) => [option, 'a.txt'])"],
  'before a command': [
    ".addPositional('host').addSubparsers({}, (s) => s.addParser('up'))",
    "['web', ...options, 'up']",
  ],
} as const;

export const resolveOptionSuite: Suite = (folder) =>
  Object.entries(SHAPES).map(([shape, [define, argv]]) => {
    const { few, many } = measure(folder, 9, {
      few: dottedKeys(400, define, argv),
      many: dottedKeys(4_000, define, argv),
    });
    return ratio(`${shape}: 4,000 options (${many.toFixed(1)} ms) / 400`, many / few, 15);
  });
