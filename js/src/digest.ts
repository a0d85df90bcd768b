// From what the caller gave to bytes.

import { SayhashError, counted, show } from "./error.js";
import { type ParsedDigest, readHex } from "./hex.js";
import { warnOnce } from "./warnings.js";

export function parseDigest(digest: unknown): ParsedDigest {
  if (typeof digest === "string") return parseText(digest);
  if (isBytes(digest)) return { bytes: digest, digits: 2 * digest.length, groups: undefined };
  throw new SayhashError(`the digest is ${show(digest)}; give a string of hex or a Uint8Array`);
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

/** `instanceof` alone would refuse an array from another frame, or from Jest's sandbox. */
function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}
