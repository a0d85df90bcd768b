// The rule of `classic` and `humanhash3`: each word is the XOR of its share of the bytes.

import type { ParsedDigest } from "../hex.js";
import { type Settings, tooShort } from "../naming.js";

/** How many of so many bytes go to each of so many words. The last word takes what is left. */
type Sharing = (bytes: number, words: number) => number;

export function fold(digest: ParsedDigest, { words, short }: Settings, shareOf: Sharing): number[] {
  // The originals ignore an unpaired last digit.
  const length = digest.digits >> 1;
  if (length < words && short !== "pad" && (short === "error" || length === 0)) {
    throw tooShort(length, words, "byte", words);
  }
  const count = short === "pad" ? words : Math.min(length, words);
  const share = length < words ? 1 : shareOf(length, words);
  const indices = new Array<number>(count);
  for (let word = 0, at = 0; word < count; word++) {
    const isLast = word === count - 1;
    let index = 0;
    // In floating point, comparing `at` with a product would give other names.
    while (at < length && (isLast || at / share < word + 1)) index ^= digest.bytes[at++];
    indices[word] = index;
  }
  return indices;
}
