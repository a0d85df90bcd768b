// The build copies what this imports into the package, which therefore has no dependencies.

import { sha256 as hash } from "@noble/hashes/sha2.js";

export function sha256(bytes: ArrayLike<number>): Uint8Array {
  return hash(new Uint8Array(bytes));
}
