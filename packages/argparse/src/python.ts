// The parts of Python that argparse's interface depends on: keyword arguments, callable objects, `repr` and `%`
// formats.

/** An options object, which stands for Python's keyword arguments. */
export type Keywords = Record<string, unknown>;

/** The key of the method that `console.log` calls to show an object. */
export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** Shows a value in a message, as Python's `repr` does: a string gets quotes. */
export function repr(value: unknown): string {
  return process.getBuiltinModule('node:util').inspect(value);
}

export function snakeCase(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
}

export function camelCase(name: string): string {
  return name.split('_').reduce((joined, part) => joined + part.charAt(0).toUpperCase() + part.slice(1));
}

/** Splits the arguments of a call into the positional values and the options object at the end, if there is one. */
export function splitCall(call: readonly unknown[]): [values: unknown[], options: Keywords] {
  const options = optionsAtEnd(call);
  return options ? [call.slice(0, -1), withoutUndefined(options)] : [[...call], {}];
}

/** The last argument of a call, if it is a plain object. A trailing `undefined` counts as empty options. */
function optionsAtEnd(call: readonly unknown[]): Keywords | undefined {
  const last = call.at(-1);
  if (last === undefined) return {};
  if (typeof last !== 'object' || last === null) return undefined;
  // The constructor's name is compared too, because under Jest an object can come from another realm.
  const isPlain = last.constructor === Object || (last.constructor?.name ?? 'Object') === 'Object';
  return isPlain ? (last as Keywords) : undefined;
}

/**
 * Copies options, leaving out those that are `undefined`. `default: undefined` stays, since it means Python's `None`.
 */
export function withoutUndefined<Options extends object>(options: Options): Options & Keywords {
  const copy: Keywords = {};
  for (const key in options) if (isGiven(options as Keywords, key)) copy[key] = options[key];
  return copy as Options & Keywords;
}

function isGiven(options: Keywords, key: string): boolean {
  return Object.hasOwn(options, key) && (options[key] !== undefined || key === 'default');
}

// The two options of argparse 1.x that were renamed. The others only went from camelCase to snake_case.
const LEGACY_NAMES = new Map([
  ['defaultValue', 'default'],
  ['constant', 'const'],
]);

/** The name in argparse 3.x of an option that is spelt as in 1.x. */
export function currentName(name: string): string {
  return LEGACY_NAMES.get(name) ?? snakeCase(name);
}

/** The name that an option of argparse 3.x had in 1.x. */
export function legacyName(name: string): string {
  return [...LEGACY_NAMES].find(([, present]) => present === name)?.[0] ?? camelCase(name);
}

/** The names of all the options of a type, in the order written. The compiler rejects a missing or unknown name. */
export function optionNames<Options>(names: Record<keyof Options, true>): (keyof Options & string)[] {
  return Object.keys(names) as (keyof Options & string)[];
}

/**
 * Binds the arguments of a call to parameter names, as Python does: positional values fill `names` in order, and an
 * options object at the end gives the rest. Throws a `TypeError`, naming `callee`, for an unknown or repeated name.
 */
export function keywords<Options = Keywords>(
  callee: string,
  call: readonly unknown[],
  names: readonly string[],
): Options {
  const options = optionsAtEnd(call);
  const count = options ? call.length - 1 : call.length;
  if (count > names.length) throw new TypeError(`${callee}() takes at most ${names.length} arguments`);
  const read: Keywords = {};
  for (let place = 0; place < count; place++) read[names[place]!] = call[place];
  for (const key in options) {
    if (!isGiven(options, key)) continue;
    const name = names.includes(key) ? key : currentName(key);
    const place = names.indexOf(name);
    if (place < 0 && options[key] === undefined) continue;
    if (place < 0) throw new TypeError(`${callee}() got an unexpected keyword argument ${repr(key)}`);
    if (place < count) throw new TypeError(`${callee}() got multiple values for argument ${repr(key)}`);
    read[name] = options[key];
  }
  return read as Options;
}

/** Wraps a class so that it can also be called without `new`, as npm's argparse allows. */
export function callableWithoutNew<Class extends new (...call: never) => object>(
  constructor: Class,
): Class & ((...call: ConstructorParameters<Class>) => InstanceType<Class>) {
  return new Proxy(constructor, { apply: (target, _, call) => Reflect.construct(target, call) }) as never;
}

/** A base class whose instances are functions. Calling an instance runs its `call` method, like Python's `__call__`. */
export class Callable {
  constructor() {
    const self = (...call: unknown[]): unknown => (self.call as (...call: unknown[]) => unknown)(...call);
    return Object.setPrototypeOf(self, new.target.prototype) as Callable;
  }
}

/** Fills in a Python `%` format, such as `%(default)s`. `%%` gives a percent sign. */
export function interpolate(template: string, values: Keywords): string {
  return template.replace(/%(?:%|(?:\((\w+)\))?([A-Za-z]))/g, (_, name?: string, conversion?: string) => {
    if (conversion === undefined) return '%';
    if (name !== undefined && !Object.hasOwn(values, name)) throw new TypeError(`no such key: '${name}'`);
    const value = name === undefined ? values : values[name];
    if (conversion === 's') return String(value);
    if (conversion === 'r') return repr(value);
    if (conversion !== 'd' && conversion !== 'i') throw new TypeError(`unsupported format character '${conversion}'`);
    if (typeof value !== 'number')
      throw new TypeError(`%${conversion} format: a number is required, not ${typeof value}`);
    return value.toFixed(0);
  });
}

/** Splits a text into lines, as Python's `splitlines` does: a final line break does not add an empty line. */
export function splitLines(text: string): string[] {
  const lines = text.split(/\r\n|[\n\r\v\f\x1c-\x1e\x85\u2028\u2029]/);
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

/** What iterating over a container gives in Python: its items, or the keys of a `Map` or an object. */
export function membersOf(container: string | object): unknown[] {
  if (container instanceof Map) return [...container.keys()];
  return Symbol.iterator in Object(container) ? [...(container as Iterable<unknown>)] : Object.keys(container);
}

/** Shows an object as argparse does: `Name(a=1, b='x')`. */
export function reprObject(object: object, fields: readonly (readonly [string, unknown])[]): string {
  const isName = ([key]: readonly [string, unknown]): boolean => /^[a-z_][\w$]*$/i.test(key);
  const parts = fields.filter(isName).map(([key, value]) => `${key}=${repr(value)}`);
  const others = fields.filter((field) => !isName(field));
  if (others.length > 0) parts.push(`**${repr(Object.fromEntries(others))}`);
  return `${object.constructor.name}(${parts.join(', ')})`;
}
