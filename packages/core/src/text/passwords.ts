/** What stands in the place of a secret. */
export const HIDDEN = '***';

// People leave `/`, `#` and `@` unescaped in a password, so it runs to the last `@`. But `:4873/@scope` is a port.
const USER = String.raw`((?::\/|\/\/)[^\s:/]*:)(?!\/\/|\d+\/(?:[^\s@]*\/)?@)`;
const IN_QUERY = /([?&;](?:password|passwd|pwd)=)[^\s&;'"]+/gi;

function hideMatches(text: string, password: string): string {
  const inUser = text.includes('@') ? text.replace(new RegExp(`${USER}${password}@`, 'gs'), `$1${HIDDEN}@`) : text;
  return text.includes('=') ? inUser.replace(IN_QUERY, `$1${HIDDEN}`) : inUser;
}

/** Hides the password of each URL in a sentence. */
export function hidePasswords(text: string): string {
  return hideMatches(text, String.raw`\S{1,2000}`);
}

/** For a text that may be one URL, whose password may then hold spaces. */
export function hidePasswordOfUrl(word: string): string {
  return hideMatches(word, '.{1,2000}');
}
