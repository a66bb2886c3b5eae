// The shell is frozen while it waits for a TAB's answer, so the answer does not wait long for anything.
import type { Candidate, Candidates, Completion, CompletionRequest } from '@spargear/core';

const TIME_LIMIT_MS = 2000;
/** For the hooks that come after a completer that was given up on. */
const GRACE_MS = 200;

/** By the words of the TAB being answered, which each of its requests carries. */
export const deadlines = new WeakMap<readonly string[], Deadline>();

export class Deadline {
  readonly #endsAt = Date.now() + TIME_LIMIT_MS;
  readonly #gathered = new Map<string, Candidate>();

  /** `word` is the one under the cursor. */
  constructor(readonly word: string) {}

  /** The program's own candidates, or none if they come too late. They are kept, since a later hook may hang. */
  forCompleter(offered: Candidates | PromiseLike<Candidates>, request: CompletionRequest): typeof offered {
    if (isPromise(offered)) {
      return until(this.#endsAt, offered, () => []).then((inTime) => this.forCompleter(inTime, request));
    }
    if (typeof offered !== 'object' || !offered?.[Symbol.iterator]) return offered;
    const candidates = [...offered];
    for (const candidate of candidates) this.#gather(candidate, request);
    return candidates;
  }

  /** The whole answer, or what has been gathered if a hook or a builder holds it up. */
  forAnswer(answer: Promise<Completion>): Promise<Completion> {
    return until(this.#endsAt + GRACE_MS, answer, () => ({ lead: '', candidates: [...this.#gathered.values()] }));
  }

  #gather(offered: string | Candidate, { prefix, argument, key }: CompletionRequest): void {
    const candidate = typeof offered === 'object' ? offered : { value: String(offered) };
    if (!candidate.value.startsWith(prefix)) return;
    const rest = candidate.value.slice(prefix.length);
    // Only the core knows how to escape a separator, and how a dict's key ends.
    if (argument?.separator && rest.includes(argument.separator)) return;
    const partial = candidate.partial || (argument?.action === 'dict' && key === undefined);
    this.#gathered.set(this.word + rest, { ...candidate, value: this.word + rest, partial });
  }
}

function isPromise<Value>(value: Value | PromiseLike<Value>): value is PromiseLike<Value> {
  return typeof (value as PromiseLike<Value> | undefined)?.then === 'function';
}

function until<Value>(time: number, work: PromiseLike<Value>, otherwise: () => Value): Promise<Value> {
  let timer: NodeJS.Timeout;
  const late = new Promise<Value>((resolve) => (timer = setTimeout(() => resolve(otherwise()), time - Date.now())));
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}
