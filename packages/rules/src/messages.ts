// Every text that the rules show to a program's users. The English is the key under which a translation is looked up.
export const MESSAGES = {
  conflict: 'argument {argument}: not allowed with argument {other}',
  impliedConflict: 'argument {argument}: not allowed with argument {other}: they disagree about {disputed}',
  requires: 'argument {argument}: requires {required}',
  requiresButOverridden: 'argument {argument}: requires {required}, but {origin} says otherwise',
  requiredUnless: 'argument {argument}: required unless {alternatives} is given',

  // Values for the placeholders above.
  argumentFrom: '{argument} (from {origin})',
  impliedFrom: '{argument}, from {origin}',
  or: '{first} or {second}',

  // The labels of notes in help.
  requiredUnlessLabel: 'required unless',
  requiresLabel: 'requires',
  conflictsLabel: 'conflicts with',
  impliesLabel: 'implies',
} as const;
