// `npm run bench`, or `npm run bench -- start warm` for some of the suites. Prints Markdown tables.
import { cpus } from 'node:os';
import { ArgumentParser } from '@spargear/core';
import { completionSuite } from './completion.js';
import { fileInputSuite } from './fileinput.js';
import { funcSuite } from './func.js';
import { inProject, type Row } from './harness.js';
import { listSuite, resolveOptionSuite, warmSuite } from './parsing.js';
import { rulesSuite } from './rules.js';
import { startSuite } from './start.js';
import { typesSuite } from './types.js';

const SUITES = {
  start: startSuite,
  warm: warmSuite,
  lists: listSuite,
  options: resolveOptionSuite,
  rules: rulesSuite,
  types: typesSuite,
  tab: completionSuite,
  fileinput: fileInputSuite,
  func: funcSuite,
};
const NAMES = Object.keys(SUITES) as (keyof typeof SUITES)[];

function table(rows: readonly Row[]): string {
  const lines = rows.map(
    ({ measure, result, target, met }) =>
      `| ${measure} | ${result} | ${target === undefined ? '' : `${target}: ${met ? 'met' : '**missed**'}`} |`,
  );
  return ['| measure | result | target |', '|---|---|---|', ...lines].join('\n');
}

// Settings such as NODE_EXTRA_CA_CERTS slow every process alike, which would flatter the ratios.
for (const name of Object.keys(process.env)) if (name.startsWith('NODE_')) delete process.env[name];

await new ArgumentParser({ prog: 'npm run bench --' })
  .addPositionalList('suites', { choices: NAMES, default: NAMES })
  .setHandler(async ({ suites }) => {
    console.log(`Node ${process.version}, ${process.platform}, ${cpus().length} × ${cpus()[0]?.model}`);
    for (const name of suites) console.log(`\n### ${name}\n\n${table(await inProject(SUITES[name]))}`);
  })
  .run();
