// A loader gives only a number's value, so the digits that were written for it are looked up in the file's text.

export interface Spellings {
  /** The ways in which the file may have written a number that it gives for `key`. */
  ofValue(value: number, key: string): readonly string[];
  /** The same for a key that a loader may have taken for a number, as YAML's does in `3.10: a`. */
  ofKey(key: string): readonly string[];
}

/** Our JSON reader keeps the digits itself. */
export const AS_PRINTED: Spellings = { ofValue: (value) => [String(value)], ofKey: () => [] };

const COMMENT = /(?<![^\s,[\]])(?:#|\/\/).*/;
const QUOTED = /(?<![\w\\])(?:".*?(?<![^\\]\\)"|'.*?')/;
const BARE = /[^\s,:=#"'[\]{}]+/;
const TOKEN = new RegExp(`${COMMENT.source}|(${QUOTED.source}|${BARE.source})(?:[ \\t]*(=|:\\s?))?`, 'g');
const NUMBER = /^(?:0x[\da-f]+|0o[0-7]+|0b[01]+|[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)$/i;

type Index = Map<string, Set<string>>;

interface Numbers {
  /** By value, and by the key that they follow and their value. */
  readonly values: Index;
  readonly keys: Index;
  /** Keys that take values from elsewhere in the file. */
  readonly withAliases: Set<string>;
}

export function spellingsIn(text: string): Spellings {
  let numbers: Numbers | undefined;
  return {
    ofValue(value, key) {
      const { values, withAliases } = (numbers ??= indexNumbers(text));
      const own = withAliases.has(key) ? undefined : values.get(`${key} ${value}`);
      return [...(own ?? values.get(`${value}`) ?? [])];
    },
    ofKey: (key) => (Number.isNaN(Number(key)) ? [] : [...((numbers ??= indexNumbers(text)).keys.get(key) ?? [])]),
  };
}

function indexNumbers(text: string): Numbers {
  const numbers: Numbers = { values: new Map(), keys: new Map(), withAliases: new Set() };
  let key = '';
  /** What follows the file's first key tells its syntax, so that `a=1` and `host:80` are no keys in YAML. */
  let firstMark: string | undefined;
  for (const [, word, mark] of text.matchAll(TOKEN)) {
    if (word === undefined) continue;
    const isQuoted = /^["']/.test(word);
    firstMark ??= mark;
    if (mark && mark[0] === firstMark![0] && (isQuoted || mark.length >= firstMark!.length)) {
      key = isQuoted ? word.slice(1, -1) : mark === '=' ? word.split('.').at(-1)! : word;
      if (NUMBER.test(key)) add(numbers.keys, isQuoted || mark === '=' ? key : String(Number(key)), key);
    } else if (word.startsWith('*')) {
      numbers.withAliases.add(key);
    } else {
      const written = word.replace(/(?<=[\da-f])_/gi, '');
      if (!NUMBER.test(written)) continue;
      for (const entry of [`${Number(written)}`, `${key} ${Number(written)}`]) add(numbers.values, entry, written);
    }
  }
  return numbers;
}

function add(index: Index, entry: string, written: string): void {
  index.set(entry, (index.get(entry) ?? new Set<string>()).add(written));
}
