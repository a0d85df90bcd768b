// The lines that the page takes besides the package's spellings: git's and SSH's.

import { bytesToHex } from "@noble/hashes/utils.js";

import { SayhashError } from "../src/index.js";

/** `SHA256:mOpu…`, alone or as in `256 SHA256:mOpu… laptop (ED25519)` from `ssh-keygen -l`. */
const SSH_SHA256 = /^(?:\d+ )?SHA256:([a-z\d+/]+)=?(?: |$)/i;
const SSH_MD5 = /^(?:\d+ )?MD5:((?:[\da-f]{2}:){15}[\da-f]{2}) /i;
/** 32 bytes in base64. The two spare bits of the last character are zero. */
const WHOLE_BASE64 = /^.{42}[AEIMQUYcgkosw048]$/;
/** `5cbd5a3 Fix a typo`. Git prints small letters. */
const GIT_LINE = /^([\da-f]{7,64}) (\S.*)/;
/** The longest group of digits that Rust joins to the next one in a line. */
const MAX_GROUP_DIGITS = 32;

/** The digest in hex, if `text` is a line of `git log --oneline` or an SSH fingerprint. */
export function digestOfLine(text: string): string | undefined {
  const line = text.trim();
  return sshSha256(line) ?? SSH_MD5.exec(line)?.[1].replace(/:/g, "") ?? gitId(line);
}

function sshSha256(line: string): string | undefined {
  const value = SSH_SHA256.exec(line)?.[1] ?? "";
  // With fewer characters that are no digits, it is hex with a typo or two.
  if (value.replace(/[\da-f]/gi, "").length < 3) return undefined;
  if (!WHOLE_BASE64.test(value)) {
    throw new SayhashError("the fingerprint is cut off or damaged; copy all of its 43 characters");
  }
  return bytesToHex(Uint8Array.from(atob(value), (byte) => byte.charCodeAt(0)));
}

function gitId(line: string): string | undefined {
  const match = GIT_LINE.exec(line);
  return match && !isMoreDigits(match[1], match[2]) ? match[1] : undefined;
}

/**
 * Whether `rest` goes on with the digest, as in `7528880a 986c40e7` or `7528880a 986c 40e7 8c38 …`.
 * A numeral is enough, so that a typo in a group is an error and does not make it a subject.
 */
function isMoreDigits(first: string, rest: string): boolean {
  if (first.length % 2 === 1 || first.length > MAX_GROUP_DIGITS) return false;
  const uuidGroups = first.length === 8 ? /^\w{4} \w{4} \w{4}\b/.exec(rest) : null;
  const groups = uuidGroups ?? new RegExp(`^\\w{${first.length}}(?= |$)`).exec(rest);
  return groups !== null && /\d|^[a-f ]+$/i.test(groups[0]);
}
