// Refuses flags that are written as commander has them, and says what to write instead.

/** The type of an adder's `this`, where it cannot disturb inference. A table, since a name may be a type parameter. */
export type Spelt<A, B, C, D> = Advice[Habit<A>] & Advice[Habit<B>] & Advice[Habit<C>] & Advice[Habit<D>];

interface Advice {
  none: unknown;
  joined: { write: "each flag by itself: ('-v', '--verbose')" };
  value: { write: "the flag without its value: addOptional('--port', { metavar: 'N' })" };
  help: { write: "the help as an option: ('--verbose', { help: 'print more' })" };
}

type Habit<Name> = Name extends unknown ? (string extends Name ? 'none' : HabitIn<Name>) : never;

type HabitIn<Name> = Name extends `-${string}${',' | '|' | ' '}-${string}`
  ? 'joined'
  : Name extends `-${string}${' ' | '='}${'<' | '['}${string}`
    ? 'value'
    : Name extends `${string} ${string}`
      ? 'help'
      : 'none';
