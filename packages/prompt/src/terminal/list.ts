// The state of a list of choices: which is highlighted, and which are ticked. It draws nothing.
//
// The user moves with the arrow keys, or types, and the highlight follows the typed text. While nothing is ticked, that
// text is the reply. Once something is ticked, it only searches, so that a stray letter cannot lose the ticks.
import { type Choice, Picked, type Question } from '../question.js';
import { findChoice, fold } from '../reply.js';
import { splitItems } from '../split-items.js';
import type { Key } from './keyboard.js';
import { applyKey, EMPTY_LINE, type Line, textOf } from './line.js';

/** What to draw, for the text that has been typed so far. */
export interface ListState {
  /** The index of the highlighted choice. */
  readonly highlighted: number;
  /** The ticked choices, or in a list for one value, the choice that Enter would pick. */
  readonly selected: ReadonlySet<Choice>;
}

export class ChoiceList {
  /** Where the arrow keys have left the highlight. */
  #cursor: number;
  #ticked = new Set<Choice>();

  constructor(
    readonly question: Question,
    readonly choices: readonly Choice[],
  ) {
    // Enter alone must not mean yes.
    this.#cursor = question.kind === 'yes-no' ? choices.findIndex(({ value }) => value === false) : 0;
  }

  /** Handles any key but Enter, and returns the typed line as it is afterwards. */
  applyKey(line: Line, key: Key): Line {
    const text = textOf(line);
    const step = this.#stepFor(key, text);
    const isSpaceBar = key.name === 'text' && /^[ \u3000]+$/.test(key.text) && (!text || this.#ticked.size > 0);
    if (!step && !isSpaceBar) return applyKey(this.#startsOver(text, key) ? EMPTY_LINE : line, key);

    const { highlighted, selected } = this.state(text);
    this.#cursor = (highlighted + step + this.choices.length) % this.choices.length;
    if (this.question.several) {
      const choice = this.choices[this.#cursor]!;
      this.#ticked = new Set(selected);
      // Space toggles a choice, but never unticks one that the user has just searched for.
      if (isSpaceBar && (text || !this.#ticked.delete(choice))) this.#ticked.add(choice);
    }
    return EMPTY_LINE;
  }

  state(text: string): ListState {
    if (!this.question.several) {
      const choice = this.#single(text);
      return { highlighted: this.#indexFor(text), selected: new Set(choice && [choice]) };
    }
    const items = splitItems(text, this.question.separator);
    // A typed name shows as ticked once a separator follows it.
    const finished = splitItems(`${text}.`, this.question.separator).slice(0, -1);
    const typed = finished.flatMap((item) => findChoice(this.choices, item) ?? []);
    return { highlighted: this.#indexFor(items.at(-1) ?? ''), selected: new Set([...this.#ticked, ...typed]) };
  }

  /** What Enter picks. If `undefined`, the typed text is the reply. */
  pick(text: string): Picked | undefined {
    if (!this.question.several) {
      const choice = this.#single(text);
      return choice && new Picked(choice.value, choice.label);
    }
    if (this.#ticked.size === 0) return undefined;
    // A name that is typed in full is no stray letter, so it joins the ticked ones.
    const last = splitItems(text, this.question.separator).at(-1);
    const chosen = [...new Set([...this.state(text).selected, ...this.choices.filter(({ label }) => label === last)])];
    const values = chosen.map(({ value }) => value);
    return new Picked(values, chosen.map(({ label }) => label).join(', '));
  }

  #single(text: string): Choice | undefined {
    return text.trim() ? findChoice(this.choices, text) : this.choices[this.#cursor];
  }

  /** The index of the choice that `name` names, or else of the first that starts with it, or else the cursor. */
  #indexFor(name: string): number {
    const start = fold(name.trim());
    if (!start) return this.#cursor;
    const choice = findChoice(this.choices, name) ?? this.choices.find(({ label }) => fold(label).startsWith(start));
    return choice ? this.choices.indexOf(choice) : this.#cursor;
  }

  /** How far a key moves the highlight. Left and Right do so too, unless there is typed text to move through. */
  #stepFor({ name }: Key, text: string): number {
    const sideways = !text || this.question.kind === 'yes-no';
    if (name === 'up' || (sideways && name === 'left')) return -1;
    return name === 'down' || (sideways && name === 'right') ? 1 : 0;
  }

  /** At a yes-or-no question, `n` after `y` is a change of mind, and not the reply `yn`. */
  #startsOver(text: string, key: Key): boolean {
    if (this.question.kind !== 'yes-no' || key.name !== 'text' || !/^[yn]$/i.test(key.text)) return false;
    return findChoice(this.choices, text) !== undefined && findChoice(this.choices, text + key.text) === undefined;
  }
}
