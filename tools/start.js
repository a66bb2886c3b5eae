// `npm start`: runs logscan on the sample log, or with the arguments given after `--`.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const given = process.argv.slice(2);
const args = given.length > 0 ? given : ['timeout|refused', 'examples/samples/app.log', '--since', '2026-03-02'];
if (given.length === 0) console.error(`$ logscan '${args[0]}' ${args.slice(1).join(' ')}`);

const program = fileURLToPath(new URL('../examples/dist/logscan.js', import.meta.url));
// npm runs scripts from the root, but paths that the user typed start where they are.
const cwd = given.length > 0 ? process.env.INIT_CWD : undefined;
process.exitCode = spawnSync(process.execPath, [program, ...args], { cwd, stdio: 'inherit' }).status ?? 1;
