// A setting that is named after a dest says what the result holds. Options without a value only know being given.
import { type Argument, parseBoolean, type ParseValues, quote } from '@spargear/core';
import { namesOf } from './arguments.js';

/** What each of the options that share a dest is told, so that it holds `value`. Most are told nothing. */
export function valuesForDest(
  holders: readonly Argument[],
  value: unknown,
  values: ParseValues,
  refuse: (reason: string) => never,
): Map<Argument, unknown> {
  const nothing = new Map<Argument, unknown>(holders.map((holder) => [holder, undefined]));
  const preset = holders.map((holder) => values.defaultOf(holder)).find((each) => each !== undefined);
  const truth = truthOf(value);
  const isCount = /^\d+$/.test(String(value));

  const giver = holders.find(({ action, const: constant }) => {
    if (action === 'store_const') return standsFor(value, constant);
    return action === 'count' ? isCount : truth === (action === 'store_true');
  });
  if (giver) return nothing.set(giver, giver.action === 'count' ? value : true);

  // A switch can be turned off, and the core words what is wrong with any other value for it.
  const flag = holders.find(({ action }) => action !== 'store_const');
  if (flag && truth !== undefined) return nothing.set(flag, flag.action === 'count' && value);
  if (standsFor(value, preset)) return nothing;
  if (flag) return nothing.set(flag, value);

  // An option that has only a short flag has no other name by which to be given.
  const nameless = holders.find((holder) => namesOf(holder)[0]!.kind === 'dest');
  const couldBeState = typeof nameless?.const === 'number' ? isCount : nameless?.const === false;
  if (nameless && truth !== undefined && !couldBeState) return new Map([[nameless, value]]);
  return refuse(expectation(holders, preset));
}

function expectation(holders: readonly Argument[], preset: unknown): string {
  const states = [...holders.map((holder) => holder.const), preset].filter(isScalar);
  if (states.length === 0 || holders.some(({ secret }) => secret)) return 'has a value that no option gives';
  return `must be ${[...new Set(states.map((state) => quote(String(state))))].join(' or ')}`;
}

function standsFor(value: unknown, state: unknown): boolean {
  if (typeof state === 'boolean') return truthOf(value) === state;
  return isScalar(value) && isScalar(state) && String(value) === String(state);
}

function isScalar(value: unknown): boolean {
  return ['string', 'number', 'bigint', 'boolean'].includes(typeof value);
}

function truthOf(value: unknown): boolean | undefined {
  try {
    return isScalar(value) ? parseBoolean(String(value)) : undefined;
  } catch {
    return undefined;
  }
}
