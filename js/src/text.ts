// Naming what is no digest. As a function, it brings SHA-256 only to those who import it.

import { isBytes } from "./digest.js";
import { SayhashError, show } from "./error.js";
import { sha256 } from "./sha256.js";
import type { Text } from "./types.js";
import { utf8 } from "./utf8.js";

/**
 * Any string, bytes or integer, to stand where a digest does. A string counts as its UTF-8, and an
 * integer as its decimal digits. twoten names that as it is, and the other schemes name its SHA-256.
 *
 * @example
 * pet.humanize(text("room 12")); // "prompt-boxfish-225"
 */
export function text(value: string | Uint8Array | number | bigint): Text {
  const isString = typeof value === "string" && !/\p{Surrogate}/u.test(value);
  if (!isString && !isBytes(value) && !Number.isSafeInteger(value) && typeof value !== "bigint") {
    throw new SayhashError(
      `the text is ${show(value)}; give a well-formed string, a Uint8Array, a safe integer or a bigint`,
    );
  }
  const textBytes = isBytes(value) ? new Uint8Array(value) : utf8(String(value));
  return { textBytes, textHash: sha256(textBytes) };
}
