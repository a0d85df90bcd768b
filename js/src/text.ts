// Naming what is no digest. As functions, these bring SHA-256 only to those who import them.

import { bytesOf } from "./digest.js";
import { SayhashError, show } from "./error.js";
import { readHex } from "./hex.js";
import { sha256 } from "./sha256.js";
import type { Text } from "./types.js";
import { utf8 } from "./utf8.js";

type Id = string | Uint8Array | ArrayBuffer | number | bigint;

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

/**
 * The 32 bytes to name, store and search for an id that is no hash: a UUID, an integer, a string or
 * bytes. `42` and `"42"` have one digest, and so has a UUID in either letter case.
 *
 * @example
 * pet.humanize(digestOf(42)); // "intrepid-fantail-192"
 */
export function digestOf(id: Id): Uint8Array {
  return sha256(typeof id === "string" && UUID.test(id) ? readHex(id).bytes : dataOf(id, "the id"));
}

/**
 * Any string, bytes or integer, to stand where a digest does. A string counts as its UTF-8, and an
 * integer as its decimal digits. twoten names that as it is, and the other schemes name its SHA-256.
 *
 * @example
 * pet.humanize(text("room 12")); // "prompt-boxfish-225"
 */
export function text(value: Id): Text {
  const textBytes = new Uint8Array(dataOf(value, "the text"));
  return { textBytes, textHash: sha256(textBytes) };
}

function dataOf(value: Id, what: string): Uint8Array {
  const isString = typeof value === "string" && !/\p{Surrogate}/u.test(value);
  const hasText = isString || Number.isSafeInteger(value) || typeof value === "bigint";
  const data = hasText ? utf8(`${value as string | number | bigint}`) : bytesOf(value);
  if (data) return data;
  throw new SayhashError(
    `${what} is ${show(value)}; give a well-formed string, a Uint8Array, a safe integer or a bigint`,
  );
}
