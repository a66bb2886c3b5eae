// What has to hold for any program, with all our plugins at once.
import { DefinitionError, sourceOf } from '@spargear/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { build, inOneGroup, KINDS, lineWith, programs, settingsWith } from '../testing/generated.js';

const SEED = { seed: 23, numRuns: 300 };
const perOption = (arbitrary) => fc.array(arbitrary, { minLength: 6, maxLength: 6 });
const noSettings = settingsWith([], []);

test('the same values give the same result from every source', async () => {
  const check = async (program, wanted) => {
    const given = program.options.filter(
      (one, index) => wanted[index] && !program.options.slice(0, index).some((other) => inOneGroup(one, other)),
    );
    const valuesOf = async (parser, argv, io) => {
      const { ok, args, stderr } = await parser.tryParseArgsAsync(argv, { io: { ...noSettings, ...io } });
      expect(ok, stderr).toBe(true);
      return { ...args, all: undefined };
    };
    const asking = (parser, argv, io) => {
      const answer = (question) => {
        const kind = given.find(({ name }) => question.includes(`--${name}`))?.kind;
        return kind === undefined
          ? 'go'
          : kind === 'flag'
            ? true
            : ['list', 'dict'].includes(kind)
              ? KINDS[kind].words
              : KINDS[kind].words[0];
      };
      return valuesOf(parser, argv, { ...io, stdin: { answer } });
    };
    const typed = await valuesOf(build(program), lineWith(given));
    const implies = Object.fromEntries(given.map(({ name, kind }) => [`--${name}`, KINDS[kind].setting]));
    const requires = given.map(({ name }) => `--${name}`);
    expect({
      variables: await valuesOf(build(program), ['go'], settingsWith(given, [])),
      file: await valuesOf(build(program), ['run'], settingsWith([], given)),
      fileAndPickedCommand: await asking(build(program), [], settingsWith([], given)),
      implication: await valuesOf(build(program, undefined, { all: { kind: 'flag', implies } }), ['go', '--all']),
      answers: await asking(build(program, undefined, { all: { kind: 'flag', requires } }), ['go', '--all']),
    }).toEqual({ variables: typed, file: typed, fileAndPickedCommand: typed, implication: typed, answers: typed });
  };
  await fc.assert(fc.asyncProperty(programs, perOption(fc.boolean()), check), { ...SEED, numRuns: 150 });
});

test('a success obeys every rule, and no setting is lost to a rival that did not win', () => {
  const RANKS = { argv: 3, env: 2, config: 1, implied: 0, default: -1 };
  const rule = fc.option(
    fc.record({ name: fc.constantFrom('conflicts', 'conflicts', 'requires', 'implies'), target: fc.nat(5) }),
  );
  const seen = { successes: 0, losses: 0 };
  const check = (program, drawn, sources) => {
    const { options } = program;
    const ruleOf = (one) => {
      const { name, target } = drawn[options.indexOf(one)] ?? {};
      const other = options[target];
      return other && other !== one && (one.place === 'command' || other.place !== 'command') ? { name, other } : {};
    };
    const rowOf = (one) => {
      const { name, other } = ruleOf(one);
      return other
        ? { [name]: name === 'implies' ? { [`--${other.name}`]: KINDS[other.kind].setting } : `--${other.name}` }
        : {};
    };
    const from = (source) => options.filter((_, index) => sources[index] === source);
    let result;
    try {
      result = build(program, rowOf).tryParseArgs(lineWith(from('argv')), {
        io: settingsWith(from('env'), from('config')),
      });
    } catch (error) {
      fc.pre(!(error instanceof DefinitionError && /contradict|both requires/.test(error.message)));
      throw error;
    }
    if (!result.ok) return void expect(result.error.code).toMatch(/^(conflict|missing-required)$/);
    seen.successes++;
    const rankOf = ({ name }) => RANKS[sourceOf(result.args, name)];
    const forbids = (one, other) => ruleOf(one).name === 'conflicts' && ruleOf(one).other === other;
    const rivalsOf = (one) =>
      options.filter(
        (other) => rankOf(other) >= 0 && (inOneGroup(one, other) || forbids(one, other) || forbids(other, one)),
      );
    options.forEach((one, index) => {
      const { name, other } = rankOf(one) >= 0 ? ruleOf(one) : {};
      if (rankOf(one) >= 0) expect(rivalsOf(one)).toEqual([]);
      if (name === 'requires' || (name === 'implies' && rivalsOf(other).length === 0))
        expect(rankOf(other)).toBeGreaterThanOrEqual(0);
      if (sources[index] === 'default' || rankOf(one) === RANKS[sources[index]]) return;
      seen.losses++;
      expect(Math.max(...rivalsOf(one).map(rankOf))).toBeGreaterThan(RANKS[sources[index]]);
    });
  };
  const source = fc.constantFrom('argv', 'env', 'config', 'default');
  fc.assert(fc.property(programs, perOption(rule), perOption(source), check), { ...SEED, numRuns: 1000 });
  expect([seen.successes > 400, seen.losses > 100]).toEqual([true, true]);
});

test('TAB offers the flags that are accepted, and no others', () => {
  const check = (program, first, hasCommand) => {
    const [one, other] = [program.options[first % program.options.length], program.options[0]];
    const conflicts = one !== other && (one.place === 'command' || other.place !== 'command');
    const parser = build(program, (each) => (each === one && conflicts ? { conflicts: `--${other.name}` } : {}));
    const useOf = ({ name, kind }) => [`--${name}`, ...KINDS[kind].words];
    const typed = hasCommand ? ['go', ...useOf(one)] : useOf(one);
    // An option of a plugin's ends any list before the command's name.
    const end = hasCommand || program.hasDefaultCommand ? [] : ['-L=off', 'go'];
    const isAccepted = (line) => parser.tryParseArgs([...line, ...end], { io: noSettings }).ok;
    fc.pre(isAccepted(typed));
    const accepted = program.options
      .filter((each) => isAccepted([...typed, ...useOf(each)]))
      .map(({ name }) => `--${name}`);
    let offered;
    parser.use({
      name: 'tab',
      beforeParse: (_, { complete, finish }) => ((offered = complete(typed, '--')), finish()),
    });
    parser.tryParseArgs([], { io: noSettings });
    const ours = offered.candidates
      .map(({ value }) => value)
      .filter((flag) => program.options.some(({ name }) => flag === `--${name}`));
    expect(ours.sort()).toEqual(accepted);
  };
  fc.assert(fc.property(programs, fc.nat(), fc.boolean(), check), SEED);
});

test('describe() agrees with help', async () => {
  const flat = (text) => text.replace(/\s+/g, ' ');
  const check = async (program) => {
    const parser = build(program, ({ name }) => ({ help: `about ${name}`, hidden: name === 'delta' }));
    const root = await parser.describe();
    for (const command of [root, ...root.commands]) {
      const help = flat(parser.formatHelp(command.path, { io: { env: { COLUMNS: '2000' } } }));
      expect(help).toContain(`usage: ${command.usage} `);
      for (const { term, help: text = '', default: preset, notes, hidden, action } of command.arguments) {
        const remarks = [
          ...(preset ? [`default: ${preset}`] : []),
          ...notes.map((note) => `${note.label}: ${note.text}`),
        ];
        const row = flat([term, text, ...remarks.map((remark) => `(${remark})`)].join(' '));
        if (action !== 'command') expect(help.includes(row), `${row} in ${help}`).toBe(!hidden);
      }
    }
  };
  await fc.assert(fc.asyncProperty(programs, check), { ...SEED, numRuns: 100 });
});
