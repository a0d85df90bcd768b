// What is visibly no hash, and would share its name with its like. runtime/src/namer/refusal.rs has the
// same rules, with their reasons.

import { SayhashError } from "./error.js";
import { HASH_DIGITS, MAX_SHORT_ID_DIGITS, type ParsedDigest } from "./hex.js";

/** An id that needs `digestOf`. */
export class NotAHash extends SayhashError {}

/** Throws if bytes are the text of a digest. */
export function checkNotHexText({ clue }: ParsedDigest): void {
  if (clue !== "hex text") return;
  throw new SayhashError("these bytes are the text of a digest; give that text as a string");
}

/** Throws if a word scheme cannot tell such ids apart. A name that gives a prefix has `named` digits. */
export function checkId(digest: ParsedDigest, named?: () => number): void {
  const { bytes, digits, clue } = digest;
  checkNotHexText(digest);
  const version = clue === "uuid" && bytes[8] >> 6 === 0b10 ? bytes[6] >> 4 : 0;
  let kind;
  if (version === 1 || version === 6 || (version === 7 && named))
    kind = "this UUID is made of a time";
  else if (clue === "mac") kind = "this is a MAC address";
  else if (!named) return;
  else if (clue === "text") kind = "these bytes are text";
  else if (digits > MAX_SHORT_ID_DIGITS && !HASH_DIGITS.includes(digits) && named() < digits)
    kind = "this id has no hash's length";
  else return;
  throw new NotAHash(
    `${kind}, and would share its name with many others; name \`digestOf(id)\` in its place`,
  );
}
