// Measures how the cost of rules grows with the number of options: ten times as many may take at most 15 times as long.
// Every sample runs in a process of its own.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { interleave, ratio, runNode, type Suite } from './harness.js';

/** One arrangement of rules over many flags, as two pieces of code for the script below. */
interface Scenario {
  /** The options of the flag at `index`. `next` is the flag after it, and `last` is one without rules. */
  options: string;
  /** The expression to time. It can use `parser` and its `flags`, and is true if the result is right. */
  call: string;
}

const SCENARIOS: Record<string, Scenario> = {
  'help, conflicts': {
    options: '{ conflicts: next }',
    call: 'parser.formatHelp().split("(conflicts with").length === flags.length',
  },
  'requires, all given': { options: '{ requires: next }', call: 'parser.parseArgs(flags).o0' },
  'conflicts, half typed and half from variables': {
    options: '{ conflicts: next }',
    call: '!parser.parseArgs(flags.filter((_, index) => index % 2 === 0), { io: { env } }).o1',
  },
  'implies, one chain': {
    options: '{ implies: { [next]: true } }',
    call: 'Object.values(parser.parseArgs([flags[0]])).filter(Boolean).length === flags.length',
  },
  'implies, a chain with half given': {
    options: '{ implies: { [next]: true } }',
    call: 'parser.parseArgs(flags.filter((_, index) => index % 2 === 0)).o1',
  },
  'implies, all one option': {
    options: '{ implies: { [last]: true } }',
    call: 'Object.values(parser.parseArgs(flags.slice(0, -1))).filter(Boolean).length === flags.length',
  },
};

/** A program that prints the milliseconds for one definition and call. It warms up for 200 ms, and measures for 200 more. */
const script = ({ options, call }: Scenario): string => `
  import { config } from '@spargear/config';
  import { ArgumentParser } from '@spargear/core';
  import { rules } from '@spargear/rules';
  const flags = Array.from({ length: Number(process.argv[2]) }, (_, index) => '--o' + index);
  const env = Object.fromEntries(flags.map((_, index) => ['APP_O' + index, '1']));
  const last = flags.at(-1);
  function once() {
    const parser = new ArgumentParser({ prog: 'app', helpStyle: { width: 200 } }).use(rules());
    ${call.includes('env') ? "parser.use(config({ envPrefix: 'APP', file: false }));" : ''}
    flags.forEach((flag, index) => {
      const next = flags[index + 1];
      parser.addFlag(flag, next ? ${options} : {});
    });
    if (!(${call})) throw new Error('wrong result');
  }
  const now = () => process.cpuUsage().user / 1000;
  let count, start;
  for (let half = 0; half < 2; half++) {
    for (count = 0, start = now(); now() - start < 200; count++) once();
  }
  console.log((now() - start) / count);`;

export const rulesSuite: Suite = (folder) =>
  Object.entries(SCENARIOS).flatMap(([name, scenario]) => {
    writeFileSync(join(folder, 'rules.js'), script(scenario));
    const sample = (count: number) => (): number => Number(runNode(['rules.js', `${count}`], { cwd: folder }).stdout);
    return [100, 200].map((count) => {
      const { few, many } = interleave(3, { few: sample(count), many: sample(count * 10) });
      const sizes = `${(count * 10).toLocaleString('en')} options (${many.toFixed(1)} ms) / ${count}`;
      return ratio(`${name}: ${sizes}`, many / few, 15);
    });
  });
