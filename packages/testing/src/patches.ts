// Changes to global objects that show only inside a call, and can be undone.
import { type Call, currentCall } from './call.js';

type Method = (...args: unknown[]) => unknown;

interface Patch {
  readonly target: object;
  readonly key: string;
  readonly original: PropertyDescriptor | undefined;
  readonly replacement: PropertyDescriptor;
}

const patches: Patch[] = [];

/** Inside a call, `own` runs in the place of the method. */
export function patchMethod(
  target: object,
  key: string,
  own: (call: Call, args: unknown[], original: Method) => unknown,
): void {
  const method: unknown = Reflect.get(target, key);
  if (typeof method !== 'function') return;
  // A proxy, since spies and fake timers keep their state in properties of the function.
  const value = new Proxy(method as Method, {
    apply(original, self, args) {
      const call = currentCall();
      return call ? own(call, args, (...given) => original.apply(self, given)) : original.apply(self, args);
    },
  });
  apply(target, key, { value, writable: true });
}

/** Inside a call, the property reads as `get` says, and is written by `set` or not at all. */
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

/** Undoes each patch, unless a test has since put something else in its place. */
export function undoPatches(): void {
  for (const patch of patches.splice(0).reverse()) {
    if (!isInPlace(patch)) continue;
    if (patch.original) Object.defineProperty(patch.target, patch.key, patch.original);
    else Reflect.deleteProperty(patch.target, patch.key);
  }
}

/** `real` holds the property meanwhile, if others may write to it. */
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
