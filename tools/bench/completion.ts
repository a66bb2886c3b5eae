// The whole process that answers a TAB, beside a plain run of the same program.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { interleave, ratio, runNode, type Suite } from './harness.js';
import { ARGV, CHECK, WITH_COMPLETION } from './programs.js';

export const completionSuite: Suite = (cwd) => {
  const { imports, body } = WITH_COMPLETION;
  const source = `${imports} const args = ((argv) => { ${body} })(process.argv.slice(2)); ${CHECK} console.log('done');`;
  writeFileSync(join(cwd, 'program.js'), source);
  const timed = (args: string[], request: object, expected: string) => (): number => {
    const { stdout, ms } = runNode(['program.js', ...args], { cwd, env: { ...process.env, ...request } });
    if (!stdout.includes(expected)) throw new Error(`wrong answer: ${stdout}`);
    return ms;
  };
  const { plain, tab } = interleave(61, {
    plain: timed(ARGV, {}, 'done'),
    tab: timed([], { SPARGEAR_COMPLETE: '1:bash', SPARGEAR_COMPLETE_LINE: 'bench in.txt --verbose --re' }, '--retries'),
  });
  return [
    { measure: 'a plain run', result: `${plain.toFixed(1)} ms` },
    { measure: 'answering a TAB', result: `${tab.toFixed(1)} ms` },
    ratio('TAB / plain run', tab / plain, 1.15),
  ];
};
