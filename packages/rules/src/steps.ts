/** Work that yields whatever may be a promise, and is handed back its result. */
export type Steps<Result> = Generator<unknown, Result, unknown>;

/** Waits only for a promise, so that the sync calls work while no converter is async. */
export function runSteps(steps: Steps<void>, answer?: unknown): void | Promise<void> {
  for (let step = steps.next(answer); !step.done; step = steps.next(step.value)) {
    if (step.value instanceof Promise) return step.value.then((result) => runSteps(steps, result));
  }
}
