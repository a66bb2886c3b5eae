// The actions: what one use of an argument does to its value.
import type { ArgumentModel } from '../model/records.js';
import type { Spec } from '../model/spec.js';
import { settle, type Steps } from '../steps.js';
import { Converter, type Entry } from './convert.js';
import type { ParseState } from './state.js';

/** Applies one use of `argument`, whose words were converted to `value`. */
export function* store(
  state: ParseState,
  argument: ArgumentModel,
  value: unknown,
  flag: string | undefined,
  source: string,
): Steps<void> {
  const { action, dest } = argument;
  const { values } = state;
  let previous: unknown;
  if (dest !== undefined && values.isSupplied(dest)) previous = values.args[dest];
  else if (source === 'argv' && buildsOnDefault(argument)) previous = yield* new Converter(state, argument).default();

  let next: unknown;
  if (typeof action !== 'function') {
    next = applyAction(argument, value, previous);
  } else {
    const context = Object.assign(state.createContext(state), { flag });
    next = yield* settle(action(value, previous, context), `the action of ${argument.name}`);
  }
  if (dest !== undefined) values.set(dest, next, source, argument);
}

function buildsOnDefault({ action, strictDefault, default: preset }: ArgumentModel): boolean {
  if (preset === undefined) return false;
  return typeof action === 'function' || !(strictDefault || action.startsWith('store'));
}

/** The new value under a built-in action. Collections belong to this parse, so they grow in place. */
export function applyAction(argument: ArgumentModel, value: unknown, previous: unknown): unknown {
  switch (argument.action) {
    case 'store_true':
      return value !== false;
    case 'store_false':
      return false;
    case 'count':
      return (typeof previous === 'number' ? previous : 0) + 1;
    case 'append':
    case 'append_const':
    case 'extend': {
      const list: unknown[] = Array.isArray(previous) ? previous : [];
      if (argument.action !== 'extend' || !Array.isArray(value)) list.push(value);
      else if (list.length === 0) return value.slice();
      else for (const item of value) list.push(item);
      return list;
    }
    case 'dict': {
      const dict = previous instanceof Map ? previous : new Map<unknown, unknown>();
      for (const [key, item] of value as Entry[]) dict.set(keyIn(dict, key, argument.keySpec!), item);
      return dict;
    }
    default:
      return value;
  }
}

const keysByText = new WeakMap<object, Map<string, unknown>>();

/** Two equal dates are two objects, but one key. */
function keyIn(dict: ReadonlyMap<unknown, unknown>, key: unknown, spec: Spec): unknown {
  if (typeof key !== 'object' || !spec.format) return key;
  let known = keysByText.get(dict);
  if (!known) keysByText.set(dict, (known = new Map(Array.from(dict.keys(), (each) => [spec.format!(each), each]))));
  const text = spec.format(key);
  if (!known.has(text)) known.set(text, key);
  return known.get(text);
}
