// The habits of Python that argparse's interface depends on: keyword arguments, callable objects, `%` formats.

export type Keywords = Record<string, unknown>;

export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

export function repr(value: unknown): string {
  return process.getBuiltinModule('node:util').inspect(value);
}

export function snakeCase(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
}

export function camelCase(name: string): string {
  return name.split('_').reduce((joined, part) => joined + part.charAt(0).toUpperCase() + part.slice(1));
}

/** Separates a call's trailing options object from the values before it. */
export function splitCall(call: readonly unknown[]): [values: unknown[], options: Keywords] {
  const options = optionsAtEnd(call);
  return options ? [call.slice(0, -1), withoutUndefined(options)] : [[...call], {}];
}

function optionsAtEnd(call: readonly unknown[]): Keywords | undefined {
  const last = call.at(-1);
  if (last === undefined) return {};
  if (typeof last !== 'object' || last === null) return undefined;
  // The name is for an object from another realm, as under Jest.
  const isPlain = last.constructor === Object || (last.constructor?.name ?? 'Object') === 'Object';
  return isPlain ? (last as Keywords) : undefined;
}

/** A copy without the options that are `undefined`. Only as a `default` does that say something: Python's `None`. */
export function withoutUndefined<Options extends object>(options: Options): Options & Keywords {
  const copy: Keywords = {};
  for (const key in options) if (isGiven(options as Keywords, key)) copy[key] = options[key];
  return copy as Options & Keywords;
}

function isGiven(options: Keywords, key: string): boolean {
  return Object.hasOwn(options, key) && (options[key] !== undefined || key === 'default');
}

// Version 2 also took version 1's names: these, and camelCase for the rest.
const LEGACY_NAMES = new Map([
  ['defaultValue', 'default'],
  ['constant', 'const'],
]);

export function currentName(name: string): string {
  return LEGACY_NAMES.get(name) ?? snakeCase(name);
}

export function legacyName(name: string): string {
  return [...LEGACY_NAMES].find(([, present]) => present === name)?.[0] ?? camelCase(name);
}

/** Reads a call whose values fill `names` in order, or are given by name in an options object. */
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

/** Lets a class be called without `new`. */
export function callableWithoutNew<Class extends new (...call: never) => object>(
  constructor: Class,
): Class & ((...call: ConstructorParameters<Class>) => InstanceType<Class>) {
  return new Proxy(constructor, { apply: (target, _, call) => Reflect.construct(target, call) }) as never;
}

/** A base for objects that can be called, which runs their `call` method. */
export class Callable {
  constructor() {
    const self = (...call: unknown[]): unknown => (self.call as (...call: unknown[]) => unknown)(...call);
    return Object.setPrototypeOf(self, new.target.prototype) as Callable;
  }
}

/** Expands `%(name)s` and `%%`. */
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

/** The lines of a text. A final line break starts no further line. */
export function splitLines(text: string): string[] {
  const lines = text.split(/\r\n|[\n\r\v\f\x1c-\x1e\x85\u2028\u2029]/);
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

/** What iterating over a container gives in Python: its items, or a mapping's keys. */
export function membersOf(container: string | object): unknown[] {
  if (container instanceof Map) return [...container.keys()];
  return Symbol.iterator in Object(container) ? [...(container as Iterable<unknown>)] : Object.keys(container);
}

/** `Name(a=1, b='x')`. */
export function reprObject(object: object, fields: readonly (readonly [string, unknown])[]): string {
  const isName = ([key]: readonly [string, unknown]): boolean => /^[a-z_][\w$]*$/i.test(key);
  const parts = fields.filter(isName).map(([key, value]) => `${key}=${repr(value)}`);
  const others = fields.filter((field) => !isName(field));
  if (others.length > 0) parts.push(`**${repr(Object.fromEntries(others))}`);
  return `${object.constructor.name}(${parts.join(', ')})`;
}
