// The time limit of a TAB. The shell is frozen while it waits, so a slow completer, hook or builder is left behind.
import type { Candidate, Candidates, Completion, CompletionRequest } from '@spargear/core';

/** Extra time for other plugins' hooks, which run after a completer that has used up the limit. */
const GRACE_MS = 200;
/** `setTimeout` fires at once if it is given more than this. */
const MAX_DELAY_MS = 2 ** 31 - 1;

export class Deadline {
  readonly #word: string;
  readonly #endsAt: number;
  /** The program's own candidates so far, each as the whole word that it would put on the line. */
  readonly #saved = new Map<string, Candidate>();

  /** Starts the clock. `word` is the word under the cursor, and `timeout` is in milliseconds. */
  constructor(word: string, timeout: number) {
    this.#word = word;
    this.#endsAt = Date.now() + timeout;
  }

  /** Resolves to a completer's candidates, or to none if they come too late. */
  limitCompleter(candidates: PromiseLike<Candidates>): Promise<Candidates> {
    return raceUntil(this.#endsAt, candidates, () => []);
  }

  /** Resolves to the core's whole result, or to the saved candidates if a hook or a builder holds that up. */
  limitCompletion(completion: PromiseLike<Completion>): Promise<Completion> {
    return raceUntil(this.#endsAt + GRACE_MS, completion, () => ({ lead: '', candidates: [...this.#saved.values()] }));
  }

  /** Keeps the candidates that match the request, so that they can be offered even if a later hook hangs. */
  save(candidates: Candidates, { prefix, argument, key }: CompletionRequest): void {
    for (const each of candidates) {
      const candidate = typeof each === 'object' ? each : { value: String(each) };
      if (!candidate.value.startsWith(prefix)) continue;
      const rest = candidate.value.slice(prefix.length);
      // The core would escape a list's separator, and add `=` to a dict's key. Here the first kind is left out, and the
      // second gets no space after it.
      if (argument?.separator && rest.includes(argument.separator)) continue;
      const partial = candidate.partial || (argument?.action === 'dict' && key === undefined);
      this.#saved.set(this.#word + rest, { ...candidate, value: this.#word + rest, partial });
    }
  }
}

/** Settles as `work` does, or resolves to `fallback()` if the clock reaches `time` first. */
function raceUntil<Value>(time: number, work: PromiseLike<Value>, fallback: () => Value): Promise<Value> {
  let timer: NodeJS.Timeout;
  const delay = Math.max(0, Math.min(time - Date.now(), MAX_DELAY_MS));
  const late = new Promise<Value>((resolve) => (timer = setTimeout(() => resolve(fallback()), delay)));
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}
