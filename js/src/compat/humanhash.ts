// Stands in for npm's humanhash 1.0.4. It gives the same names for the same calls, so it keeps the
// original's quirks and checks no more than the original does.

import { digitAt } from "../hex.js";
import { LISTS } from "../tables/classic.js";
import { randomUuid, timeUuid } from "./uuid.js";

/** The original's hashers share one default list too. A copy keeps changes to it out of `classic`. */
const DEFAULT_WORDLIST = /* @__PURE__ */ LISTS[0].slice();

/** Turns hex digests into names such as `three-georgia-xray-jig`. */
class HumanHasher {
  /** The word for each value of a byte. */
  wordlist: string[];

  /** Takes a list of exactly 256 words, or else uses that of `classic`. */
  constructor(wordlist: readonly string[] = DEFAULT_WORDLIST) {
    if (wordlist.length !== 256) throw new Error("Wordlist must have exactly 256 items");
    this.wordlist = wordlist as string[];
  }

  /** Names any string, which is read as pairs of hex digits. An unpaired last digit is a byte. */
  humanize(hexdigest: string, words = 4, separator = "-"): string {
    const indices = this._compress(readPairs(hexdigest), words);
    return indices.map((index) => this.wordlist[index]).join(separator);
  }

  /** Makes a UUID without dashes, and names it. Any `version` but 4 gives a time-based one. */
  uuid(words = 4, separator = "-", version = 4): { humanhash: string; uuid: string } {
    // The original takes the string "4" as well.
    const uuid = Number(version) === 4 ? randomUuid() : timeUuid();
    return { humanhash: this.humanize(uuid, words, separator), uuid };
  }

  /** Folds `bytes` into `target` values by XOR. The last takes the remainder. */
  _compress(bytes: readonly number[], target: number): number[] {
    if (target > bytes.length) throw new Error("Fewer input bytes than requested output");
    const share = (bytes.length / target) | 0;
    if (share < 1) throw new TypeError(`the number of words is ${target}; give 1 or more`);

    const shared = share * target;
    const values: number[] = [];
    for (let start = 0; start < shared; start += share) {
      // A share of one keeps its value even if that is NaN, which then names no word.
      values.push(xorOnto(bytes[start], bytes, start + 1, start + share));
    }
    const last = values.length - 1;
    values[last] = xorOnto(values[last], bytes, Math.floor(shared), bytes.length);
    return values;
  }
}

function xorOnto(value: number, bytes: readonly number[], start: number, end: number): number {
  for (let at = start; at < Math.min(end, bytes.length); at++) value ^= bytes[at];
  return value;
}

/** Pairs up the characters of each line, and gives what `parseInt` makes of each pair. */
function readPairs(digest: unknown): number[] {
  const text = digest instanceof String ? digest.valueOf() : digest;
  if (typeof text !== "string") {
    throw new TypeError("the digest is not a string; give its hex digits");
  }
  const values: number[] = [];
  for (let at = 0; at < text.length;) {
    const high = digitAt(text, at);
    const low = digitAt(text, at + 1);
    if (high >= 0 && low >= 0) {
      values.push((high << 4) | low);
      at += 2;
    } else if (isLineBreak(text[at])) {
      at += 1;
    } else {
      // The original pairs nothing with a line break, but `parseInt` ignores one in second place.
      values.push(parseInt(text.slice(at, at + 2), 16));
      at += 2;
    }
  }
  if (values.length === 0) throw new TypeError("the digest is empty; give its hex digits");
  return values;
}

function isLineBreak(character: string): boolean {
  return "\n\r\u2028\u2029".includes(character);
}

export default HumanHasher;
