import { describe, expect, test } from 'vitest';
import { parse } from './helpers.js';

describe('a name that is a dest gives its value', () => {
  const constant = (value, dest, more) => ({ action: 'store_const', const: value, dest, ...more });
  const build = (parser) =>
    parser
      .addArgument('-k', { action: 'store_false', dest: 'verify' })
      .addArgument('--no-cache', { action: 'store_false', dest: 'cache' })
      .addArgument('--plain', { action: 'store_false' })
      .addArgument('-x', { action: 'store_false' })
      .addArgument('--verbose', { action: 'count', dest: 'noise' })
      .addArgument('--fast', constant('fast', 'speed', { default: 'even', global: true }))
      .addArgument('--slow', constant('slow', 'speed', { global: true }))
      .addArgument('-z', constant('zip', 'pack'))
      .addArgument('-d', constant('debug', 'level'))
      .addOptional('--level')
      .addSubparsers({}, (commands) => commands.addParser('go'));

  describe.each(['file', 'env'])('in %s', (source) => {
    const given = (settings) => {
      const variables = Object.entries(settings).map(([key, value]) => [`APP_${key.toUpperCase()}`, String(value)]);
      return parse({ build, [source]: source === 'env' ? Object.fromEntries(variables) : settings });
    };

    test.each([
      { verify: true, cache: true, noise: 3, speed: 'slow', pack: 'zip', level: 'info' },
      { verify: false, cache: false, noise: 0, speed: 'fast' },
      { speed: 'even' },
    ])('%j', (settings) => expect(given(settings).args).toMatchObject(settings));

    test("a flag's own name says whether it is given", () => {
      const { args } = given({ no_cache: true, plain: true, x: true, slow: true, pack: true });
      expect(args).toMatchObject({ cache: false, plain: false, x: false, speed: 'slow', pack: 'zip' });
    });

    test.each([
      [{ pack: 'tar' }, "must be 'zip'"],
      [{ verify: 'maybe' }, 'expected true or false'],
    ])('%j is refused', (settings, message) => expect(given(settings).message).toContain(message));
  });

  test('a value that no option gives is refused in a file', () => {
    expect(parse({ build, file: { speed: 'warp' } }).message).toContain("must be 'fast' or 'slow' or 'even'");
  });

  test.each([
    [{ env: { APP_SPEED: 'even' }, file: { slow: true } }, 'even'],
    [{ file: { speed: 'fast', go: { speed: 'slow' } }, line: 'go' }, 'slow'],
    [{ file: { speed: 'fast' }, line: '--slow' }, 'slow'],
    [{ env: { PACE: 'fast' }, options: { variables: { speed: 'PACE' } } }, 'fast'],
    [{ env: { SPEED: 'fast' }, options: { envPrefix: '' } }, 'even'],
  ])('%j gives %s', (setting, speed) => expect(parse({ build, ...setting }).args.speed).toBe(speed));

  test('a dest beside one of its flags is refused', () => {
    expect(parse({ build, file: { speed: 'fast', slow: true } }).message).toContain('set the same thing');
  });

  test.each([
    ['INSECURE', false],
    ['VERIFY', true],
  ])('the variable %s, named by env', (env, verify) => {
    const build = (parser) => parser.addArgument('-k', { action: 'store_false', dest: 'verify', env });
    expect(parse({ build, env: { [env]: '1' } }).args.verify).toBe(verify);
  });
});

describe('former names', () => {
  const build = (parser) =>
    parser
      .addOptional('--color', { hiddenFlags: ['--colour'], deprecatedFlags: ['--paint'] })
      .addSubparsers({}, (commands) =>
        commands.addParser('remove', { hiddenAliases: ['erase'] }, (remove) => remove.addFlag('--force')),
      );

  test.each([
    [{ file: { colour: 'red' } }, /^$/],
    [{ env: { APP_COLOUR: 'red' } }, /^$/],
    [{ env: { APP_COLOR: 'red', APP_PAINT: 'blue' }, file: { paint: 'blue' } }, /^$/],
    [{ file: { paint: 'red' } }, /^app: warning: 'paint' in config file '.*' is deprecated: use 'color'\n$/],
    [{ env: { APP_PAINT: 'red' } }, /^app: warning: environment variable APP_PAINT is deprecated: use APP_COLOR\n$/],
  ])('%j', (setting, warning) => {
    const { args, stderr = '' } = parse({ build, ...setting });
    expect([args.color, stderr]).toEqual(['red', expect.stringMatching(warning)]);
  });

  test.each([
    { file: { erase: { force: true } } },
    { env: { APP_ERASE_FORCE: '1' } },
    { env: { F: '1' }, options: { variables: { 'erase.force': 'F' } } },
  ])('%j', (setting) => {
    expect(parse({ build, line: 'remove', ...setting }).args.force).toBe(true);
  });

  test('are shown nowhere', () => {
    const errors = ['colourr', 'paintt', 'erasee'].map((key) => parse({ build, file: { [key]: 1 } }).message);
    const help = ['-h', 'remove -h'].map((line) => parse({ build, line }).stdout);
    expect([...errors, ...help].join()).not.toMatch(/(colour|paint|erase)(\b|_)/i);
  });
});

describe('a hidden default command is the program itself', () => {
  const build = (parser) =>
    parser.addSubparsers({ default: 'main' }, (commands) =>
      commands
        .addParser('main', { hidden: true }, (main) => main.addOptional('--port'))
        .addParser('build', (command) => command.addOptional('--out')),
    );

  test.each([
    { file: { port: 1 } },
    { file: { port: 2, main: { port: 1 } } },
    { env: { APP_PORT: '1' } },
    { env: { APP_PORT: '2', APP_MAIN_PORT: '1' } },
  ])('%j', (setting) => expect(parse({ build, ...setting }).args.port).toBe('1'));

  test('its keys do not stop another command, and unknown ones do', () => {
    expect(parse({ build, line: 'build', file: { port: 1 } }).ok).toBe(true);
    expect(parse({ build, line: 'build', file: { out: 1 } }).message).toContain("belongs in the section 'build'");
  });

  test('help does not name it', () => expect(parse({ build, line: '-h' }).stdout).toContain('(env: APP_PORT)'));
});
