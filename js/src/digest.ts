// From what the caller gave to bytes.

import { SayhashError, counted, show, tagOf } from "./error.js";
import { MIN_ID_DIGITS, NAME_TEXT, type ParsedDigest, readHex } from "./hex.js";
import type { Text } from "./types.js";
import { warnOnce } from "./warnings.js";

/** Punctuation, labels such as `sha256:`, `0x`, and then 7 or more digits that end a word. */
const SPELLED_DIGEST = /^\W*([a-z][\w/-]*:\W*)*(0x)?([\da-f][-: ]*){7,}\b/i;
/** Room for SHA-512 with a label. */
const MAX_SPELLED_BYTES = 160;

export function parseDigest(digest: unknown): ParsedDigest {
  if (typeof digest === "string") return parseText(digest);
  digest = (digest as Text | undefined)?.textHash ?? digest;
  if (isBytes(digest)) return parseBytes(digest);
  if (tagOf(digest) === "[object ArrayBuffer]") {
    return parseBytes(new Uint8Array(digest as ArrayBuffer));
  }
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

function parseText(text: string): ParsedDigest {
  const digest = readHex(text);
  if (digest.groups === "uneven") {
    warnOnce(
      "uneven groups of digits are named as one digest; check that none is extra or cut off",
    );
  }
  return digest;
}

function parseBytes(bytes: Uint8Array): ParsedDigest {
  if (spellsDigest(bytes)) {
    warnOnce("these bytes spell hex, but are named as raw bytes; give the digest as a string");
  }
  return { bytes, digits: 2 * bytes.length, groups: undefined };
}

/** Whether the first `count` bytes are plain ASCII text. A real digest seldom gets past a few. */
export function beginsWithText(bytes: Uint8Array, count: number): boolean {
  let at = 0;
  while (at < count && bytes[at] > 8 && bytes[at] < 127 && (bytes[at] < 14 || bytes[at] > 31)) at++;
  return at === count;
}

/** Whether `bytes` begin with a digest as text: `15af88a`, a UUID, `sha256:…` or a checksum line. */
export function spellsDigest(bytes: Uint8Array): boolean {
  return (
    beginsWithText(bytes, MIN_ID_DIGITS) &&
    SPELLED_DIGEST.test(String.fromCharCode(...bytes.subarray(0, MAX_SPELLED_BYTES)))
  );
}

/** `instanceof` alone would refuse an array from another frame, or from Jest's sandbox. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}
