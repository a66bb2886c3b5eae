// Runs on Windows, in a project that has every package installed. windows.ts sets that up.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, copyFileSync, mkdirSync, openSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

const read = (path) => readFileSync(path, 'utf8');

function write(files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}

function node(args, { env, cwd } = {}) {
  const options = { cwd, env: { ...process.env, NO_COLOR: '1', ...env }, encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  return { status, stdout, stderr };
}

function prints(args, expected, options) {
  const { status, stdout, stderr } = node(args, options);
  assert.deepEqual({ status, stderr: status ? stderr : '' }, { status: 0, stderr: '' }, `${args.join(' ')}: ${stderr}`);
  (typeof expected === 'string' ? assert.equal : assert.match)(stdout, expected);
}

function refuses(args, status, message) {
  const ran = node(args);
  assert.equal(ran.status, status, ran.stderr);
  assert.match(ran.stderr, message);
}

/** Writes a program whose parser is `chain`, and returns its path. */
function program(name, imports, chain, options = '') {
  const lines = Object.entries({ core: 'ArgumentParser', ...imports }).map(
    ([from, names]) => `import { ${names} } from '@spargear/${from}';`,
  );
  write({
    [`${name}.js`]: `${lines.join('\n')}\nawait new ArgumentParser({ prog: '${name}', ${options} })${chain}.run();`,
  });
  return resolve(`${name}.js`);
}

const PRINT = '.setHandler((args) => console.log(JSON.stringify(args)))';

const CASES = {
  'every package and example'() {
    for (const [args, expected] of JSON.parse(read('runs.json'))) prints(args, new RegExp(expected));
  },

  wildcards() {
    write({
      'wild é\\b.TXT': 'b\n',
      'wild é\\A.txt': 'a\n',
      'wild é\\.hidden.txt': 'h\n',
      'wild é\\deep\\c.log': 'c\n',
    });
    prints(['dist\\cat.js', 'wild é\\*.txt', `${process.cwd()}\\w?ld*\\*\\*.log`], 'a\nb\nc\n');
    refuses(['dist\\cat.js', 'wild é\\*.csv'], 2, /'wild é\\\*\.csv'.*no file matches/);
    const lists = program(
      'lists',
      { specs: 'specs', filetype: 'FileType' },
      `.use(specs()).addPositionalList('paths', { type: 'path' }).addList('--files', { type: new FileType('r') })
        .addOptional('--one', { type: 'path' }).addList('--texts')
        .setHandler(({ paths, files, one, texts }) => console.log([...paths, ...files, one, ...texts].join()))`,
    );
    prints(
      [lists, 'wild é/?.txt', '--files', 'wild é\\b.*', '--one', '*', '--texts', '*'],
      'wild é/A.txt,wild é/b.TXT,wild é\\b.TXT,*,*\n',
    );
  },

  NUL() {
    prints(['dist\\copy.js', 'in.txt', 'NUL'], '');
    prints(['dist\\copy.js', 'nul', '-'], '');
    prints(['dist\\cat.js', 'NUL', 'in.txt'], 'hello\n');
    assert.deepEqual(
      readdirSync('.').filter((name) => /^nul$/i.test(name)),
      [],
    );
  },

  'atomic output'() {
    write({ 'out é\\a b.txt': 'old' });
    prints(['dist\\copy.js', 'in.txt', resolve('out é\\a b.txt')], '');
    prints(['dist\\copy.js', 'out é\\a b.txt', 'OUT É\\A B.TXT'], '');
    assert.deepEqual([readdirSync('out é').length, read('out é\\a b.txt')], [1, 'hello\n']);
  },

  async 'atomic output onto a file that is held open'() {
    write({ 'held\\out.txt': 'old' });
    const holder = openSync('held\\out.txt', 'r');
    refuses(
      ['dist\\copy.js', 'in.txt', 'held\\out.txt'],
      1,
      /in use by another program; the new content is in '.*\.new'/,
    );
    assert.deepEqual(
      readdirSync('held').map((name) => read(`held\\${name}`)),
      ['old', 'hello\n'],
    );

    const copying = spawn(process.execPath, ['dist\\copy.js', 'in.txt', 'held\\out.txt']);
    const ended = once(copying, 'exit');
    // Lets go, as a virus scanner would, a moment after the copy has begun.
    while (copying.exitCode === null && !readdirSync('held').some((name) => name.endsWith('.tmp')))
      await new Promise(setImmediate);
    await new Promise((done) => setTimeout(done, 300));
    closeSync(holder);
    assert.deepEqual([await ended, read('held\\out.txt')], [[0, null], 'hello\n']);
  },

  '@files'() {
    write({ 'args é\\my args.txt': '\ufeff--name\r\nZoë\r\n@args é\\more.txt\r\n', 'args é\\more.txt': 'C:\\a b\r\n' });
    const files = program(
      'files',
      {},
      `.addOptional('--name').addPositional('path')${PRINT}`,
      `fromfilePrefixChars: '@'`,
    );
    prints([files, `@${resolve('args é\\my args.txt')}`, '@NUL'], '{"name":"Zoë","path":"C:\\\\a b"}\n');
  },

  config() {
    write({ 'site é\\app.json': '{ "data": "a b\\\\x.db", "port": 1 }', 'site é\\deep\\keep': '' });
    const settings = program(
      'settings',
      { config: 'config', specs: 'specs' },
      `.use(specs()).use(config({ envPrefix: 'APP', files: ['app.json'], searchParents: true, relativeTo: 'file' }))
        .addOptional('--data', { type: 'path' }).addOptional('--port', { type: 'int' })
        .setHandler(({ data, port }) => console.log(data && process.getBuiltinModule('node:path').resolve(data), '' + port))`,
    );
    prints([settings], `${resolve('site é\\a b\\x.db')} 2\n`, { cwd: 'site é\\deep', env: { app_Port: '2' } });
    prints([settings, '--config', resolve('SITE É\\APP.JSON')], / 1\n$/);
    prints([settings], 'undefined undefined\n', { cwd: 'C:\\' });
  },

  "func's cache"() {
    const loadsCompiler = `process.on('exit', () => console.log(Object.keys(require.cache).some((path) => path.includes('typescript'))));`;
    write({ 'watch.cjs': loadsCompiler, 'tool é.mjs': read('func.mjs') });
    for (const cold of [true, false])
      prints(['--require', '.\\watch.cjs', 'tool é.mjs', '--user', 'Zoë'], `hello Zoë!\n${cold}\n`);
  },

  'external commands'() {
    mkdirSync('bin é');
    copyFileSync(process.execPath, 'bin é\\outer-node.exe');
    const outer = program(
      'outer',
      { commands: 'externalCommands' },
      `.use(externalCommands()).addSubparsers({}, (s) => s.addParser('own'))`,
    );
    const path = Object.keys(process.env).find((name) => /^path$/i.test(name));
    const env = { [path]: resolve('bin é') };
    prints([outer, 'node', '-p', 'process.argv[1]', 'a & "b" %PATH%'], 'a & "b" %PATH%\n', { env });
    assert.equal(node([outer, 'node', '-e', 'process.exit(7)'], { env }).status, 7);
    prints([outer, '--help'], /\n {2}node\b/, { env });
  },
};

for (const [name, check] of Object.entries(CASES)) {
  try {
    await check();
    console.log(`on Windows: ${name}: ok`);
  } catch (error) {
    console.log(`on Windows: ${name}: FAILED\n${error.stack}`);
    process.exitCode = 1;
  }
}
