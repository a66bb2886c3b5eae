// Hides the passwords in URLs, in every message and help text.

/** What stands in the place of a secret. */
export const HIDDEN = '***';

/** What can follow a colon in a URL without being a password: one hidden already, another URL, a port, or a tag and then a digest. */
const NOT_PASSWORD = String.raw`\*\*\*@|\/\/|\d+\/|\d+\?[^\s@]*=|[^\s@]*@sha\d+:`;
/** The start of a URL, up to the colon after a user's name. An IPv6 address and a Windows drive are not names. */
const USER = String.raw`((?::\/|\/\/)(?!\[|(?<=\/\/\/)[A-Za-z]:[\\/])[^\s:/]*:)(?!${NOT_PASSWORD})`;
const IN_QUERY = /([?&;](?:password|passwd|pwd)=)(?!\*\*\*)[^\s&;'"]+/gi;

/** Hides up to the last `@`, because people leave `/`, `#` and `@` unescaped in a password. */
function hideMatches(text: string, password: string): string {
  const inUser = text.includes('@') ? text.replace(new RegExp(`${USER}${password}@`, 'gs'), `$1${HIDDEN}@`) : text;
  return text.includes('=') ? inUser.replace(IN_QUERY, `$1${HIDDEN}`) : inUser;
}

/** Hides the password of each URL in a sentence. */
export function hidePasswords(text: string): string {
  return hideMatches(text, String.raw`\S{1,2000}`);
}

/** Hides the password in a text that may be one whole URL, so that the password may hold spaces. */
export function hidePasswordOfUrl(word: string): string {
  return hideMatches(word, '.{1,2000}');
}
