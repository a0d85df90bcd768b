// Hex as people paste it. The grammar is that of Rust's `humanize`, in parse/src/hex.rs.

import { SayhashError, show } from "./error.js";

/** The digits of a digest. */
export interface ParsedDigest {
  /** An unpaired last digit is the high half of the last byte. */
  readonly bytes: Uint8Array | readonly number[];
  /** How many hex digits it has. */
  readonly digits: number;
  /** What its type or spelling says about it. An error is for text that is no spelling of one digest. */
  readonly clue?: "uuid" | "mac" | "text" | "hex text" | SayhashError | undefined;
}

/** `7528…a2a1  notes.txt`, as `sha256sum` prints it. A leading backslash marks an escaped path. */
const CHECKSUM_LINE = /^\s*\\?([\da-f]{32,}) [ *][^\n\r\0]+\0?$/i;
/**
 * What may stand before the digits, in this order: `urn:`, a label such as `sha256:`, a brace that
 * is closed at the end, and `0x`. Most labels need two letters that are not hex digits, so that a
 * typo in a fingerprint (`g5:28:88`) is an error and is not dropped.
 */
const LEAD =
  /^\s*(urn:)?((?=([^:g-z]*[g-z]){2}|(md[45]|crc32c?|crc64):)[a-z][\w/-]*:\s*)?({(?=.*}$)\s*)?(0x)?/is;
/** A bit for each number of digits after which a UUID has a dash. */
const UUID_GAPS = (1 << 8) | (1 << 12) | (1 << 16) | (1 << 20);
const UUID_DIGITS = 32;
/** The fewest digits that git prints of an id. */
export const MIN_ID_DIGITS = 7;
/** git and docker print up to so many digits of an id, and a 64-bit hash has as many. */
export const MAX_SHORT_ID_DIGITS = 16;
/** The lengths of the hashes from MD5 to SHA-512. */
export const HASH_DIGITS = [32, 40, 56, 64, 96, 128];

/** The end of an error for what is no digest. */
export const NAME_TEXT = "For text, name `digestOf(value)`";

const ASCII_CODES = 128;
const SEPARATOR = -2;
/** A table, since a branch on whether a random digit is a letter is often mispredicted. */
const DIGIT_VALUES = /* @__PURE__ */ Int8Array.from({ length: ASCII_CODES }, (_, code) => {
  const character = String.fromCharCode(code).toLowerCase();
  return "-: ".includes(character) ? SEPARATOR : "0123456789abcdef".indexOf(character);
});

/** The value of the hex digit at `at`, or a negative number for any other character. */
export function digitAt(text: string, at: number): number {
  const code = text.charCodeAt(at);
  return code < ASCII_CODES ? DIGIT_VALUES[code] : -1;
}

export function readHex(text: string): ParsedDigest {
  // Most text has nothing around its digits. But `7528…a2a1  cafe` has a path, and not two groups.
  const whole = readDigits(text, 0, text.length);
  if (typeof whole !== "number" && (whole.digits === text.length || whole.clue === "uuid"))
    return whole;

  const [start, end] = findDigits(text);
  if (start >= end) throw new SayhashError("there are no digits; give a digest, such as 7528880a");
  const digest = readDigits(text, start, end);
  if (typeof digest === "number") throw wrongCharacter(text, digest);
  const { digits } = digest;
  const expected = digitsOfLabel(text.slice(0, start).trim().split(":")[0]) ?? digits;
  if (digits === expected || digits <= MAX_SHORT_ID_DIGITS) return digest;
  const cause = `the digest has ${digits} characters, but its label calls for ${expected}; copy all of it`;
  return { ...digest, clue: new SayhashError(cause) };
}

/** The digits in a digest of the algorithm that `label` names. parse/src/algorithm.rs has the same rule. */
export function digitsOfLabel(label: string): number | undefined {
  const name = label.toLowerCase().replace(/^(?:hmac-)?([a-z]+)-?/, "$1");
  const bits = Number(
    /^(?:sha|blake|ripemd|rmd|keccak)(?:\d+[-_/bst]{1,2})*(\d+)$/.exec(name)?.[1],
  );
  if (/^md[45]$/.test(name)) return 32;
  if (/^(?:h1|sm3|blake2s)$/.test(name)) return 64;
  if (name === "sha1") return 40;
  if (name === "blake2b") return 128;
  return bits % 8 === 0 && bits <= 512 ? bits / 4 : undefined;
}

/** Where the digits start and end, without what may stand around them. */
function findDigits(original: string): [start: number, end: number] {
  // Rust counts this control character as white space, and JavaScript does not.
  const text = original.replace(/\x85/g, "\t").trimEnd();
  const checksum = CHECKSUM_LINE.exec(text)?.[1];
  if (checksum) {
    const start = text.indexOf(checksum);
    const end = start + checksum.length;
    if (checksum.length % 2 === 0) return [start, end];
    throw new SayhashError(
      `the checksum is cut off at position ${end + 1}; copy all of it`,
      end + 1,
    );
  }
  const lead = LEAD.exec(text)?.[0] ?? "";
  return [lead.length, (lead.includes("{") ? text.slice(0, -1).trimEnd() : text).length];
}

/** Decodes digits that have at most separators between them, or gives the index of the fault. */
function readDigits(text: string, start: number, end: number): ParsedDigest | number {
  if (digitAt(text, start) < 0) return start;
  const bytes = new Array<number>((end - start + 1) >> 1);
  let digits = 0;
  let gaps = 0;
  // Each turn passes one separator, or reads one byte. Separators may part a byte's digits too.
  for (let at = start; at < end;) {
    const high = digitAt(text, at++);
    if (high < 0) {
      if (high !== SEPARATOR || at === end) return at - 1;
      gaps |= 1 << digits;
      continue;
    }
    const place = digits++ >> 1;
    let low = 0;
    if (at < end) {
      while ((low = digitAt(text, at++)) < 0) {
        if (low !== SEPARATOR || at === end) return at - 1;
        gaps |= 1 << digits;
      }
      digits++;
    }
    bytes[place] = (high << 4) | low;
  }
  while (2 * bytes.length > digits + 1) bytes.pop();

  const isUuid = gaps === UUID_GAPS && digits === UUID_DIGITS && end - start === UUID_DIGITS + 4;
  return {
    bytes,
    digits,
    clue: isUuid ? "uuid" : gaps ? clueInGroups(text.slice(start, end), digits) : undefined,
  };
}

/** Whether the groups are such as tools print. parse/src/clue.rs has the same rule, with its reasons. */
function clueInGroups(spelled: string, digits: number): ParsedDigest["clue"] {
  const sizes = spelled.split(/\W+/).map((group) => group.length);
  const [size] = sizes;
  const isInCapitals = /[A-F]/.test(spelled) && !/[a-f]/.test(spelled);
  const isPrinted =
    size < MIN_ID_DIGITS ||
    (size === 8 && isInCapitals) ||
    ((size === 8 || (size >= 16 && size <= 32)) && HASH_DIGITS.includes(digits));
  if (!/(\W)(?!\1)\W/.test(spelled)) {
    if (sizes.join() === "8,4,4,4,12") return "uuid";
    if (isPrinted && sizes.every((other) => other === size))
      return size === 2 && digits === 12 ? "mac" : undefined;
  }
  return new SayhashError(
    "the groups of digits may be several values, or a digest that is cut off; give one whole digest",
  );
}

function wrongCharacter(text: string, at: number): SayhashError {
  // Every character before the first wrong one is a single code unit, so the index counts them.
  const position = at + 1;
  const [found] = text.slice(at, at + 2);
  return new SayhashError(
    `${show(found)} at position ${position} does not belong there; give only the digest, in hex. ` +
      NAME_TEXT,
    position,
  );
}
