// The tools that start a project's local program, as in `pnpm exec NAME`. The patterns here are read by every shell, so
// they keep to what POSIX, PCRE, Rust and .NET agree on.

/** The commands whose completion the scripts share with its owner. */
export const RUNNERS = ['npx', 'npm', 'pnpm', 'yarn', 'bun', 'bunx'];

const RUN_COMMANDS = ['npx', 'bunx', 'pnpm +exec', 'yarn +run', 'bun +x', 'bun +run'];

/** These take a program's name as a command too, unless they have a command of that name. */
const BUILT_IN_COMMANDS = {
  pnpm: `access add adduser approve-builds audit bin bugs c cache cat-file cat-index ci clean-install completion config
    create dedupe deploy deprecate dislink dist-tag dlx docs doctor edit env exec fetch find find-hash get help home i ic
    ignored-builds import info init install install-clean install-test issues it la licenses link list ll ln login logout
    ls m multi outdated owner pack patch patch-commit patch-remove ping prefix profile prune publish rb rebuild recursive
    remove repo restart rm root run run-script s se search self-update server set set-script setup show star stars start
    store t team test token tst un uni uninstall unlink unpublish unstar up update upgrade v version view whoami why`,
  yarn: `access add audit autoclean bin cache check config constraints create dedupe dlx exec explain generate-lock-entry
    global help import info init install licenses link list login logout node npm outdated owner pack patch patch-commit
    plugin policies publish rebuild remove run search set stage tag team unlink unplug up upgrade upgrade-interactive
    version versions why workspace workspaces`,
  bun: `a add audit build c check create dedupe exec fmt i info init install link outdated patch pm prune publish remove
    repl rm run test unlink update upgrade why x`,
};

/** The options that may stand before a program's name. Others, such as `--package`, can change what is run. */
const OPTIONS = ['-y', '--yes', '--no', '--no-install', '--offline', '-s', '--silent', '--bun'];

const anyOf = (words: readonly string[]): string => `(${words.map((word) => ` +${word}`).join('|')})*`;

/** Matches a line that starts `prog` through a runner, up to the program's arguments. Group 2 starts with the runner. */
export function runnerPattern(prog: string): string {
  const bare = Object.entries(BUILT_IN_COMMANDS).flatMap(([runner, own]) =>
    own.split(/\s+/).includes(prog) ? [] : runner,
  );
  const name = prog.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return `^([^ ]*/)?(${[...RUN_COMMANDS, ...bare].join('|')})${anyOf([...OPTIONS, '--'])} +${name} `;
}

/**
 * npm keeps every option before a `--` for itself, even after the program's name. A line with none of those means the
 * same as `npx` followed by these groups of the pattern.
 */
export const NPM_EXEC = {
  pattern: `^([^ ]*/)?npm +(exec|x)${anyOf(OPTIONS)}(( +[^- ][^ ]*)*)( +--( .*)|( *))$`,
  groups: [4, 7, 8],
  replacement: 'npx${4}${7}${8}',
};

/**
 * Yarn's Plug'n'Play has no `node_modules/.bin`. For `node -e`: takes the project's folder, a program's name and its
 * arguments, and starts it as Yarn would. It has no quotation marks, which Windows PowerShell would lose.
 */
export const START_IN_PNP = `
  const [folder, name, ...args] = process.argv.slice(1), here = process.cwd() + path.sep;
  const hook = path.join(folder, \`.pnp.cjs\`), loader = path.join(folder, \`.pnp.loader.mjs\`), pnp = require(hook);
  pnp.setup();
  for (const [id, version] of pnp.getPackageInformation(pnp.findPackageLocator(here)).packageDependencies) {
    const home = version && pnp.resolveToUnqualified(id, here), manifest = home && path.join(home, \`package.json\`);
    const own = fs.existsSync(manifest) ? JSON.parse(fs.readFileSync(manifest)) : {};
    const file = typeof own.bin === \`string\` ? path.basename(own.name) === name && own.bin : own.bin?.[name];
    if (!file) continue;
    const esm = fs.existsSync(loader) ? [\`--experimental-loader\`, url.pathToFileURL(loader).href] : [];
    child_process.spawnSync(process.execPath, [\`-r\`, hook, ...esm, path.join(home, file), ...args], { stdio: \`inherit\` });
    break;
  }`
  .trim()
  .replace(/\s+/g, ' ');
