// Finds a file's encoding from its byte-order mark, and detects UTF-16 and UTF-32 that have no mark, which would
// otherwise be misread as UTF-8. `head` is the start of the file, and `given` is the encoding that the program asked
// for.

const BYTE_ORDER_MARKS: readonly (readonly [encoding: string, mark: readonly number[]])[] = [
  // This comes before UTF-16LE's mark, which is its first half.
  ['utf-32', [0xff, 0xfe, 0, 0]],
  ['utf-32', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

const MIN_SAMPLE_BYTES = 8;
const MAX_SAMPLE_BYTES = 512;
const [LINE_FEED, CARRIAGE_RETURN, SPACE] = [0x0a, 0x0d, 0x20];

/**
 * Whether `head` is too short to tell the encoding. Ordinary text never is, so that a pipe's first line is not delayed.
 */
export function needsMoreBytes(head: Uint8Array, given: string | undefined): boolean {
  if (BYTE_ORDER_MARKS.some(([, mark]) => head.length < mark.length && startsWith(mark, head))) return true;
  if (given !== undefined || head.length >= MIN_SAMPLE_BYTES) return false;
  if (head.includes(LINE_FEED) || head.includes(CARRIAGE_RETURN)) return false;
  return head.length < 2 || head.some(isAlphabetHighByte);
}

/**
 * Returns the file's encoding, and the length of its byte-order mark. Throws on UTF-32, and on UTF-16 without a mark.
 * `isWhole` says that `head` is the whole file.
 */
export function detectEncoding(head: Uint8Array, given: string | undefined, isWhole: boolean): [string, number] {
  const [marked, mark = []] = BYTE_ORDER_MARKS.find(([, mark]) => startsWith(head, mark)) ?? [];
  const declared = marked ?? given;
  const sample = head.subarray(0, MAX_SAMPLE_BYTES);
  const mayBeWide = (size: number): boolean => declared === undefined && !(isWhole && head.length % size > 0);
  if (marked === 'utf-32' || (mayBeWide(4) && inEitherOrder(sample, 4).some(isUtf32))) {
    throw new Error('UTF-32 is not supported; convert the file to UTF-8');
  }
  if (mayBeWide(2) && inEitherOrder(sample, 2).some(isUtf16)) {
    throw new Error('looks like UTF-16 without a byte-order mark; convert the file to UTF-8');
  }
  return [declared ?? 'utf-8', mark.length];
}

function startsWith(bytes: ArrayLike<number>, start: Iterable<number>): boolean {
  return [...start].every((byte, index) => bytes[index] === byte);
}

/** Reads the bytes as code units of `size` bytes, twice: little-endian, and big-endian. */
function inEitherOrder(bytes: Uint8Array, size: 2 | 4): number[][] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return [true, false].map((little) =>
    Array.from({ length: Math.floor(bytes.length / size) }, (_, index) =>
      size === 2 ? view.getUint16(index * 2, little) : view.getUint32(index * 4, little),
    ),
  );
}

/** Whether every unit is in the first four planes of Unicode, as all real text is. */
function isUtf32(units: readonly number[]): boolean {
  return units.length > 0 && units.every((unit) => unit >= 0x09 && unit < 0x40000);
}

/**
 * Whether the units look like UTF-16 text. A zero unit rules that out: it is a run of NULs, as crashes leave in logs.
 */
function isUtf16(units: readonly number[]): boolean {
  if (units.includes(0)) return false;
  if (units.filter((unit) => isAlphabetHighByte(unit >> 8)).length > units.length / 2) return true;
  // Other scripts, such as Chinese, are recognised by the NUL byte beside each space and line feed.
  const withBlankByte = units.filter((unit) => isBlank(unit >> 8) || isBlank(unit & 0xff));
  return withBlankByte.length > 0 && withBlankByte.filter(isBlank).length >= 0.75 * withBlankByte.length;
}

/**
 * Whether this is the high byte of Latin, Greek, Cyrillic, Hebrew, Arabic, Thai or the like, and rare in UTF-8 text.
 */
function isAlphabetHighByte(byte: number): boolean {
  return byte === 0 || (byte >= 0x03 && byte <= 0x06) || (byte >= 0x0e && byte <= 0x17);
}

function isBlank(code: number): boolean {
  return code === LINE_FEED || code === SPACE;
}
