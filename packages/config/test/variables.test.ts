import { config } from '@spargear/config';
import { ArgumentParser, sourceOf } from '@spargear/core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { node, scratch } from '../../../tools/testing/scratch.js';
import { parse } from './helpers.js';

describe('the argument option env', () => {
  const build = (parser) =>
    parser
      .addOptional('--token', { env: 'TOKEN' })
      .addFlag('--force', { env: false })
      .addSubparsers({}, (s) => s.addParser('go', (go) => go.addPositional('port', { type: 'int', env: 'PORT' })));
  const env = { TOKEN: 'own', APP_TOKEN: 'prefixed', OTHER: 'listed', APP_FORCE: '1', PORT: '80' };

  test.each([
    [{}, { token: 'own', force: false, port: 80 }],
    [{ envPrefix: undefined }, { token: 'own', port: 80 }],
    [{ variables: { token: 'OTHER', force: 'APP_FORCE' } }, { token: 'listed', force: true }],
  ])('with %j', (options, expected) => {
    expect(parse({ build, env, options, line: 'go' }).args).toMatchObject(expected);
  });

  test('is turned off with the rest of the environment', () => {
    expect(parse({ build, env, options: { env: false } }).args.token).toBeUndefined();
  });

  test('shows in help and in the description', async () => {
    expect(parse({ build, line: '-h' }).stdout).toMatch(/--token TOKEN +\(env: TOKEN\)\n +--force\n/);
    const { commands } = await build(new ArgumentParser().use(config())).describe();
    expect(commands[0].arguments.at(-1).notes).toEqual([{ label: 'env', text: 'PORT' }]);
  });

  test.each([[{ env: '' }], [{ env: '$PORT' }], [{ env: true }], [{ env: 'A', dest: false }]])(
    'refuses %j',
    (options) => {
      expect(() => new ArgumentParser().use(config()).addFlag('--a', options)).toThrow("addFlag('--a'): env: ");
    },
  );
});

describe('envFiles', () => {
  const options = { envFiles: ['.env.local', '.env'] };
  const others = {
    '.env.local': 'APP_MAX_JOBS=3\nAPP_YAML=1',
    '.env': 'APP_MAX_JOBS=2\nAPP_MODE=safe\nAPP_JSON=1\nAPP_TAG=a,b\nAPP_CONFIG=other.json',
    'other.json': { mode: 'fast', dryRun: true },
  };

  test('the first wins, and all beat the config file', () => {
    const { args } = parse({ options, others });
    expect(args).toMatchObject({ maxJobs: 3, mode: 'safe', yaml: true, json: false, tag: ['a', 'b'], dryRun: true });
    expect(sourceOf(args, 'mode')).toBe('env');
  });

  test('the real environment wins', () => {
    const { args } = parse({ options, others, env: { APP_MAX_JOBS: '4', APP_JSON: '1' } });
    expect(args).toMatchObject({ maxJobs: 4, json: true, yaml: false });
  });

  test('one that is missing, or is a folder, is skipped', () => {
    expect(parse({ options, others: { '.env/pyvenv.cfg': '' } }).args.maxJobs).toBe(1);
  });

  test('are not read for help, or without the environment', () => {
    expect(parse({ options, others: { '.env': '?' }, line: '-h' }).exitCode).toBe(0);
    expect(parse({ options: { ...options, env: false }, others }).args.maxJobs).toBe(1);
  });

  const readEnv = (file) => parse({ options, others: { '.env': file }, build: (parser) => parser.addOptional('--a') });

  test.each([
    ['  # note\n\nexport APP_A = b c\t# note', 'b c'],
    ['APP_A=p#ss=$word', 'p#ss=$word'],
    ['APP_A= # unset\nB=c', undefined],
    ['APP_A=first\nAPP_A=last', 'last'],
    ['PASSED_ON\n__proto__=1\nAPP_A=b', 'b'],
    ['APP_A=" a\\n\\"b\\" # \\\\" # note', ' a\n"b" # \\'],
    ["APP_A='a\\n\"'", 'a\\n"'],
    ['APP_A="one\r\n# two\r\n"\r\n', 'one\n# two\n'],
    ['B="\nAPP_A=inside\n"', undefined],
    ['APP_A=C:\\new\\dir', 'C:\\new\\dir'],
    ['APP_A="C:\\new dir\\"', 'C:\\new dir\\'],
    ['APP_A="\\\\nas\\new"', '\\\\nas\\new'],
    ['APP_A="a\\r\\nb"', 'a\r\nb'],
    ['source other.sh\nFROM="Ada" <a@b.c>\nB="open\nAPP_A="b"\necho "APP_A=c" $APP_A\nunset X', 'b'],
    [Buffer.from('# café\nB=é\nAPP_A=b # thé', 'latin1'), 'b'],
    ['\ufeffAPP_A=Zoë', 'Zoë'],
    [Buffer.from('\ufeffAPP_A=Zoë\r\n', 'utf16le'), 'Zoë'],
  ])('%j gives %j', (file, value) => {
    expect(readEnv(file).args.a).toBe(value);
  });

  test.each([
    ['B=1\nAPP_A: b', 'expected NAME=VALUE at line 2'],
    ['declare -x APP_A=b', 'expected NAME=VALUE at line 1'],
    [Buffer.from('\nAPP_A=é', 'latin1'), 'not valid UTF-8 text on line 2; convert the file to UTF-8'],
    ['APP_A="b\nB=1', 'the value at line 1 must end with its closing quote'],
    ['APP_A="b\nB="c"', 'the value at line 1 must end with its closing quote'],
    ["B='\n'\nAPP_A='it's'", 'the value at line 3 must end with its closing quote'],
  ])('%j is refused', (file, reason) => {
    expect(readEnv(file)).toMatchObject({ exitCode: 2, message: `env file '.env': ${reason}` });
  });

  test('a wrong value names its file', () => {
    const { message } = parse({ options, others: { '.env': 'APP_MAX_JOBS=x' } });
    expect(message).toContain("(from APP_MAX_JOBS in env file '.env'): invalid int value");
  });

  test('leave process.env alone', () => {
    const folder = scratch({
      '.env': 'APP_NAME=file',
      'prog.js': `import { config } from '@spargear/config';
        import { ArgumentParser } from '@spargear/core';
        const parser = new ArgumentParser().use(config({ envFiles: ['.env'] })).addOptional('--name', { env: 'APP_NAME' });
        console.log(parser.parseArgs().name, process.env.APP_NAME);`,
    });
    expect(node(folder, ['prog.js']).stdout).toBe('file undefined\n');
  });
});

test.each([
  ['win32', { maxJobs: 2, mode: 'safe' }],
  ['linux', { maxJobs: 1, mode: undefined }],
])('variables in another letter case, on %s', (value, expected) => {
  const real = Object.getOwnPropertyDescriptor(process, 'platform');
  Object.defineProperty(process, 'platform', { value });
  onTestFinished(() => void Object.defineProperty(process, 'platform', real));
  const setting = { env: { app_max_jobs: '2' }, others: { '.env': 'App_Mode=safe' }, options: { envFiles: ['.env'] } };
  expect(parse(setting).args).toMatchObject(expected);
});
