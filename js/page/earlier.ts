// The digest before the present one is kept, so that two with one name do not pass for equal.

import type { ParsedDigest } from "../src/hex.js";
import type { HashedFile } from "./file.js";

export interface Entered {
  readonly hex: string;
  readonly clue: ParsedDigest["clue"];
  /** The file whose SHA-256 it is, if it came from one. */
  readonly file: HashedFile | undefined;
}

let latest: Entered | undefined;
let earlier: Entered | undefined;
/** What was last in the field, and whether it has been replaced or emptied since `latest`. */
let [last, isNew] = ["", false];

/**
 * Notes `entered`, and gives the last digest before it that is surely another. `15af88a` and
 * `15af88a9` may be one digest, as a short id and its commit are, or as it grows while it is typed.
 * `7528880b`, a backspace and `a` is one digest too, with a typo that was mended.
 */
export function digestBefore(entered: Entered): Entered | undefined {
  isNew ||= entered.hex.length <= 1 || !isOneKeyApart(last, entered.hex);
  last = entered.hex;
  if (latest && isNew && differ(latest, entered)) earlier = latest;
  if (!latest || differ(latest, entered) || last.length >= latest.hex.length) {
    [latest, isNew] = [entered, false];
  }
  return earlier && differ(earlier, entered) ? earlier : undefined;
}

/** Whether adding or deleting at most one digit makes one of the other. */
function isOneKeyApart(first: string, second: string): boolean {
  const [short, long] = first.length < second.length ? [first, second] : [second, first];
  return (
    short === long || [...long].some((_, at) => long.slice(0, at) + long.slice(at + 1) === short)
  );
}

function differ(first: Entered, second: Entered): boolean {
  return !first.hex.startsWith(second.hex) && !second.hex.startsWith(first.hex);
}
