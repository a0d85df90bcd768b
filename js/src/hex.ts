// Hex as people paste it. The grammar is that of Rust's `humanize`, in parse/src/hex.rs.

import { SayhashError, show } from "./error.js";

/** A digest that is known to be sound. */
export interface ParsedDigest {
  /** An unpaired last digit is the high half of the last byte. */
  readonly bytes: Uint8Array | readonly number[];
  /** How many hex digits it has. */
  readonly digits: number;
  /** How its digits were grouped, if they were. Even groups are those that tools print. */
  readonly groups: "uuid" | "even" | "uneven" | undefined;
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
/** The lengths of the hashes from MD5 to SHA-512. */
const USUAL_DIGITS = [32, 40, 56, 64, 96, 128];

/** The end of an error for what is no digest. */
export const NAME_TEXT = "For text, name `text(value)`";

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
  if (typeof whole !== "number" && (!whole.groups || whole.groups === "uuid")) return whole;

  const [start, end] = findDigits(text);
  if (start >= end) throw new SayhashError("there are no digits; give a digest, such as 7528880a");
  const digest = readDigits(text, start, end);
  if (typeof digest !== "number") return digest;
  throw wrongCharacter(text, digest);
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

  let groups: ParsedDigest["groups"];
  if (gaps === UUID_GAPS && digits === UUID_DIGITS) groups = "uuid";
  else if (gaps !== 0) groups = areEven(text.slice(start, end), digits) ? "even" : "uneven";
  return { bytes, digits, groups };
}

/** Whether the groups are such as tools print. parse/src/spelling.rs has the same rule. */
function areEven(spelled: string, digits: number): boolean {
  const [size, ...others] = spelled.split(/\W+/).map((group) => group.length);
  // `7528880A 986C40E7` is from a fingerprint, but `7528880a 986c40e7` may be two short ids.
  const isInCapitals = /[A-F]/.test(spelled) && !/[a-f]/.test(spelled);
  const isGroupSize =
    size < MIN_ID_DIGITS ||
    (size === 8 && isInCapitals) ||
    ((size === 8 || size >= 16) && USUAL_DIGITS.includes(digits));
  return isGroupSize && others.every((other) => other === size);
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
