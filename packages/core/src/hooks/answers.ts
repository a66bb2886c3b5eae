// Validates what each hook returns. A wrong answer is caught here, where the plugin that gave it is still known.
import type { Hooks } from '../model/hooks.js';
import { isWords } from '../model/plain-data.js';
import { isSpec } from '../model/spec.js';

export type HookName = Exclude<keyof Hooks, 'name'>;

type Fields = Record<string, unknown>;

/** For each hook: its answers in words, and a test for them. */
const FORMS: Partial<Record<HookName, [expected: string, fits: (answer: unknown) => boolean]>> = {
  beforeParse: ['an array of strings', isWords],
  resolveType: ['a spec', isSpec],
  resolveValue: ['{ value, source }', (answer) => typeof (answer as Fields)['source'] === 'string'],
  resolveCommand: [
    'a name, { words }, { run }',
    (answer) =>
      typeof answer === 'string' ||
      isWords((answer as Fields)['words']) ||
      typeof (answer as Fields)['run'] === 'function',
  ],
  resolveOption: ['{ words }, { nargs, take }', (answer) => isOptionAnswer(answer as Fields)],
  commandNames: ['an array of strings', isWords],
  formatError: ['text, { output }', isTextOrOutput],
  formatWarning: ['text, { output }', isTextOrOutput],
  translate: ['text', (answer) => typeof answer === 'string'],
  argumentNotes: ['an array of { label, text }', (answer) => Array.isArray(answer) && answer.every(isNote)],
  describe: ['a whole description', (answer) => Array.isArray((answer as Fields)['commands'])],
  beforeComplete: ['a whole request', (answer) => (answer as Fields)['flags'] instanceof Map],
  formatHelp: [
    'a whole help document, text',
    (answer) => typeof answer === 'string' || Array.isArray((answer as Fields)['sections']),
  ],
  complete: ['candidates', (answer) => typeof answer === 'object' && Symbol.iterator in answer!],
};

function isTextOrOutput(answer: unknown): boolean {
  return typeof answer === 'string' || typeof (answer as Fields)['output'] === 'string';
}

function isOptionAnswer({ words, nargs, take }: Fields): boolean {
  return (
    isWords(words) || typeof words === 'function' || ((nargs === 0 || nargs === '?') && typeof take === 'function')
  );
}

function isNote(note: Fields | undefined): boolean {
  return typeof note?.['label'] === 'string' && typeof note['text'] === 'string';
}

/** Gives a hook's answer, or `undefined` if it has none. Throws if the answer has the wrong form. */
export function checkAnswer<Answer>(hook: HookName, answer: Answer): Exclude<Answer, void | null> | undefined {
  if (answer === undefined || answer === null) return undefined;
  const [expected, fits] = FORMS[hook] ?? [];
  if (fits?.(answer) === false) throw new Error(`it must return ${expected} or nothing`);
  return answer as Exclude<Answer, void | null>;
}
