import { callAll } from '../hooks/driver.js';
import type { HookContext } from '../model/context.js';
import type { Argument } from '../model/definitions.js';
import type { Note } from '../model/description.js';
import type { CommandModel } from '../model/records.js';
import type { Steps } from '../steps.js';

export type Notes = ReadonlyMap<Argument, readonly Note[]>;

/** What the plugins of `command` have to say about each argument. */
export function* notesOf(list: readonly Argument[], { plugins }: CommandModel, context: HookContext): Steps<Notes> {
  const notes = new Map<Argument, Note[]>();
  for (const argument of list)
    notes.set(argument, (yield* callAll(plugins, 'argumentNotes', argument, context)).flat());
  return notes;
}
