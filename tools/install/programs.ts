// For each package, a small typed program that reaches its libraries, with the command line to run it on.
import assert from 'node:assert/strict';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './project.js';

export interface Program {
  /** The names that it imports from the package. */
  imports: string;
  /** The names that it imports from each further entry point, such as `de` in `@spargear/i18n/de`. */
  subpaths?: Record<string, string>;
  /** Valid as both TypeScript and JavaScript, but for what stands between `/*ts` and `*\/`. */
  body: string;
  args: string[];
  prints: RegExp;
}

const PARSER = `new ArgumentParser({ prog: 'demo' })`;

/** Files that the programs read. */
export const DATA = {
  'in.txt': 'hello\n',
  'settings.json': '{ "name": "from file" }',
};

export const PROGRAMS: Record<string, Program> = {
  core: {
    imports: 'sourceOf',
    body: `const args = ${PARSER}.addList('-n', { type: 'int' }).parseArgs();
      const n /*ts: number[]*/ = args.n;
      console.log(n, sourceOf(args, 'n'));`,
    args: ['-n', '1', '2'],
    prints: /^\[ 1, 2 \] argv\n$/,
  },
  argparse: {
    imports: 'Namespace',
    body: `console.log(new Namespace({ a: 1 }), ${PARSER}.parseArgs());`,
    args: [],
    prints: /^Namespace\(a=1\) \{\}\n$/,
  },
  specs: {
    imports: 'specs',
    body: `const { ip, literal } = ${PARSER}.use(specs())
        .addOptional({ type: 'ipaddress', required: true }).addPositional('literal', { type: 'literal' }).parseArgs();
      console.log(ip.range(), JSON.stringify(literal));`,
    args: ['--ip', '::1', '{six:6}'],
    prints: /^loopback \{"six":6\}\n$/,
  },
  filetype: {
    imports: 'FileType',
    body: `const { from, to } = ${PARSER}.addPositional('from', { type: new FileType('r') })
        .addPositional('to', { type: new FileType('w') }).parseArgs();
      to.write(from.read().toUpperCase());`,
    args: ['in.txt', '-'],
    prints: /^HELLO\n$/,
  },
  fileinput: {
    imports: 'fileInput',
    body: `void ${PARSER}.addPositionalList({ type: fileInput({ decompress: true }) })
      .setHandler(async ({ infiles }) => { for await (const line of infiles) console.log(line.toUpperCase()); }).run();`,
    args: ['in.txt.bz2', 'in.txt.xz'],
    prints: /^HELLO\nHELLO\n$/,
  },
  completion: {
    imports: 'completion',
    body: `${PARSER}.use(completion()).parseArgs();`,
    args: ['--install-completion', 'bash'],
    prints: /demo/,
  },
  'json-errors': {
    imports: 'jsonErrors',
    body: `const parser = ${PARSER}.use(jsonErrors((args) => args['json'])).addFlag('--json');
      const result = parser.tryParseArgs();
      console.log(JSON.parse(result.stderr ?? '').error.code);`,
    args: ['--nope', '--json'],
    prints: /^unrecognized-arguments\n$/,
  },
  'log-level': {
    imports: 'getLogger, logLevel',
    body: `${PARSER}.use(logLevel()).parseArgs(); console.log(getLogger('db.pool').child({}).level);`,
    args: ['-L', 'db=debug'],
    prints: /^debug\n$/,
  },
  config: {
    imports: 'config',
    body: `console.log(${PARSER}.use(config({ envPrefix: 'DEMO' })).addOptional('--name').parseArgs().name);`,
    args: ['--config', 'settings.json'],
    prints: /^from file\n$/,
  },
  'caller-doc': {
    imports: 'callerDoc',
    body: `${PARSER}.use(callerDoc()).parseArgs();`,
    args: ['--help'],
    prints: /\n\nA demonstration\.\n\n/,
  },
  func: {
    imports: 'singleMain',
    body: `/** @param {string} user */
      function hello(user /*ts: string*/, times = 1) { return ('hello ' + user + '!').repeat(times); }
      void [ArgumentParser, singleMain(SELF, hello)];`,
    args: ['--user', 'Ada', '-t', '2'],
    prints: /^hello Ada!hello Ada!\n$/,
  },
  commands: {
    imports: 'commandPrefixes, externalCommands, helpCommand',
    body: `${PARSER}.use(helpCommand()).use(commandPrefixes()).use(externalCommands())
        .addSubparsers({}, (commands) => commands.addParser('serve')).parseArgs();`,
    args: ['hel', 'ser'],
    prints: /^usage: demo serve \[-h\]\n/,
  },
  rules: {
    imports: 'rules',
    body: `console.log(JSON.stringify(${PARSER}.use(rules()).addFlag('--best', { implies: { '--level': 9 } })
        .addOptional('--level', { type: 'int' }).parseArgs()));`,
    args: ['--best'],
    prints: /^\{"best":true,"level":9\}\n$/,
  },
  prompt: {
    imports: 'prompt',
    body: `const stdin = Object.assign(new (process.getBuiltinModule('node:stream').PassThrough)(), {
        isTTY: true,
        setRawMode() {},
      });
      stdin.write('Ada\\r');
      void new ArgumentParser({ io: { env: {}, stdin, stderr: { isTTY: true, write() {} } } }).use(prompt())
        .addPositional('name', { prompt: 'Who?' }).parseArgsAsync().then(({ name }) => console.log(name));`,
    args: [],
    prints: /^Ada\n$/,
  },
  habits: {
    imports: 'anyCaseFlags',
    body: `console.log(${PARSER}.use(anyCaseFlags()).addFlag('--dry-run').parseArgs().dryRun);`,
    args: ['--dryRun'],
    prints: /^true\n$/,
  },
  i18n: {
    imports: 'i18n, missingTranslations',
    subpaths: { de: 'de', ja: 'ja' },
    body: `const parser = ${PARSER}.use(i18n({ de, ja }, { locale: 'de_AT' })).addFlag('-q', { help: 'say less' });
      void missingTranslations(parser, ja).then((missing) => console.log(parser.formatUsage() + missing.join()));`,
    args: [],
    prints: /^Aufruf: demo \[-h\] \[-q\]\nsay less\n$/,
  },
  testing: {
    imports: 'invoke',
    body: `void invoke(${PARSER}.setHandler(() => console.log('hi')), []).then((ran) => console.log(JSON.stringify(ran)));`,
    args: [],
    prints: /^\{"exitCode":0,"stdout":"hi\\n","stderr":""\}\n$/,
  },
  docs: {
    imports: 'toManPages',
    body: `void toManPages(${PARSER}).then((pages) => console.log(pages.get('demo.1')));`,
    args: [],
    prints: /^\.TH "DEMO" 1 /,
  },
};

/** The program as an ES module, as CommonJS and as TypeScript, importing from the given specifiers. */
export function sourcesOf(name: string, core: string, own: string): Record<string, string> {
  const { imports, subpaths = {}, body } = PROGRAMS[name]!;
  const doc = '/** A demonstration. */\n';
  const further = Object.entries(subpaths).map(([subpath, names]) => [names, `${own}/${subpath}`]);
  const modules = [['ArgumentParser', core], [imports, own], ...further];
  const importLines = modules.map(([names, from]) => `import { ${names} } from '${from}';\n`).join('');
  const requireLines = modules.map(([names, from]) => `const { ${names} } = require('${from}');\n`).join('');
  const esm = doc + importLines + body.replace('SELF', 'import.meta.url');
  const cjs = doc + requireLines + body.replace('SELF', "require('node:url').pathToFileURL(__filename).href");
  return {
    [`${name}.mjs`]: esm,
    [`${name}.cjs`]: cjs,
    [`${name}-typed.ts`]: esm.replace(/\/\*ts(.*?)\*\//g, '$1'),
  };
}

/** Runs a package's program. It gets a home of its own, since one of them installs completion. */
export function tryProgram(project: string, name: string, file: string, runtime = [process.execPath]): void {
  const { args, prints } = PROGRAMS[name]!;
  const home = [`HOME=${mkdtempSync(join(project, 'home-'))}`, `XDG_CACHE_HOME=${project}/.cache`];
  assert.match(run(project, 'env', ...home, ...runtime, file, ...args), prints, `${file} under ${runtime[0]}`);
}
