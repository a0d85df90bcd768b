// From what the caller gave to bytes.

import { SayhashError, counted, show } from "./error.js";

/** A digest that is known to be sound. */
export interface ParsedDigest {
  /** An unpaired last digit is the high half of the last byte. */
  readonly bytes: Uint8Array | readonly number[];
  /** How many hex digits it has. */
  readonly digits: number;
}

/** What may stand before the digits. Rust drops each of these labels too. */
const LEAD = /^\s*(?:(?:(?:sha|blake)[\w/-]*|md5|urn:uuid):)?(?:0x)?/i;
const UUID_DIGITS = 32;
const UUID_DASHES = 4;

/** The value of a hex digit's character code, or -1 for any other. */
export function digitValue(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lower = code | 0x20;
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x61 + 10 : -1;
}

export function parseDigest(digest: unknown): ParsedDigest {
  if (typeof digest === "string") return parseHex(digest);
  if (isBytes(digest)) return { bytes: digest, digits: 2 * digest.length };
  throw new SayhashError(`the digest is ${show(digest)}; give a string of hex or a Uint8Array`);
}

/** The bytes of a digest that must not end in half of one. */
export function wholeBytes({ bytes, digits }: ParsedDigest): ParsedDigest["bytes"] {
  if (digits % 2 === 0) return bytes;
  const has = counted(digits, "hex digit");
  throw new SayhashError(`whole bytes are needed, but the digest has ${has}; add the missing digit`);
}

/** `instanceof` alone would refuse an array from another frame, or from Jest's sandbox. */
function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}

function parseHex(text: string): ParsedDigest {
  const start = LEAD.exec(text)?.[0].length ?? 0;
  const end = text.trimEnd().length;
  if (start >= end) throw new SayhashError("there are no digits; give a digest, such as 7528880a");

  const isUuid = text[start + 8] === "-";
  const bytes: number[] = [];
  let digits = 0;
  let byte = 0;
  for (let at = start; at < end; at++) {
    const value = digitValue(text.charCodeAt(at));
    if (isUuid && isDashOffset(at - start)) {
      if (text[at] !== "-") throw misplaced(text, at);
    } else if (value < 0) {
      throw misplaced(text, at);
    } else if (digits++ % 2 === 0) {
      byte = value << 4;
    } else {
      bytes.push(byte | value);
    }
  }
  if (isUuid && digits !== UUID_DIGITS) {
    const position = Math.min(end, start + UUID_DIGITS + UUID_DASHES) + 1;
    throw new SayhashError(
      `the UUID goes wrong at position ${position}, with ${digits} digits for 32; copy it again`,
      position,
    );
  }
  if (digits % 2 === 1) bytes.push(byte);
  return { bytes, digits };
}

/** Whether a UUID has a dash this many characters from its start. */
function isDashOffset(offset: number): boolean {
  return offset === 8 || offset === 13 || offset === 18 || offset === 23;
}

function misplaced(text: string, at: number): SayhashError {
  // Every character before the first wrong one is a single code unit, so the index counts them.
  const [found] = text.slice(at, at + 2);
  return new SayhashError(
    `${show(found)} at position ${at + 1} does not belong in a digest; write 0-9 and a-f, ` +
      "with dashes only as a UUID has them",
    at + 1,
  );
}
