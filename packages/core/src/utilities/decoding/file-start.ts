// What the first bytes of a file say about its encoding.

const BYTE_ORDER_MARKS: readonly (readonly [encoding: string, mark: readonly number[]])[] = [
  // Before UTF-16's, which it starts with.
  ['utf-32', [0xff, 0xfe, 0, 0]],
  ['utf-32', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

const FEWEST_TO_JUDGE = 8;
const MOST_TO_JUDGE = 512;
const [LINE_FEED, CARRIAGE_RETURN, SPACE] = [0x0a, 0x0d, 0x20];

/** Ordinary text never waits for more, since a pipe's first line may be all that comes for a while. */
export function isTooShortToJudge(head: Uint8Array, given: string | undefined): boolean {
  if (BYTE_ORDER_MARKS.some(([, mark]) => head.length < mark.length && startsWith(mark, head))) return true;
  if (given !== undefined || head.length >= FEWEST_TO_JUDGE) return false;
  if (head.includes(LINE_FEED) || head.includes(CARRIAGE_RETURN)) return false;
  return head.length < 2 || head.some(isAlphabetPage);
}

/** The encoding of a file, and the length of its mark. Refuses those that would be misread as UTF-8. */
export function encodingOf(head: Uint8Array, given: string | undefined, isWhole: boolean): [string, number] {
  const [marked, mark = []] = BYTE_ORDER_MARKS.find(([, mark]) => startsWith(head, mark)) ?? [];
  const declared = marked ?? given;
  const sample = head.subarray(0, MOST_TO_JUDGE);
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

/** The bytes as numbers of `size` bytes each: little-endian, and big-endian. */
function inEitherOrder(bytes: Uint8Array, size: 2 | 4): number[][] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return [true, false].map((little) =>
    Array.from({ length: Math.floor(bytes.length / size) }, (_, index) =>
      size === 2 ? view.getUint16(index * 2, little) : view.getUint32(index * 4, little),
    ),
  );
}

/** All text is in the first four planes of Unicode. */
function isUtf32(units: readonly number[]): boolean {
  return units.length > 0 && units.every((unit) => unit >= 0x09 && unit < 0x40000);
}

/** A stray NUL is no sign of UTF-16, and a run of them is a sign against it: crashes leave those in logs. */
function isUtf16(units: readonly number[]): boolean {
  if (units.includes(0)) return false;
  if (units.filter((unit) => isAlphabetPage(unit >> 8)).length > units.length / 2) return true;
  // Other scripts, such as Chinese, are known by the NUL beside their spaces and line ends.
  const withBlankByte = units.filter((unit) => isBlank(unit >> 8) || isBlank(unit & 0xff));
  return withBlankByte.length > 0 && withBlankByte.filter(isBlank).length >= 0.75 * withBlankByte.length;
}

/** The high byte of Latin, Greek, Cyrillic, Hebrew, Arabic, Thai and others, where UTF-8 text has no use for it. */
function isAlphabetPage(byte: number): boolean {
  return byte === 0 || (byte >= 0x03 && byte <= 0x06) || (byte >= 0x0e && byte <= 0x17);
}

function isBlank(code: number): boolean {
  return code === LINE_FEED || code === SPACE;
}
