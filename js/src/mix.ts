// What the option `mix` is elsewhere. As a function, it brings SHA-256 only to those who import it.

import { parseDigest, wholeBytes } from "./digest.js";
import { checkNotHexText } from "./refusal.js";
import { sha256 } from "./sha256.js";
import type { Nameable } from "./types.js";

/**
 * The SHA-256 of a digest's bytes. Name that in place of the digest, and ids that begin alike, such
 * as public keys and UUIDv7, get unrelated names. Such a name does not lead back to the id.
 *
 * @example
 * pet.humanize(mix("017f22e2-79b0-7cc3-98c4-dc0c0c07398f"));
 */
export function mix(digest: Nameable): Uint8Array {
  const parsed = parseDigest(digest);
  checkNotHexText(parsed);
  return sha256(wholeBytes(parsed));
}
