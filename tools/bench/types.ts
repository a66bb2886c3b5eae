// What the compiler takes to check a parser of 200 options, as a table and as a chain.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { interleave, ratio, runNode, type Suite } from './harness.js';

const KINDS = [
  ['addOptional', '', `type: 'int', default: 1`],
  ['addFlag', `kind: 'flag',`, `help: 'a flag'`],
  ['addList', `kind: 'list',`, `choices: ['a', 'b']`],
  ['addOptional', '', `type: (text) => text.length`],
];
const rows = Array.from({ length: 200 }, (_, index) => [`n${index}`, ...KINDS[index % KINDS.length]!]);
const DEFINITIONS = {
  chain: rows.map(([key, adder, , options]) => `.${adder}('--${key}', { ${options} })`).join('\n'),
  table: `.addOptions({ ${rows.map(([key, , kind, options]) => `${key}: { ${kind} ${options} }`).join(',\n')} })`,
};

export const typesSuite: Suite = (folder) => {
  function sampler(name: keyof typeof DEFINITIONS): () => number {
    const source = `import { ArgumentParser } from '@spargear/core';
      const args = new ArgumentParser()${DEFINITIONS[name]}.parseArgs();
      export const sum: number = args.n196 + (args.n199 ?? 0);`;
    writeFileSync(join(folder, `${name}.ts`), source);
    const flags = '--noEmit --strict --skipLibCheck --module nodenext --extendedDiagnostics'.split(' ');
    return () => {
      const { stdout } = runNode(['node_modules/typescript/bin/tsc', ...flags, `${name}.ts`], { cwd: folder });
      return Number(/Check time: *([\d.]+)/.exec(stdout)![1]);
    };
  }
  const seconds = interleave(3, { chain: sampler('chain'), table: sampler('table') });
  return [
    ...Object.entries(seconds).map(([measure, took]) => ({ measure, result: `${took.toFixed(2)} s` })),
    ratio('table / chain', seconds.table / seconds.chain, 1),
  ];
};
