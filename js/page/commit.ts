// The id at the start of a line of `git log --oneline`.
//
// Other lines begin with hex digits and a space too, and the command names other digits of those.
// Each rule here finds such lines. It may also catch a rare subject, which is then refused.

import { HASH_DIGITS } from "../src/hex.js";

/** The digits of MD5, the shortest whole hash. */
export const MIN_HASH_DIGITS = 32;

/** `5cbd5a3 Fix a typo`. Git prints small letters. */
const ID_LINE = /^([\da-f]{7,64})[ \t](.+)$/s;
/** A Unix time such as `1767225600`, also in finer units, or a date such as `20260314`. */
const TIME = /^(?:1\d{9}(?:\d{3}){0,3}|20\d\d[01]\d[0-3]\d(?:\d{4}|\d{6})?)$/;
/** A short id, a long word that may be base64, or small groups of digits. */
const POSSIBLE_DIGEST = /[\da-f]{7}(?![a-z\d])|\S{22}|(?:[\da-f]{2,4}\W+){7}/i;
/** A whole hash in hex, which may be in groups, or a ULID. */
const HASH = /^(?:(?:0x)?(?:[\da-f][\W_]*){32}|\d[\da-z]{25})/i;
/** Base64 after a label, such as `sha256-mOpu…` or `Content-MD5: dSiI…`. */
const LABELLED_HASH = /^[\w-]{0,32}(?:sha|md|blake|h)-?\d.*[\w+/-]{22}/i;

export function leadingId(line: string): string | undefined {
  const [, id, rest] = ID_LINE.exec(line) ?? [];
  if (id === undefined) return undefined;
  // The package reads a line of `sha256sum`, and sees whether its checksum is cut off.
  const isChecksum = id.length >= MIN_HASH_DIGITS && /^[ *]/.test(rest);
  return isChecksum || isNumber(id, rest) || isFirstGroup(id, rest) ? undefined : id;
}

/**
 * Whether `first` is the time in `1767225600 deployed 95188fa6`, or the size in
 * `10485760 7528880a986c40e78c38115e640da2a1`. In `4522940 Revert 95188fa` it is an id. As in the
 * command, a word such as `defaced` is treated like a size.
 */
function isNumber(first: string, rest: string): boolean {
  if (TIME.test(first)) return POSSIBLE_DIGEST.test(rest);
  const next = rest.replace(/^[\W_]+/, "");
  return /^(?:\d+|[a-f]+)$/.test(first) && (HASH.test(next) || LABELLED_HASH.test(next));
}

/**
 * Whether the digest goes on after `first`, in groups of its size or in those of a UUID. A group
 * may have a typo, so that a damaged digest is refused and does not get the name of its start.
 *
 * | Line | Goes on |
 * |---|---|
 * | `7528880a 986c40e7` | Yes |
 * | `7528880a 986c40eg 8c38115e 640da2a1` | Yes |
 * | `7528880a 986c 40e7` | Yes |
 * | `7528880a986c40e78c38115e640 da2a1` | Yes: together they are as long as an MD5 |
 * | `d2b301d1 JIRA-123 Fix it` | No: the second word is no group |
 * | `d2b301d1 20260314 release` | No: the third word is no group |
 * | `d2b301d1 Read data` | No: the words only look like groups, and have no numeral |
 */
function isFirstGroup(first: string, rest: string): boolean {
  const words = rest.trim().split(/\s+/);
  const [second, third] = words;
  const next = /^[\da-f]*(?![a-z\d])/i.exec(second)?.[0].length ?? 0;
  const isHash = (digits: number): boolean => HASH_DIGITS.includes(digits);
  if (!isHash(first.length) && !isHash(next) && isHash(first.length + next)) return true;
  if (first.length % 2 === 1 || first.length > MIN_HASH_DIGITS) return false;
  const isGroup = (word: string): boolean => /^[\da-z]+$/i.test(word) && countNonHex(word) <= 1;
  const mayBeUuid = first.length === 8 && second.length === 4;
  if (!isGroup(second) || !(mayBeUuid || second.length === first.length)) return false;
  // Words of over 8 letters are seldom so near to hex.
  if (first.length > 8) return true;
  const isNoWord = (word: string): boolean => isGroup(word) && /\d|[a-f]{8}/i.test(word);
  return (third === undefined ? !mayBeUuid : isGroup(third)) && words.some(isNoWord);
}

export function countNonHex(text: string): number {
  return text.replace(/[\da-f]/gi, "").length;
}
