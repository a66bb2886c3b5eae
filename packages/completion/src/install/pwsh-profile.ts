// The line in a PowerShell profile that loads a script beside it. Every other byte of the profile stays as it is.

const ENCODINGS = [
  { mark: 'fffe', encode: (text: string): Buffer => Buffer.from(text, 'utf16le') },
  { mark: 'feff', encode: (text: string): Buffer => Buffer.from(text, 'utf16le').swap16() },
  { mark: '', encode: (text: string): Buffer => Buffer.from(text, 'latin1') },
];

const LINE_END = '\\r\\n?|\\n';

export class Profile {
  readonly #bytes: Buffer;
  readonly #encode: (text: string) => Buffer;
  /** Right for ASCII, which is all that is looked for. Each character stands for a fixed number of bytes. */
  readonly #text: string;
  readonly #line: string;
  readonly #ours: RegExp;

  /** The name of `script` is a toIdentifier. Windows PowerShell's own `>` writes UTF-16. */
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
    this.#ours = new RegExp(
      `(?<=^|[\\r\\n]|^\ufeff|^\xef\xbb\xbf)[ \\t]*${line}(?:${LINE_END}|$)|(?:${LINE_END})${line}$`,
    );
  }

  /** Returns whether the line was missing. */
  addLine(): boolean {
    if (this.#ours.test(this.#text)) return false;
    if (this.#text.includes('# SIG # Begin signature block')) throw new Error('it is signed');
    const end = new RegExp(LINE_END).exec(this.#text)?.[0] ?? (process.platform === 'win32' ? '\r\n' : '\n');
    // A last line that has no end keeps none, so that removing gives back the same bytes.
    const added = /[^\r\n]$/.test(this.#text) ? end + this.#line : this.#line + end;
    const fs = process.getBuiltinModule('node:fs');
    fs.mkdirSync(this.path.slice(0, this.path.lastIndexOf('/')), { recursive: true });
    fs.appendFileSync(this.path, this.#encode(added));
    return true;
  }

  /** Returns whether the line was there. */
  removeLine(): boolean {
    const found = this.#ours.exec(this.#text);
    if (!found) return false;
    const fs = process.getBuiltinModule('node:fs');
    const width = this.#encode(' ').length;
    const [start, end] = [found.index * width, (found.index + found[0].length) * width];
    const kept = Buffer.concat([this.#bytes.subarray(0, start), this.#bytes.subarray(end)]);
    // Where scripts are forbidden, even an empty profile is an error at every start.
    if (kept.length === 0 && !fs.lstatSync(this.path).isSymbolicLink()) {
      fs.unlinkSync(this.path);
    } else {
      // In place, so that links stay links and a full disk loses nothing.
      fs.writeFileSync(this.path, kept, { flag: 'r+' });
      fs.truncateSync(this.path, kept.length);
    }
    return true;
  }
}
