// The digest before the present one is kept, so that two with one name do not pass for equal.

import type { HashedFile } from "./file.js";

export interface Entered {
  readonly hex: string;
  /** The file whose SHA-256 it is, if it came from one. */
  readonly file: HashedFile | undefined;
}

let latest: Entered | undefined;
let earlier: Entered | undefined;

/**
 * Notes `entered`, and gives the last digest before it that is surely another. `15af88a` and
 * `15af88a9` may be one digest, as a short id and its commit are, or as it grows while it is typed.
 */
export function digestBefore(entered: Entered): Entered | undefined {
  if (latest && differ(latest, entered)) [earlier, latest] = [latest, entered];
  else if (!latest || entered.hex.length >= latest.hex.length) latest = entered;
  return earlier && differ(earlier, entered) ? earlier : undefined;
}

function differ(first: Entered, second: Entered): boolean {
  return !first.hex.startsWith(second.hex) && !second.hex.startsWith(first.hex);
}
