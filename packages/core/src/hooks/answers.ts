// What each hook may return. A wrong answer is caught here, where its plugin is still known.
import type { Hooks } from '../model/hooks.js';
import { isSpec } from '../model/spec.js';

export type HookName = Exclude<keyof Hooks, 'name'>;

type Fields = Record<string, unknown>;

const FORMS: Record<HookName, [expected: string, fits: (answer: unknown) => boolean]> = {
  beforeParse: ['an array of strings', isWords],
  resolveType: ['a spec', isSpec],
  resolveValue: ['{ value, source }', (answer) => typeof (answer as Fields)['source'] === 'string'],
  afterParse: ['anything', () => true],
  formatHelp: [
    'a whole help document, text',
    (answer) => typeof answer === 'string' || Array.isArray((answer as Fields)['sections']),
  ],
  complete: ['candidates', (answer) => typeof answer === 'object' && Symbol.iterator in answer!],
};

export function isWords(value: unknown): value is readonly string[] {
  return Array.isArray(value) && value.every((word) => typeof word === 'string');
}

export function checkAnswer(hook: HookName, answer: unknown): void {
  const [expected, fits] = FORMS[hook];
  if (!fits(answer)) throw new Error(`it must return ${expected} or nothing`);
}
