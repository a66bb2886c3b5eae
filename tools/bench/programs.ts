// One program of 20 options and a positional, written for each parser.
// Each source defines `parse(argv)`, which builds the parser anew and returns the values under the same keys.

const FLAGS = ['verbose', 'quiet', 'force', 'recursive', 'watch', 'strict', 'json', 'silent'];
const TEXTS = ['output', 'format', 'host', 'user', 'prefix', 'target'];
const NUMBERS = ['port', 'jobs', 'depth', 'retries'];
const LISTS = ['include', 'exclude'];

export const ARGV =
  'in.txt --verbose --force --output out.txt --format=csv --port 8080 --jobs 4 --include a --include b'.split(' ');

/** The check that each program makes of its result, outside the timed part. */
export const CHECK = `
  const { input, verbose, force, quiet, output, format, port, jobs, include } = args;
  const seen = JSON.stringify([input, verbose, force, !quiet, output, format, port, jobs, include]);
  if (seen !== '["in.txt",true,true,true,"out.txt","csv",8080,4,["a","b"]]') throw new Error('wrong result: ' + seen);`;

type Line = (name: string) => string;

function options(flag: Line, text: Line, number: Line, list: Line): string {
  return [...FLAGS.map(flag), ...TEXTS.map(text), ...NUMBERS.map(number), ...LISTS.map(list)].join('\n');
}

export interface Program {
  /** Binds what `body` needs, as statements at the top of a module. */
  imports: string;
  body: string;
}

export const CORE_OPTIONS = `.addPositional('input', { help: 'the input' })
  ${options(
    (name) => `.addFlag('--${name}', { help: 'a flag' })`,
    (name) => `.addOptional('--${name}', { help: 'a text' })`,
    (name) => `.addOptional('--${name}', { type: 'int', help: 'a number' })`,
    (name) => `.addList('--${name}', { help: 'a list' })`,
  )}`;

export const COMMANDER_OPTIONS = `.argument('<input>', 'the input')
  ${options(
    (name) => `.option('--${name}', 'a flag')`,
    (name) => `.option('--${name} <text>', 'a text')`,
    (name) => `.option('--${name} <number>', 'a number', (text) => Number(text))`,
    (name) => `.option('--${name} <items...>', 'a list')`,
  )}`;

const CORE = `const { ArgumentParser } = await import('@spargear/core');`;

function argparse(name: string): Program {
  return {
    imports: `const { ArgumentParser } = await import('${name}');`,
    body: `const parser = new ArgumentParser({ prog: 'bench' });
      parser.add_argument('input', { help: 'the input' });
      ${options(
        (name) => `parser.add_argument('--${name}', { action: 'store_true', help: 'a flag' });`,
        (name) => `parser.add_argument('--${name}', { help: 'a text' });`,
        (name) => `parser.add_argument('--${name}', { type: 'int', help: 'a number' });`,
        (name) => `parser.add_argument('--${name}', { action: 'append', help: 'a list' });`,
      )}
      return parser.parse_args(argv);`,
  };
}

export const WITH_RUN: Program = {
  imports: CORE,
  body: `let args;
    return new ArgumentParser({ prog: 'bench' })${CORE_OPTIONS}.setHandler((given) => (args = given)).run(argv).then(() => args);`,
};

/** Peers that only parse by calling a handler, and so give a promise. */
export const ASYNC_PROGRAMS = {
  gunshi: {
    imports: `const { cli } = await import('gunshi');`,
    body: `let args;
      return cli(argv, { name: 'bench', run: ({ values }) => void (args = values), args: {
        input: { type: 'positional', description: 'the input' },
        ${options(
          (name) => `${name}: { type: 'boolean', description: 'a flag' },`,
          (name) => `${name}: { type: 'string', description: 'a text' },`,
          (name) => `${name}: { type: 'number', description: 'a number' },`,
          (name) => `${name}: { type: 'string', multiple: true, description: 'a list' },`,
        )} } }, { renderHeader: null }).then(() => args);`,
  },
  Stricli: {
    imports: `const { buildApplication, buildCommand, run } = await import('@stricli/core');`,
    body: `let args;
      const command = buildCommand({
        func: (flags, input) => void (args = { ...flags, input }),
        docs: { brief: 'bench' },
        parameters: {
          positional: { kind: 'tuple', parameters: [{ parse: String, brief: 'the input' }] },
          flags: { ${options(
            (name) => `${name}: { kind: 'boolean', brief: 'a flag' },`,
            (name) => `${name}: { kind: 'parsed', parse: String, optional: true, brief: 'a text' },`,
            (name) => `${name}: { kind: 'parsed', parse: Number, optional: true, brief: 'a number' },`,
            (name) => `${name}: { kind: 'parsed', parse: String, optional: true, variadic: true, brief: 'a list' },`,
          )} },
        },
      });
      return run(buildApplication(command, { name: 'bench' }), argv, { process }).then(() => args);`,
  },
} satisfies Record<string, Program>;

export const PROGRAMS = {
  core: { imports: CORE, body: `return new ArgumentParser({ prog: 'bench' })${CORE_OPTIONS}.parseArgs(argv);` },
  'drop-in': argparse('@spargear/argparse'),
  argparse: argparse('argparse'),
  commander: {
    imports: `const { Command } = await import('commander');`,
    body: `const program = new Command('bench')${COMMANDER_OPTIONS}.parse(argv, { from: 'user' });
      return { ...program.opts(), input: program.args[0] };`,
  },
  cac: {
    imports: `const { cac } = await import('cac');`,
    body: `const cli = cac('bench').help();
      cli.command('<input>', 'the input')
      ${options(
        (name) => `.option('--${name}', 'a flag')`,
        (name) => `.option('--${name} <text>', 'a text')`,
        (name) => `.option('--${name} <number>', 'a number')`,
        (name) => `.option('--${name} <item>', 'a list')`,
      )};
      const parsed = cli.parse(['node', 'bench'].concat(argv));
      return { ...parsed.options, input: parsed.args[0] };`,
  },
  yargs: {
    imports: `const { default: yargs } = await import('yargs');`,
    body: `return yargs(argv).command('$0 <input>', 'the input')
      ${options(
        (name) => `.option('${name}', { type: 'boolean', describe: 'a flag' })`,
        (name) => `.option('${name}', { type: 'string', describe: 'a text' })`,
        (name) => `.option('${name}', { type: 'number', describe: 'a number' })`,
        (name) => `.option('${name}', { type: 'array', describe: 'a list' })`,
      )}.parseSync();`,
  },
  'util.parseArgs': {
    imports: `const { parseArgs } = await import('node:util');`,
    body: `const { values, positionals } = parseArgs({ args: argv, allowPositionals: true, options: {
      ${options(
        (name) => `${name}: { type: 'boolean' },`,
        (name) => `${name}: { type: 'string' },`,
        (name) => `${name}: { type: 'string' },`,
        (name) => `${name}: { type: 'string', multiple: true },`,
      )} } });
      return { ...values, port: Number(values.port), jobs: Number(values.jobs), input: positionals[0] };`,
  },
} satisfies Record<string, Program>;

/** The same options under each of `count` subcommands. Its command line starts with `command0`. */
export function withSubcommands(count: number): Program {
  return {
    imports: CORE,
    body: `return new ArgumentParser({ prog: 'bench' }).addSubparsers({ dest: 'command' }, (commands) => {
        for (let index = 0; index < ${count}; index++) {
          commands.addParser('command' + index, { help: 'a command' }, (command) => command${CORE_OPTIONS});
        }
      }).parseArgs(['command0'].concat(argv));`,
  };
}

export const WITH_COMPLETION: Program = {
  imports: `${CORE} const { completion } = await import('@spargear/completion');`,
  body: `return new ArgumentParser({ prog: 'bench' }).use(completion())${CORE_OPTIONS}.parseArgs(argv);`,
};
