import { ArgumentParser, definePlugin, defineSpec } from '@spargear/core';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';

/** Completes the last word of `line`. The hook answers with `offer`, and its requests are kept. */
async function tab(parser, line: string | string[], offer = (_request) => []) {
  const words = typeof line === 'string' ? line.split(' ') : line;
  const requests = [];
  let completion;
  const probe = definePlugin({
    name: 'probe',
    async beforeParse(_, context) {
      completion = await context.complete(words.slice(0, -1), words.at(-1));
      context.finish();
    },
    complete: (request) => (requests.push(request), offer(request)),
  });
  await parser.use(probe).tryParseArgsAsync([]);
  return { ...completion, requests };
}

/** The dests that could take the last word, and `FLAG` if it could be one. */
async function owners(parser, line: string | string[]): Promise<string> {
  const { requests } = await tab(parser, line);
  return requests.map(({ argument, isArgumentFile }) => argument?.dest ?? (isArgumentFile ? 'FILE' : 'FLAG')).join(' ');
}

const parser = (options = {}) => new ArgumentParser({ prog: 'p', ...options });

describe('what the word could be', () => {
  const options = () =>
    parser({ fromfilePrefixChars: '@' })
      .addPositional('first')
      .addFlag('-v')
      .addFlag('--quiet')
      .addOptional('-o', '--out')
      .addOptional('--maybe', { nargs: '?' })
      .addList('--list')
      .addList('--pair', { nargs: 2 })
      .addList('--numbers', { type: defineSpec({ fromString: Number, accepts: (text) => /^\d+$/.test(text) }) })
      .addDict('--dict');

  test.each([
    ['', 'first'],
    ['-', 'FLAG'],
    ['--', 'FLAG'],
    ['-o', 'FLAG'],
    ['-5', 'first'],
    ['a ', 'FLAG'],
    ['a b', 'FLAG'],
    ['--unknown ', 'first'],
    ['--out ', 'out'],
    ['--ou ', 'out'],
    ['-vo ', 'out'],
    ['--out -', 'out'],
    ['--out x ', 'first'],
    ['--out=', 'out'],
    ['-vox', 'out'],
    ['--quiet=', 'quiet'],
    ['--qui=fa', 'quiet'],
    ['--no-quiet=', 'FLAG'],
    ['--maybe ', 'maybe'],
    ['--maybe -', 'FLAG'],
    ['--list a b ', 'list'],
    ['--list a --', 'FLAG'],
    ['--pair a ', 'pair'],
    ['--pair --', 'pair'],
    ['--pair a b ', 'first'],
    ['--numbers 1 ', 'numbers first'],
    ['--dict ', 'dict'],
    ['--dict a=1 ', 'dict first'],
    ['--dict a=1 b=', 'dict'],
    ['-- -', 'first'],
    ['-- --out=', 'first'],
    ['-- a ', ''],
    ['--list a -- ', 'first'],
    ['--out @', 'FILE'],
  ])('%j: %s', async (line, expected) => {
    expect(await owners(options(), line)).toBe(expected);
  });

  test('depends on how many words may follow', async () => {
    const copy = () => parser().addPositionalList('sources', { nargs: '+' }).addPositional('target');
    expect(await owners(copy(), '')).toBe('sources');
    expect(await owners(copy(), 'a ')).toBe('target sources');
  });

  test('is never a flag inside a remainder', async () => {
    const wrapper = () => parser().addPositional('program').addPositionalList('rest', { nargs: '...' });
    expect(await owners(wrapper(), '-')).toBe('FLAG');
    expect(await owners(wrapper(), 'ls -')).toBe('rest');
    expect(await owners(wrapper(), 'ls -l --h')).toBe('rest');
  });

  test('follows prefixChars', async () => {
    expect(await owners(parser({ prefixChars: '+' }).addPositional('first'), '+')).toBe('FLAG');
    expect(await owners(parser({ prefixChars: '+' }).addPositional('first'), '-')).toBe('first');
  });

  test('includes whichever argument a parse then gives the word to', async () => {
    const word = fc.constantFrom(
      'a',
      'k=v',
      '7',
      '-v',
      '-o',
      '-ox',
      '--maybe',
      '--list',
      '--pair',
      '--dict',
      '--',
      '-5',
    );
    const line = fc.array(word, { maxLength: 4 });
    const build = () => options().addPositionalList('more').addPositional('last');
    let parsed = 0;
    const agrees = fc.asyncProperty(line, line, async (before, after) => {
      const result = build().tryParseArgs([...before, 'NEW', ...after]);
      if (!result.ok) return;
      parsed++;
      const [dest] = Object.entries(result.args).find(([, value]) => [value].flat().includes('NEW')) ?? [];
      // A later use of an option may have replaced it.
      if (dest) expect((await owners(build(), [...before, 'NEW'])).split(' ')).toContain(dest);
    });
    await fc.assert(agrees, { seed: 5, numRuns: 1000 });
    expect(parsed).toBeGreaterThan(100);
  });
});

describe('flags', () => {
  const flags = async (line: string) => {
    const defined = parser({ addHelp: false })
      .addFlag('--plain')
      .addFlag('--color', { default: true })
      .addFlag('--secret', { hidden: true })
      .addMutuallyExclusiveGroup({}, (group) => group.addFlag('--json').addFlag('--yaml'));
    return [...(await tab(defined, line)).requests[0].flags.keys()].join(' ');
  };

  test('are those that help shows, less the rivals of one that was given', async () => {
    expect(await flags('-')).toBe('--plain --color --no-color --json --yaml');
    expect(await flags('--js -')).toBe('--plain --color --no-color --json');
  });

  test('rule out a positional of their group', async () => {
    const either = () =>
      parser().addMutuallyExclusiveGroup({}, (group) => group.addFlag('--all').addPositional('one', { nargs: '?' }));
    expect(await owners(either(), 'x')).toBe('one');
    expect(await owners(either(), '--all x')).toBe('FLAG');
  });
});

describe('subcommands', () => {
  const unneeded = vi.fn();
  const git = () =>
    parser()
      .addOptional('--dir', { global: true })
      .addFlag('--local')
      .addSubparsers({ dest: 'command' }, (commands) =>
        commands
          .addParser('other', unneeded)
          .addParser('remote', { aliases: ['r'], addHelp: false }, async (remote) => remote.addPositional('name')),
      );

  test.each([
    ['', 'command'],
    ['remote', 'command'],
    ['--dir remote ', 'command'],
    ['r ', 'name'],
    ['remote --dir ', 'dir'],
    ['remote -- -', 'name'],
    ['unknown ', ''],
    ['unknown -', ''],
  ])('%j: %s', async (line, expected) => {
    expect(await owners(git(), line)).toBe(expected);
    expect(unneeded).not.toHaveBeenCalled();
  });

  test('inherit global options and the values typed before them', async () => {
    const [{ flags, args }] = (await tab(git(), '--local --dir x r -')).requests;
    expect([...flags.keys()]).toEqual(['--dir']);
    expect(args).toEqual({ local: true, dir: 'x', command: 'remote' });
  });

  test('may follow an optional positional', async () => {
    const defined = parser()
      .addPositional('profile', { nargs: '?' })
      .addSubparsers({ dest: 'command' }, (commands) => commands.addParser('go'));
    expect(await owners(defined, 'work ')).toBe('command');
  });
});

describe('the values so far', () => {
  test('are converted only by built-in types, and mistakes are passed over', async () => {
    const effect = vi.fn();
    const defined = parser()
      .addOptional('--size', { type: 'int' })
      .addOptional('--bad', { type: 'int' })
      .addOptional('--own', { type: effect, onMatch: effect, postProcess: effect })
      .addArgument('--act', { action: effect })
      .addArgument('-v', { action: 'count' })
      .addList('--tag', { separator: ',' })
      .addDict('--limit', { type: 'int' })
      .setHandler(effect);
    const line = '--size 3 --bad x --own y --act z -vv --nope --help --tag a,b --tag c --limit k=1 -';
    const [{ args }] = (await tab(defined, line)).requests;
    expect(args).toEqual({ size: 3, bad: 'x', own: 'y', act: 'z', v: 2, tag: [...'abc'], limit: new Map([['k', 1]]) });
    expect(effect).not.toHaveBeenCalled();
  });

  test('come from @files too, if they can be read', async () => {
    const readFile = (path: string) => (path === 'good' ? Buffer.from('--out\nx\n') : JSON.parse('unreadable'));
    const defined = parser({ fromfilePrefixChars: '@', io: { readFile } }).addOptional('--out');
    expect((await tab(defined, '@bad @good -')).requests[0].args).toEqual({ out: 'x' });
    expect(await owners(parser({ fromfilePrefixChars: '@', io: { readFile } }).addPositional('first'), '@bad ')).toBe(
      'first',
    );
  });
});

describe('candidates', () => {
  const defined = () => parser().addList('--tag', { separator: ',' }).addDict('--set', { separator: ',' });

  test('are filtered by the prefix, and the first of equals is kept', async () => {
    const offer = () => [{ value: 'ab', description: 'first' }, 'ab', 'ac', 'b'];
    expect(await tab(defined(), '--tag=x,a', offer)).toMatchObject({
      lead: '--tag=x,',
      candidates: [{ value: 'ab', description: 'first' }, { value: 'ac' }],
    });
  });

  test.each(['--tag a', '--tag a\\,'])('have their separators escaped: %s', async (line) => {
    expect(await tab(defined(), line, () => ['a,b,c'])).toMatchObject({
      lead: '',
      candidates: [{ value: 'a\\,b\\,c' }],
    });
  });

  test("for a dict's key end in = with no space after", async () => {
    const offer = () => ['a', 'b=', 'c=1', { value: 'd.', partial: true }];
    expect((await tab(defined(), '--set ', offer)).candidates).toEqual([
      { value: 'a=', partial: true },
      { value: 'b=', partial: true },
      { value: 'c=1' },
      { value: 'd.', partial: true },
    ]);
  });

  test("for a dict's value are asked for with the key", async () => {
    expect(await tab(defined(), '--set=a=1,b=x=', () => ['x=y'])).toMatchObject({
      lead: '--set=a=1,b=',
      candidates: [{ value: 'x=y' }],
      requests: [{ key: 'b', prefix: 'x=' }],
    });
  });
});
