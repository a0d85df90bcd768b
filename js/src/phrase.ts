// Lossless phrases: the digest's `clear` words, padding that marks its end, and a check word.
// docs/phrases.md specifies the format.

import { parseDigest, wholeBytes } from "./digest.js";
import { SayhashError } from "./error.js";
import { settingsOf, spell } from "./naming.js";
import { checkOptionNames } from "./options.js";
import { readWords } from "./reading/words.js";
import { fraction, sharedDigits } from "./rules/fraction.js";
import { CLEAR } from "./schemes/clear.js";
import type { Nameable, WordOptions } from "./types.js";

const MAX_BYTES = 64;
const WORD_BITS = 10;
/** A one bit after the last byte, so that 4 bytes and 5 do not share a phrase. */
const END_MARK = 0x80;
/** x^10 + x^3 + 1. It is primitive, so no two places in a phrase have the same weight. */
const POLYNOMIAL = 0x409;

/** Turns a whole digest of 1 to 64 bytes into words, the last of which checks the others. */
export function encode(digest: Nameable, options?: Pick<WordOptions, "separator">): string {
  checkPhraseOptions(options, "encode");
  const bytes = wholeBytes(parseDigest(digest));
  if (bytes.length < 1 || bytes.length > MAX_BYTES) {
    throw new SayhashError(
      `a phrase holds 1 to ${MAX_BYTES} bytes, not ${bytes.length}; encode a digest of the data`,
    );
  }
  const words = Math.floor((8 * bytes.length) / WORD_BITS) + 1;
  const settings = settingsOf(CLEAR, { separator: options?.separator, words, short: "pad" });
  const marked = [...bytes, END_MARK];
  const data = fraction({ bytes: marked, digits: 2 * marked.length }, settings);
  return spell([...data, checkWord(data)], settings);
}

/** Checks a phrase, and gives its digest in hex. It is as forgiving as `clear.reverse`. */
export function decode(phrase: string, options?: Pick<WordOptions, "separator">): string {
  checkPhraseOptions(options, "decode");
  const settings = settingsOf(CLEAR, options);
  const { indices } = readWords(phrase, settings);
  const length = bytesInPhrase(indices);
  if (length === undefined) {
    throw new SayhashError(
      "the phrase fails its check, so a word is wrong, missing, repeated or out of order; " +
        "compare it with its source",
    );
  }
  return sharedDigits(indices, settings.lists).slice(0, 2 * length);
}

/** How many bytes the words at these indices hold, if they pass the check. */
export function bytesInPhrase(indices: readonly number[]): number | undefined {
  const data = indices.slice(0, -1);
  // The end mark is the lowest one bit of the last data word.
  const last = data[data.length - 1] ?? 0;
  const padding = 32 - Math.clz32(last & -last);
  const length = (WORD_BITS * data.length - padding) / 8;
  const isWhole = last !== 0 && Number.isInteger(length) && length >= 1 && length <= MAX_BYTES;
  return isWhole && indices[data.length] === checkWord(data) ? length : undefined;
}

function checkPhraseOptions(options: unknown, owner: string): void {
  // The usual advice is a prepared namer, and phrases have none.
  if (typeof options === "number") {
    throw new SayhashError(
      `the options are ${options}; give an object. For \`map\`, use \`(it) => ${owner}(it)\``,
    );
  }
  checkOptionNames(options, ["separator"], owner);
}

/** A Reed–Solomon symbol over GF(2^10). Starting from 1 makes leading zero words count. */
function checkWord(data: readonly number[]): number {
  const timesX = (value: number): number => (value << 1) ^ ((value >> 9) * POLYNOMIAL);
  return timesX(data.reduce((sum, index) => timesX(sum) ^ index, 1));
}
