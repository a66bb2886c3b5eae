// From an enum's name to its flag, once for the program and once for the compiler. The two must agree.

/** `LogLevel` and `LOG_LEVEL` give `log-level`, and `HTTPMethod` gives `http-method`. */
export function flagName(name: string): string {
  const characters = [...name];
  const words = characters.map((character, index) => {
    if (character === '_') return '-';
    return startsWord(characters[index - 1] ?? '_', character, characters[index + 1] ?? '')
      ? `-${character}`
      : character;
  });
  return words.join('').toLowerCase();
}

function startsWord(before: string, character: string, after: string): boolean {
  const isUpper = (letter: string): boolean => letter !== letter.toLowerCase();
  return before !== '_' && isUpper(character) && (!isUpper(before) || after !== after.toUpperCase());
}

export type FlagName<Name, Before = '_', Done extends string = ''> = Name extends `${infer Character}${infer Rest}`
  ? FlagName<Rest, Character, `${Done}${Dash<Before, Character, Rest>}${Character extends '_' ? '-' : Character}`>
  : string extends Name
    ? string
    : Lowercase<Done>;

type IsUpper<Letter> = Letter extends Lowercase<Letter & string> ? false : true;
type StartsLower<Text> = Text extends Capitalize<Text & string> ? false : true;

type Dash<Before, Character, Rest> = Before extends '_'
  ? ''
  : [IsUpper<Character>, IsUpper<Before>, StartsLower<Rest>] extends [true, false, boolean] | [true, true, true]
    ? '-'
    : '';
