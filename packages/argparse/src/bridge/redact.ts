// Keeps secrets out of the messages that the core does not make. The rule is the core's, which is asked to say each one.
import { ArgumentError as CoreError, ArgumentParser as CoreParser, type HookContext } from '@spargear/core';
import { getOwn } from '../classes/namespace.js';
import { secretKeysOf } from '../classes/secrets.js';
import type { ArgumentParser } from '../classes/shapes.js';
import { parsersOfProgram } from '../classes/subparsers.js';
import type { FrameStack } from './frames.js';
import { toCoreParser } from './to-core.js';

/** What a parse has met, in a program that has a secret. */
export interface Trace {
  readonly frames: FrameStack;
  /** It remembers the texts that secret arguments were given. */
  core?: CoreParser;
  /** Words that may be a secret gone astray: all while the line is being read, and then those that were left over. */
  suspects: string[];
}

const latest = new WeakMap<ArgumentParser, Trace>();

/** Begins the trace of a parse, unless the program has no secret. */
export function traceParse(program: readonly ArgumentParser[], frames: FrameStack): Trace | undefined {
  if (secretKeysOf(program).size === 0) return undefined;
  const trace = { frames, suspects: [] };
  latest.set(program[0]!, trace);
  return trace;
}

/** A message of the program's own, as it may be shown during or after the latest parse. */
export function redactMessage(parser: ArgumentParser, message: string): string {
  const program = parsersOfProgram(parser);
  const keys = secretKeysOf(program);
  if (keys.size === 0 || typeof message !== 'string') return message;
  const { core, frames, suspects = [] } = latest.get(program[0]!) ?? {};
  const actionsByFlag = [
    ...program.map(({ _defaults }) => _defaults),
    ...(frames?.all ?? []).map(({ namespace }) => namespace),
  ];
  const values = [
    ...actionsByFlag.flatMap((owner) => [...keys].map((key) => getOwn(owner, key))),
    ...program.flatMap(({ _actions }) => _actions.map((action) => keys.has(action.dest) && action.default)),
  ];
  const keeper = new CoreParser({ exitOnError: false }).addList('--values', { secret: true, default: textsIn(values) });
  for (const each of core ? [core, keeper] : [keeper]) message = refusal(() => each.error(message)).reason ?? '';
  return suspects.length === 0 ? message : (failureOn(program[0]!, suspects, message).reason ?? '');
}

/** The words that no argument took, as an error may show them. */
export function redactExtras(parser: ArgumentParser, extras: readonly string[]): readonly string[] {
  const program = parsersOfProgram(parser);
  if (secretKeysOf(program).size === 0) return extras;
  return failureOn(program[0]!, extras, 'left over', { code: 'unrecognized-arguments', candidates: extras }).candidates;
}

function failureOn(
  root: ArgumentParser,
  line: readonly string[],
  ...failure: Parameters<HookContext['fail']>
): CoreError {
  const core = toCoreParser(root, {
    hooks: { beforeParse: (_, { fail }) => fail(...failure) },
    argumentOptions: () => ({}),
  });
  return refusal(() => core.parseArgs(line));
}

function refusal(throwConversionError: () => unknown): CoreError {
  try {
    throwConversionError();
  } catch (error) {
    if (error instanceof CoreError) return error;
    throw error;
  }
  throw new Error('the core accepted what it was told to throwConversionError');
}

function textsIn(values: readonly unknown[]): string[] {
  return values
    .flatMap((value) => (value instanceof Map ? [...value.values()] : [value]))
    .flat(2)
    .filter((value) => ['string', 'number', 'bigint'].includes(typeof value))
    .map(String);
}
