// Makes `import { exit, stdin } from 'node:process'` follow the current call. Named imports of a built-in module are
// copies, which patches on `process` do not reach, so they are replaced by objects that forward every use.
//
// `env` stays the real one. Programs compare and clone it, and a proxy would break that outside any call too.
import module from 'node:module';
import { currentCall } from './call.js';

/**
 * Runs once, as the package loads. Node can only refresh the named exports of all built-in modules together, and during
 * a test that would copy the test's mocks into them for good.
 */
export function redirectNamedImports(): void {
  const { exit } = process;
  // Node creates the stream when it is first read, so only its getter is kept.
  const real = Object.defineProperty(
    {} as { stdin: object },
    'stdin',
    Object.getOwnPropertyDescriptor(process, 'stdin')!,
  );
  const replacements = {
    stdin: forwardTo(() => currentCall()?.stdin ?? real.stdin),
    exit: (...args: Parameters<typeof exit>) => (currentCall() ? process.exit(...args) : exit(...args)),
  };
  const originals = Object.entries(replacements).map(([key, value]) => {
    const original = Object.getOwnPropertyDescriptor(process, key);
    return Reflect.defineProperty(process, key, { value }) && original ? { [key]: original } : {};
  });
  module.syncBuiltinESMExports();
  for (const original of originals) Object.defineProperties(process, original);
}

/** A proxy for whichever object `current` returns at each use. */
function forwardTo(current: () => object): object {
  return new Proxy(
    {},
    {
      get(_, key) {
        const value: unknown = Reflect.get(current(), key);
        return typeof value === 'function' && key !== 'constructor' ? value.bind(current()) : value;
      },
      set: (_, key, value) => Reflect.set(current(), key, value),
      has: (_, key) => Reflect.has(current(), key),
      deleteProperty: (_, key) => Reflect.deleteProperty(current(), key),
      defineProperty: (_, key, descriptor) => Reflect.defineProperty(current(), key, descriptor),
      ownKeys: () => Reflect.ownKeys(current()),
      getPrototypeOf: () => Reflect.getPrototypeOf(current()),
      getOwnPropertyDescriptor(_, key) {
        const descriptor = Reflect.getOwnPropertyDescriptor(current(), key);
        // A proxy may not report a fixed property that its target lacks.
        return descriptor && { ...descriptor, configurable: true };
      },
    },
  );
}
