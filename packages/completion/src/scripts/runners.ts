// Recognises the lines that start a project's local program through a runner, as in `pnpm exec NAME`. Every shell reads
// these regular expressions, so they use only syntax on which POSIX, PCRE, Rust and .NET agree.

/** The runners. A script hooks into their completion, and passes on every line that does not start our program. */
export const RUNNERS = ['npx', 'npm', 'pnpm', 'yarn', 'bun', 'bunx'];

/** The commands that always run a local program. */
const RUN_COMMANDS = ['npx', 'bunx', 'pnpm +exec', 'yarn +run', 'yarn +exec', 'bun +x', 'bun +run'];

/** These tools also run a program as `pnpm NAME`, unless NAME is one of the commands that they have or reserve. */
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
  bun: `a add audit auth build c check ci cloud completions config create dedupe deploy discord exec fmt getcompletes help
    i info init install link list login logout outdated patch patch-commit pm prune publish r remove repl rm run test
    uninstall unlink update upgrade use whoami why x`,
};

/** The options that may stand before a program's name. Others, such as `--package`, can change what is run. */
const OPTIONS = ['-y', '--yes', '--no', '--no-install', '--offline', '-s', '--silent', '--bun'];

const anyOf = (words: readonly string[]): string => `(${words.map((word) => ` +${word}`).join('|')})*`;

/** Matches a line that starts `prog` through a runner, up to its arguments. Group 2 is the runner, with its options. */
export function runnerPattern(prog: string): string {
  const bare = Object.entries(BUILT_IN_COMMANDS).flatMap(([runner, own]) =>
    own.split(/\s+/).includes(prog) ? [] : runner,
  );
  const name = prog.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return `^([^ ]*/)?((${[...RUN_COMMANDS, ...bare].join('|')})${anyOf([...OPTIONS, '--'])}) +${name} `;
}

/**
 * Rewrites a line with `npm exec` as the same line with `npx`, which is `npx` followed by these groups of the pattern.
 * npm takes every option before a `--` for itself, even after the program's name, so a line with one does not match.
 */
export const NPM_EXEC = {
  pattern: `^([^ ]*/)?npm +(exec|x)${anyOf(OPTIONS)}(( +[^- ][^ ]*)*)( +--( .*)|( *))$`,
  groups: [4, 7, 8],
  replacement: 'npx${4}${7}${8}',
};

/**
 * Code for `node -e` that starts a program under Yarn's Plug'n'Play, where there is no `node_modules/.bin`. Its arguments
 * are the project's folder, the program's name and the program's arguments. It uses backticks for strings, because Windows
 * PowerShell would drop quotation marks.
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
