// Adds and removes the line in a PowerShell profile that loads our script. Every other byte of the profile stays as it
// is, whatever its encoding.
import { MESSAGES } from '../messages.js';

/** By byte order mark. Windows PowerShell's `>` writes UTF-16. Latin-1 stands for any encoding that extends ASCII. */
const ENCODINGS = [
  { mark: 'fffe', encode: (text: string): Buffer => Buffer.from(text, 'utf16le') },
  { mark: 'feff', encode: (text: string): Buffer => Buffer.from(text, 'utf16le').swap16() },
  { mark: '', encode: (text: string): Buffer => Buffer.from(text, 'latin1') },
];

const LINE_END = '\\r\\n?|\\n';

export class Profile {
  readonly #bytes: Buffer;
  readonly #encode: (text: string) => Buffer;
  /** The profile with a fixed number of bytes to each character. Only its ASCII is decoded correctly, which is enough. */
  readonly #text: string;
  readonly #line: string;
  /** Matches our line, unless it is commented out, together with one line break. */
  readonly #linePattern: RegExp;

  /** Reads the profile at `path`, if it exists. `script` is in the same folder, and its name needs no escaping. */
  constructor(
    readonly path: string,
    script: string,
  ) {
    const fs = process.getBuiltinModule('node:fs');
    const bytes = (this.#bytes = fs.existsSync(path) ? fs.readFileSync(path) : Buffer.alloc(0));
    const { mark, encode } = ENCODINGS.find((each) => bytes.toString('hex', 0, 2).startsWith(each.mark))!;
    const units = Buffer.from(bytes.subarray(0, bytes.length & ~1));
    this.#text = mark ? (mark === 'feff' ? units.swap16() : units).toString('utf16le') : bytes.toString('latin1');
    this.#encode = encode;
    const beside = `"$PSScriptRoot${script.slice(script.lastIndexOf('/'))}"`;
    this.#line = `if (Test-Path -LiteralPath ${beside}) { . ${beside} }`;
    const line = this.#line.replace(/[$.(){}]/g, '\\$&');
    this.#linePattern = new RegExp(
      `(?<=^|[\\r\\n]|^\ufeff|^\xef\xbb\xbf)[ \\t]*${line}(?:${LINE_END}|$)|(?:${LINE_END})${line}$`,
    );
  }

  /** Appends the line unless it is there. Returns whether it changed the file. */
  addLine(): boolean {
    if (this.#linePattern.test(this.#text)) return false;
    if (this.#text.includes('# SIG # Begin signature block')) throw new Error(MESSAGES.signedProfile);
    const end = new RegExp(LINE_END).exec(this.#text)?.[0] ?? (process.platform === 'win32' ? '\r\n' : '\n');
    // If the file does not end in a line break, it still will not, so that removing the line restores the same bytes.
    const added = /[^\r\n]$/.test(this.#text) ? end + this.#line : this.#line + end;
    const fs = process.getBuiltinModule('node:fs');
    fs.mkdirSync(this.path.slice(0, this.path.lastIndexOf('/')), { recursive: true });
    fs.appendFileSync(this.path, this.#encode(added));
    return true;
  }

  /** Removes the line if it is there. Returns whether it changed the file. */
  removeLine(): boolean {
    const found = this.#linePattern.exec(this.#text);
    if (!found) return false;
    const fs = process.getBuiltinModule('node:fs');
    const width = this.#encode(' ').length;
    const [start, end] = [found.index * width, (found.index + found[0].length) * width];
    const kept = Buffer.concat([this.#bytes.subarray(0, start), this.#bytes.subarray(end)]);
    // Delete an empty profile: where the execution policy forbids scripts, even that is an error at every start.
    if (kept.length === 0 && !fs.lstatSync(this.path).isSymbolicLink()) {
      fs.unlinkSync(this.path);
    } else {
      // Overwrite in place, so that a link stays a link and a full disk loses nothing.
      fs.writeFileSync(this.path, kept, { flag: 'r+' });
      fs.truncateSync(this.path, kept.length);
    }
    return true;
  }
}
