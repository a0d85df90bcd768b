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
const UUID_LAYOUT = "xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx";
const UUID_FIRST_DASH = 8;
const ASCII_CODES = 128;

/** A table, since a branch on whether a random digit is a letter is often mispredicted. */
const DIGIT_VALUES = /* @__PURE__ */ Int8Array.from({ length: ASCII_CODES }, (_, code) =>
  "0123456789abcdef".indexOf(String.fromCharCode(code).toLowerCase()),
);

/** The value of the hex digit at `at`, or -1 for any other character. */
export function digitAt(text: string, at: number): number {
  const code = text.charCodeAt(at);
  return code < ASCII_CODES ? DIGIT_VALUES[code] : -1;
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
  throw new SayhashError(
    `whole bytes are needed, but the digest has ${has}; add the missing digit`,
  );
}

/** `instanceof` alone would refuse an array from another frame, or from Jest's sandbox. */
function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}

function parseHex(text: string): ParsedDigest {
  // Most digests are digits alone, and no label begins with two of them.
  const isBare = digitAt(text, 0) >= 0 && digitAt(text, 1) >= 0;
  const start = isBare ? 0 : (LEAD.exec(text)?.[0].length ?? 0);
  const end = digitAt(text, text.length - 1) >= 0 ? text.length : text.trimEnd().length;
  if (start >= end) throw new SayhashError("there are no digits; give a digest, such as 7528880a");
  return text[start + UUID_FIRST_DASH] === "-"
    ? readUuid(text, start, end)
    : readDigits(text, start, end);
}

function readDigits(text: string, start: number, end: number): ParsedDigest {
  const digits = end - start;
  const bytes = new Array<number>((digits + 1) >> 1);
  const pairs = digits >> 1;
  for (let pair = 0; pair < pairs; pair++) bytes[pair] = readByte(text, start + 2 * pair);
  if (digits % 2 === 1) {
    bytes[pairs] = digitAt(text, end - 1) << 4;
    if (bytes[pairs] < 0) throw wrongCharacter(text, end - 1);
  }
  return { bytes, digits };
}

function readUuid(text: string, start: number, end: number): ParsedDigest {
  const bytes = new Array<number>(16);
  let at = start;
  for (let count = 0; count < bytes.length; at += 2) {
    if (UUID_LAYOUT[at - start] === "-" && text[at++] !== "-") throw wrongCharacter(text, at - 1);
    bytes[count++] = readByte(text, at);
  }
  if (at < end) throw wrongCharacter(text, at);
  return { bytes, digits: 2 * bytes.length };
}

function readByte(text: string, at: number): number {
  const high = digitAt(text, at);
  const byte = (high << 4) | digitAt(text, at + 1);
  if (byte < 0) throw wrongCharacter(text, high < 0 ? at : at + 1);
  return byte;
}

function wrongCharacter(text: string, at: number): SayhashError {
  // Every character before the first wrong one is a single code unit, so the index counts them.
  const position = at + 1;
  const [found] = text.slice(at, at + 2);
  const message =
    at >= text.trimEnd().length
      ? `the UUID is cut off at position ${position}; copy all of its 32 digits`
      : `${show(found)} at position ${position} does not belong there; give only the digest, as ` +
        "digits 0-9 and a-f or as a whole UUID";
  return new SayhashError(message, position);
}
