// From what the caller gave to bytes.

import { SayhashError, counted, show, tagOf } from "./error.js";
import { MIN_ID_DIGITS, type ParsedDigest, USUAL_DIGITS, digitOf, readHex } from "./hex.js";
import { warnOnce } from "./warnings.js";

export function parseDigest(digest: unknown): ParsedDigest {
  if (typeof digest === "string") return parseText(digest);
  if (isBytes(digest)) return parseBytes(digest);
  if (tagOf(digest) === "[object ArrayBuffer]") {
    return parseBytes(new Uint8Array(digest as ArrayBuffer));
  }
  throw new SayhashError(
    `the digest is ${show(digest)}; give a string of hex or a Uint8Array or ArrayBuffer`,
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
  if (isPrintedDigest(bytes)) {
    warnOnce("these bytes spell hex, but are named as raw bytes; give the digest as a string");
  }
  return { bytes, digits: 2 * bytes.length, groups: undefined };
}

/** Whether `bytes` are a usual digest in hex, alone or before a path, or a line with a short id. */
function isPrintedDigest(bytes: Uint8Array): boolean {
  let digits = 0;
  while (digitOf(bytes[digits]) >= 0) digits++;
  if (digits < MIN_ID_DIGITS) return false;
  const next = String.fromCharCode(...bytes.subarray(digits, digits + 3));
  return /^\r?\n$/.test(next) || (USUAL_DIGITS.includes(digits) && !/^\S/.test(next));
}

/** `instanceof` alone would refuse an array from another frame, or from Jest's sandbox. */
function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}
