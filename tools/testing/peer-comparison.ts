// Runs generated lines through another parser and through spargear, as docs/migrating.md tells a user to set it up.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { expect, vi } from 'vitest';
import { filesOf } from './pages.js';
import {
  camelCase,
  type Command,
  Dice,
  type Kind,
  lineOf,
  type Option,
  type Phrase,
  programOf,
  variableOf,
} from './peer-programs.js';
import { scratch, workspace } from './scratch.js';

const guide = readFileSync(join(workspace, 'docs/migrating.md'), 'utf8');

/** What one of the guide's blocks exports. */
export async function pasted(title: string): Promise<unknown> {
  return import(join(scratch({ [title]: filesOf(guide)[title]! }), title));
}

/** The example lines in the guide's tables of differences: commander's two, and then yargs' one. */
export function listedDifferences(peer: 'commander' | 'yargs'): string[] {
  const [commander, yargs] = guide.split('## What still differs')[1]!.split('| command line | yargs |');
  return Array.from({ commander, yargs }[peer]!.matchAll(/^\| `(.+?)` \|/gm), ([, line]) => line!);
}

/** The words of an example. A variable before `prog` is left to the program's own `variable`. */
function wordsOf(example: string): string[] {
  return Array.from(example.replace(/.*prog /, '').matchAll(/'(.*)'|\S+/g), ([word, quoted]) => quoted ?? word);
}

export function commandOf(name: string, parts: Partial<Command>): Command {
  return {
    name,
    options: [],
    positionals: [],
    commands: [],
    hasDefault: false,
    hasRest: false,
    isLenient: false,
    ...parts,
  };
}

/** The commands chosen and their values, or else the status, which is 0 after help. */
export type Outcome = { path: string[]; values: Record<string, unknown> } | { status: number };
export type Parse = (program: Command, words: string[]) => Outcome;

export interface Case {
  readonly program: Command;
  readonly phrases: readonly Phrase[];
  readonly words: readonly string[];
  readonly theirs: Outcome;
  readonly ours: Outcome;
}

export interface Comparison {
  readonly kinds: readonly Kind[];
  readonly yargsForms: boolean;
  readonly theirs: Parse;
  readonly ours: Parse;
  /** For each difference, the guide's example of it, and which lines it may affect. */
  readonly differences: Readonly<Record<string, (line: Case) => boolean>>;
}

/** Whether some use of an option on the line fits. */
export function uses({ phrases }: Case, fits: (option: Option, words: readonly string[]) => boolean): boolean {
  return phrases.some(({ option, words }) => option !== undefined && fits(option, words));
}

/** An option that needs a value, and was given none. */
export function isBare({ kind, short }: Option, [flag, ...values]: readonly string[]): boolean {
  const needsValue = ['text', 'number', 'repeated', 'list', 'dict'].includes(kind);
  return (
    needsValue &&
    values.length === 0 &&
    (flag!.startsWith('--') ? !flag!.includes('=') : flag!.indexOf(short!) === flag!.length - 1)
  );
}

export function hasVariableInConflict({ program: { options } }: Case): boolean {
  const isSet = (name: string | undefined): boolean =>
    options.some((option) => option.name === name && option.variable);
  return options.some(({ name, conflicts }) => conflicts && (isSet(name) || isSet(conflicts)));
}

/** What each parser makes of a line. */
function outcomes(peer: Comparison, program: Command, words: readonly string[]): [theirs: Outcome, ours: Outcome] {
  for (const option of program.options) if (option.variable) vi.stubEnv(variableOf(option), option.variable);
  try {
    return [peer.theirs(program, [...words]), peer.ours(program, [...words])];
  } finally {
    vi.unstubAllEnvs();
  }
}

/** `PEER_LINES=30000`, with `--testTimeout=0`, searches further. */
export function expectAgreement(peer: Comparison, lines: number): void {
  const mismatches: string[] = [];
  const compared = { parsed: 0, refused: 0 };
  for (let seed = 0; seed < Number(process.env['PEER_LINES'] ?? lines); seed++) {
    const dice = new Dice(Math.imul(seed, 0x2c1b3c6d));
    const program = programOf(dice, peer.kinds);
    const phrases = lineOf(dice, program, peer.yargsForms);
    const words = phrases.flatMap((phrase) => phrase.words);
    const [theirs, ours] = outcomes(peer, program, words);
    const line = { program, phrases, words, theirs, ours };
    const isHelpBesideMistake =
      words.some((word) => word.endsWith('help')) &&
      'status' in theirs &&
      'status' in ours &&
      ours.status !== theirs.status;
    if (isHelpBesideMistake || Object.values(peer.differences).some((mayAffect) => mayAffect(line))) continue;
    compared['status' in theirs ? 'refused' : 'parsed']++;
    if (!isDeepStrictEqual(ours, theirs)) mismatches.push(JSON.stringify({ seed, words, theirs, ours, program }));
  }
  expect(mismatches.sort((a, b) => a.length - b.length).slice(0, 3)).toEqual([]);
  // The differences must not excuse nearly everything.
  expect(compared.parsed).toBeGreaterThan(lines / 3);
  expect(compared.refused).toBeGreaterThan(lines / 10);
}

export function expectDifferences(
  peer: Comparison,
  examples: string[],
  programFor: (example: string) => Command,
): void {
  expect(examples).toEqual(Object.keys(peer.differences));
  for (const example of examples) {
    const [theirs, ours] = outcomes(peer, programFor(example), wordsOf(example));
    expect(ours, example).not.toEqual(theirs);
  }
}

/** The values that were set, since one parser leaves a key out where another gives `false`, `[]` or 0. */
export function valuesOf(
  args: Record<string, unknown>,
  program: Command,
  path: readonly string[],
): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  const next = program.commands.find(({ name }) => name === path[0]);
  for (const { name, kind } of program.options) {
    const value = args[camelCase(name)];
    const plain: unknown = value instanceof Map ? Object.fromEntries(value) : value;
    values[name] = plain ?? ABSENT[kind];
  }
  program.positionals.forEach((kind, index) => (values[`p${index}`] = args[`p${index}`] ?? ABSENT[kind]));
  if (program.isLenient) values['unknown'] = args['unknown'];
  if (program.hasRest) values['rest'] = args['rest'] ?? [];
  return next ? { ...values, ...valuesOf(args, next, path.slice(1)) } : values;
}

const ABSENT: Record<string, unknown> = { flag: false, count: 0, list: [], repeated: [], dict: {} };
