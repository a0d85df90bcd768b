// The rule of `classic` and `humanhash3`: each word is the XOR of its share of the bytes.

import type { ParsedDigest } from "../digest.js";
import { type Settings, tooShort } from "../naming.js";

/** Which word a byte belongs to. A result past the last word means the last word. */
type Sharing = (byte: number, bytes: number, words: number) => number;

export function fold(digest: ParsedDigest, { words, short }: Settings, wordOf: Sharing): number[] {
  // The originals ignore an unpaired last digit.
  const length = Math.floor(digest.digits / 2);
  if (length < words && short !== "pad" && (short === "error" || length === 0)) {
    throw tooShort(length, words, "byte", words);
  }
  const filled = Math.min(length, words);
  const indices: number[] = [];
  while (indices.length < (short === "pad" ? words : filled)) indices.push(0);
  for (let at = 0; at < length; at++) {
    indices[Math.min(wordOf(at, length, filled), filled - 1)] ^= digest.bytes[at];
  }
  return indices;
}
