// How plugins try and change the values of a parse that is under way.
import { ArgumentError, DefinitionError } from '../errors/classes.js';
import type { ArgumentModel } from '../model/records.js';
import type { Attempt, ResolvedValue } from '../model/values.js';
import type { Steps } from '../steps.js';
import { Converter } from './convert.js';
import { applyDefaults } from './defaults.js';
import { accept, convertAlone, offerOf } from './supplied.js';
import type { ParseState } from './state.js';

export function* attemptValue(state: ParseState, argument: ArgumentModel, value: unknown): Steps<Attempt> {
  try {
    return { ok: true, value: yield* convertAlone(new Converter(state, argument), value) };
  } catch (error) {
    if (error instanceof ArgumentError) return { ok: false, error };
    throw error;
  }
}

export function* supplyValue(state: ParseState, argument: ArgumentModel, answer: ResolvedValue): Steps<void> {
  const { source, origin, priority = 0 } = answer;
  if (argument.action === 'command') {
    if (argument !== state.innermost.choice) throw new DefinitionError(`${argument.name} has been chosen already`);
    state.suppliedCommand = { name: String(answer.value), given: { source, origin, priority, off: false } };
    return;
  }
  const offer = offerOf(state, argument, answer);
  const group = offer.times === 0 ? undefined : argument.exclusiveGroup;
  const rival = group && state.chosen.get(group);
  if (rival && rival !== argument) {
    const otherOrigin = state.given.get(rival)?.origin;
    state.fail({ code: 'conflict', argument, origin: origin ?? source, candidates: [rival.name], otherOrigin });
  }
  yield* accept(state, offer);
  // Only now, since a plugin may catch the refusal of its value and go on.
  if (group) state.chosen.set(group, argument);
}

export function* withdrawValue(state: ParseState, argument: ArgumentModel): Steps<void> {
  const { dest, exclusiveGroup, command } = argument;
  state.given.delete(argument);
  if (exclusiveGroup && state.chosen.get(exclusiveGroup) === argument) state.chosen.delete(exclusiveGroup);
  if (dest === undefined || state.values.origins.get(dest)?.argument !== argument) return;
  state.values.clear(dest);
  state.priorities.delete(dest);
  yield* applyDefaults(state, command);
}
