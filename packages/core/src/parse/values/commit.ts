// Writes the winning values into the result, and implements the methods of `context.values` that change them.
import { ArgumentError, DefinitionError } from '../../errors/classes.js';
import type { Argument } from '../../model/definitions.js';
import type { ArgumentModel } from '../../model/records.js';
import type { Attempt, Given, ResolvedValue } from '../../model/value-api.js';
import type { Steps } from '../../steps.js';
import { Converter } from '../convert.js';
import type { ParseState } from '../state.js';
import { exposeDefault } from './defaults.js';
import { givenBy, validateExclusiveGroup } from './store.js';
import { convertAlone, sourcedValueOf, valueOf } from './supply.js';

/** Updates the result after the values of some arguments have changed: each key gets its winner, or else its default. */
export function* commitValues(state: ParseState, changed: Iterable<ArgumentModel>): Steps<void> {
  const { store, values } = state;
  for (const argument of store.affectedBy(changed)) {
    const winner = store.winner(argument.dest);
    if (argument.dest === undefined) continue;
    if (!winner) {
      yield* exposeDefault(state, argument.dest);
    } else if (values.origins.get(argument.dest)?.sourced !== winner) {
      winner.converted ??= { value: yield* valueOf(state, winner) };
      values.set(winner);
    }
  }
}

/** Implements `values.attempt`. */
export function* attemptValue(state: ParseState, argument: ArgumentModel, value: unknown): Steps<Attempt> {
  try {
    state.attempted = { argument, raw: value, value: yield* convertAlone(new Converter(state, argument), value) };
    return { ok: true, value: state.attempted.value };
  } catch (error) {
    if (error instanceof ArgumentError) return { ok: false, error };
    throw error;
  }
}

/** Implements `values.supply`. */
export function* supplyValue(state: ParseState, argument: ArgumentModel, answer: ResolvedValue): Steps<void> {
  if (argument.action === 'command') {
    if (argument !== state.innermost.choice) throw new DefinitionError(`${argument.name} has been chosen already`);
    state.suppliedCommand = { name: String(answer.value), given: givenBy(answer, false) };
    return;
  }
  const sourced = sourcedValueOf(state, argument, answer, 'supply');
  if (!sourced) return;
  validateExclusiveGroup(state, sourced);
  // Convert before storing, since a plugin may catch the error for an invalid value and carry on.
  const converted = { value: yield* valueOf(state, sourced) };
  const effectivePriority = Math.max(
    sourced.effectivePriority,
    state.store.winner(argument.dest)?.effectivePriority ?? -Infinity,
  );
  state.store.add({ ...sourced, effectivePriority, converted });
  yield* commitValues(state, [argument]);
}

/** Implements `values.withdraw`. */
export function* withdrawValue(
  state: ParseState,
  argument: ArgumentModel,
  competitor: Argument | undefined,
): Steps<void> {
  state.store.withdraw(argument, competitor);
  yield* commitValues(state, [argument]);
}

/** Implements `values.given`. A default command does not count as given. */
export function givenOf({ store }: ParseState, argument: Argument): Given | undefined {
  const sourced = store.of(argument);
  const isDefaultCommand = argument.action === 'command' && sourced?.given.source === 'default';
  return sourced && !isDefaultCommand && store.isEffective(sourced) ? sourced.given : undefined;
}
