// Patches global objects so that they behave differently inside a call and as usual outside, and undoes the patches.
import { type Call, currentCall } from './call.js';

type Method = (...args: unknown[]) => unknown;
type Replacement = (args: unknown[], original: Method) => unknown;

interface Patch {
  readonly target: object;
  readonly key: string;
  readonly original: PropertyDescriptor | undefined;
  readonly replacement: PropertyDescriptor;
}

const patches: Patch[] = [];

/** Makes `inCall` run in place of the method, inside a call. It gets the arguments, and the original method. */
export function patchMethod(
  target: object,
  key: string,
  inCall: (call: Call, args: unknown[], original: Method) => unknown,
): void {
  const method: unknown = Reflect.get(target, key);
  if (typeof method !== 'function') return;
  const value = wrap(method as Method, (args, original) => {
    const call = currentCall();
    return call ? inCall(call, args, original) : original(...args);
  });
  apply(target, key, { value, writable: true });
}

/** Replaces a method for all callers, apart from the patches that `undoPatches` undoes. Returns the way to undo it. */
export function replaceMethod(target: object, key: string, replacement: Replacement): () => void {
  const method: unknown = Reflect.get(target, key);
  if (typeof method !== 'function') return () => {};
  const original = Object.getOwnPropertyDescriptor(target, key);
  const descriptor = { value: wrap(method as Method, replacement), writable: true, configurable: true };
  Reflect.defineProperty(target, key, descriptor);
  return () => undo({ target, key, original, replacement: descriptor });
}

/** Uses a proxy, since spies and fake timers keep their state in properties of the function. */
function wrap(method: Method, replacement: Replacement): Method {
  return new Proxy(method, { apply: (_, self, args) => replacement(args, (...given) => method.apply(self, given)) });
}

/** Makes a property use `get` and `set` inside a call. Without `set`, an assignment inside a call is ignored. */
export function patchProperty(
  target: object,
  key: string,
  get: (call: Call) => unknown,
  set?: (call: Call, value: never) => void,
): void {
  const original = Object.getOwnPropertyDescriptor(target, key);
  const real: object = Object.create(Object.getPrototypeOf(target), original ? { [key]: original } : {});
  const replacement: PropertyDescriptor = {
    get() {
      const call = currentCall();
      return call ? get(call) : Reflect.get(real, key);
    },
    set(value) {
      const call = currentCall();
      if (call) set?.(call, value as never);
      else Reflect.set(real, key, value);
    },
  };
  apply(target, key, replacement, real);
}

/** Undoes all that `patchMethod` and `patchProperty` did, the latest first. */
export function undoPatches(): void {
  patches.splice(0).reverse().forEach(undo);
}

/** Restores the original property, unless a test has since put something else in place of the patch. */
function undo(patch: Patch): void {
  if (!isInPlace(patch)) return;
  if (patch.original) Object.defineProperty(patch.target, patch.key, patch.original);
  else Reflect.deleteProperty(patch.target, patch.key);
}

/**
 * Installs and records a patch, unless the property is patched already. `real` is an object that holds the original
 * property in the meantime, so that what the test assigns to it survives the undoing.
 */
function apply(target: object, key: string, replacement: PropertyDescriptor, real?: object): void {
  if (patches.some((patch) => patch.target === target && patch.key === key && isInPlace(patch))) return;
  const before = Object.getOwnPropertyDescriptor(target, key);
  if (!Reflect.defineProperty(target, key, { ...replacement, configurable: true })) return;
  patches.push({
    target,
    key,
    replacement,
    get original() {
      return real ? Object.getOwnPropertyDescriptor(real, key) : before;
    },
  });
}

function isInPlace({ target, key, replacement }: Patch): boolean {
  const now = Object.getOwnPropertyDescriptor(target, key);
  return now?.value === replacement.value && now?.get === replacement.get;
}
