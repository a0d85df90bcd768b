// The rule of `clear` and `pet`: the digest as a binary fraction, in the bases of the lists' sizes.

import { SayhashError } from "../error.js";
import type { ParsedDigest } from "../hex.js";
import { type Settings, digitsIn, listAt, tooShort } from "../naming.js";
import type { SizeRange, Wordlist } from "../wordlist.js";

export const FRACTION_SIZES: SizeRange = [16, 65_536];
/** The longest digest that Rust multiplies out. */
export const MAX_MULTIPLIED_DIGITS = 256;

export function fraction(digest: ParsedDigest, settings: Settings): number[] {
  const { lists, words, short } = settings;
  const indices = lists.every(hasBinarySize)
    ? takeBits(digest, settings)
    : multiplyOut(digest, settings);
  if (indices.length === words || (short === "keep" && indices.length > 0)) return indices;
  throw tooShort(digest.digits, digitsIn(lists, words), "hex digit", words);
}

function hasBinarySize({ length }: Wordlist): boolean {
  return (length & (length - 1)) === 0;
}

/** With sizes that are powers of two, each word is just the next bits. Stops when they run out. */
function takeBits({ bytes, digits }: ParsedDigest, { lists, words, short }: Settings): number[] {
  const indices: number[] = [];
  let start = 0;
  while (indices.length < words) {
    const size = listAt(lists, indices.length).length;
    const width = 31 - Math.clz32(size);
    if (start + width > 4 * digits && short !== "pad") break;
    // A word of up to 16 bits lies within three bytes. One past the end shifts to zero.
    const at = start >> 3;
    const window = (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
    indices.push((window >> (24 - (start % 8) - width)) & (size - 1));
    start += width;
  }
  return indices;
}

/**
 * Multiplying the fraction by a size brings the next index before the point. Stops when there are
 * more names than digests of this length.
 */
function multiplyOut({ bytes, digits }: ParsedDigest, { lists, words, short }: Settings): number[] {
  if (digits > MAX_MULTIPLIED_DIGITS) {
    throw new SayhashError(
      `the digest has ${digits} hex digits, but a list whose size is not a power of two takes ` +
        `at most ${MAX_MULTIPLIED_DIGITS}; shorten the digest`,
    );
  }
  const digestCount = 1n << BigInt(4 * digits);
  const rest = Array.from(bytes);
  const indices: number[] = [];
  let nameCount = 1n;
  while (indices.length < words) {
    const size = listAt(lists, indices.length).length;
    if (short !== "pad") nameCount *= BigInt(size);
    if (nameCount > digestCount) break;
    let carry = 0;
    for (let at = rest.length - 1; at >= 0; at--) {
      const product = rest[at] * size + carry;
      rest[at] = product & 0xff;
      carry = product >> 8;
    }
    indices.push(carry);
  }
  return indices;
}

/** How many names have so many words. */
export function nameCountOf(lists: readonly Wordlist[], words: number): number {
  let count = 1;
  for (let place = 0; place < words; place++) count *= listAt(lists, place).length;
  return count;
}

/**
 * The first `digits` of the lowest and the highest fraction with these indices: the rule, backwards.
 * For `whole` digests, the lowest is rounded up, since the digits of a lower one would have another name.
 */
export function endsOf(
  indices: readonly number[],
  lists: readonly Wordlist[],
  digits: number,
  whole = false,
): string[] {
  // The place of the name among all those of as many words, and how many they are.
  let [rank, nameCount] = [0n, 1n];
  indices.forEach((index, place) => {
    const size = BigInt(listAt(lists, place).length);
    [rank, nameCount] = [rank * size + BigInt(index), nameCount * size];
  });
  const scale = 1n << BigInt(4 * digits);
  return [rank * scale + (whole ? nameCount - 1n : 0n), (rank + 1n) * scale - 1n].map((bound) =>
    (bound / nameCount).toString(16).padStart(digits, "0"),
  );
}

/** The hex digits that every fraction with these indices begins with. */
export function sharedDigits(indices: readonly number[], lists: readonly Wordlist[]): string {
  // A word holds at most 16 bits, so no further digit can be shared.
  const [lowest, highest] = endsOf(indices, lists, 4 * indices.length);
  let shared = 0;
  while (shared < lowest.length && lowest[shared] === highest[shared]) shared++;
  return lowest.slice(0, shared);
}
