// From what the caller gave to bytes.

import { attempt } from "./attempt.js";
import { SayhashError, counted, show, tagOf } from "./error.js";
import { MIN_ID_DIGITS, NAME_TEXT, type ParsedDigest, readHex } from "./hex.js";
import type { Text } from "./types.js";

/** Room for SHA-512 with a label, and a separator after each byte. */
const MAX_SPELLED_BYTES = 256;

/** The digits of a digest that is to get a name or a phrase. */
export function parseDigest(digest: unknown): ParsedDigest {
  const parsed = parseRecord(digest);
  if (typeof parsed.clue === "object") throw parsed.clue;
  return parsed;
}

/** The same for a search, which has to find the names that misspelled digests once got. */
export function parseRecord(digest: unknown): ParsedDigest {
  if (typeof digest === "string") return readHex(digest);
  const hash = (digest as Text | undefined)?.textHash;
  const bytes = hash ?? bytesOf(digest);
  if (bytes) return { bytes, digits: 2 * bytes.length, clue: hash ? undefined : clueIn(bytes) };
  throw new SayhashError(
    `the digest is ${show(digest)}; give a string of hex or a Uint8Array or ArrayBuffer. ${NAME_TEXT}`,
  );
}

/** The bytes of a digest that must not end in half of one. */
export function wholeBytes({ bytes, digits }: ParsedDigest): ParsedDigest["bytes"] {
  if (digits % 2 === 0) return bytes;
  const has = counted(digits, "hex digit");
  throw new SayhashError(
    `whole bytes are needed, but the digest has ${has}; add the missing digit`,
  );
}

/** `instanceof` alone would refuse an array from another frame, or from Jest's sandbox. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array")
    return value as Uint8Array;
  return tagOf(value) === "[object ArrayBuffer]" ? new Uint8Array(value as ArrayBuffer) : undefined;
}

/** Whether `bytes` are text. python/src/digest.rs has the same rule, with its odds. */
function clueIn(bytes: Uint8Array): ParsedDigest["clue"] {
  // A real digest seldom gets past the first few.
  for (let at = 0; at < Math.min(bytes.length, 32); at++) {
    const byte = bytes[at];
    if (byte > 126 || (byte < 32 && byte !== 9 && byte !== 10 && byte !== 13)) return undefined;
  }
  const text = String.fromCharCode(...bytes.subarray(0, MAX_SPELLED_BYTES));
  const isDigest = (it: string): boolean =>
    (attempt(() => readHex(it)) as ParsedDigest).digits >= MIN_ID_DIGITS;
  if (isDigest(text) || isDigest(text.trim().split(/\s/)[0])) return "hex text";
  return bytes.length > 16 || /^[\w .,:/@-]{16}$/.test(text) ? "text" : undefined;
}
