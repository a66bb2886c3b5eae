// Turns an enum's name into its flag. This is written twice, as a function and as a type, so that the compiler knows
// the key that the result will have. The two must agree.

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

/** A capital starts a word after a small letter, and also as the last of several capitals: the `M` of `HTTPMethod`. */
function startsWord(before: string, character: string, after: string): boolean {
  const isUpper = (letter: string): boolean => letter !== letter.toLowerCase();
  return before !== '_' && isUpper(character) && (!isUpper(before) || after !== after.toUpperCase());
}

/** `flagName` as a type. It takes one character at a time: `Before` is the previous one, and `Done` the output so far. */
export type FlagName<Name, Before = '_', Done extends string = ''> = Name extends `${infer Character}${infer Rest}`
  ? FlagName<Rest, Character, `${Done}${Dash<Before, Character, Rest>}${Character extends '_' ? '-' : Character}`>
  : string extends Name
    ? string
    : Lowercase<Done>;

type IsUpper<Letter> = Letter extends Lowercase<Letter & string> ? false : true;
type StartsLower<Text> = Text extends Capitalize<Text & string> ? false : true;

/** `startsWord` as a type: the dash that goes before `Character`, or nothing. */
type Dash<Before, Character, Rest> = Before extends '_'
  ? ''
  : [IsUpper<Character>, IsUpper<Before>, StartsLower<Rest>] extends [true, false, boolean] | [true, true, true]
    ? '-'
    : '';
