// Protects the test runner from work that a call has left behind, such as a timer or a promise that nobody awaits.
// A `process.exit(0)` there would end the runner with success, and a `pipeline()` would end the runner's stdout.
//
// The process is as it was once a call is over, so the guards are put in place only while such a callback runs.
import { createHook } from 'node:async_hooks';
import { type Call, callStorage, ExitError } from './call.js';
import { replaceMethod } from './patches.js';
import { emitUnlessExit, realProcess } from './real-exit.js';

/** For each callback on the stack, the functions that remove its guards. */
const guards: (() => void)[][] = [];

const hook = createHook({
  before() {
    const call = callStorage.getStore();
    guards.push(call?.isOver ? guardProcess(call) : []);
  },
  after: () => guards.pop()?.forEach((remove) => remove()),
});

// Pending work is all that refers to a call that is over. So when every call has been garbage collected, the hook can
// stop slowing down the rest of the tests.
let reachableCalls = 0;
const registry = new FinalizationRegistry(() => {
  if (--reachableCalls === 0) hook.disable();
});

/** Guards the process against any work that `call` will leave behind. */
export function watchLateWork(call: Call): void {
  registry.register(call, undefined);
  if (reachableCalls++ === 0) hook.enable();
}

function guardProcess(call: Call): (() => void)[] {
  // The callback may start another call, whose code is not late.
  const guard: typeof replaceMethod = (target, key, replacement) =>
    replaceMethod(target, key, (args, original) =>
      callStorage.getStore() === call ? replacement(args, original) : original(...args),
    );
  return [
    guard(process, 'exit', ([code]) => throwLateExit(call, code)),
    guard(realProcess, 'emit', (args, emit) => emitUnlessExit(args, emit, (code) => throwLateExit(call, code))),
    ...(['stdout', 'stderr'] as const).flatMap((name) =>
      (['end', 'destroy'] as const).map((key) =>
        guard(process[name], key, (args) => {
          Reflect.apply(call[name][key], call[name], args);
          return process[name];
        }),
      ),
    ),
  ];
}

/** The error is uncaught, so the test runner reports it: the result that the test checked lacked this exit. */
function throwLateExit(call: Call, code: unknown): never {
  // A second exit adds nothing to the result. In a timer, this error is absorbed.
  if (call.state === 'exited') throw new ExitError();
  throw new Error(
    `invoke: the program called process.exit(${String(code ?? '')}) after its handler had returned; await that work in the handler`,
  );
}
