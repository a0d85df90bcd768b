// The one digest in what a visitor pasted.
//
// The page reads a few of the lines that the command reads. Where the command needs its whole rule
// to tell which digits are meant, the page refuses the text, so the two never give different names.

import { bytesToHex } from "@noble/hashes/utils.js";

import { show } from "../src/error.js";
import { type ParsedDigest, digitsOfLabel, readHex } from "../src/hex.js";
import { SayhashError } from "../src/index.js";
import { attempt } from "../src/attempt.js";
import { MIN_HASH_DIGITS, countNonHex, leadingId } from "./commit.js";

export interface Pasted {
  readonly digest: ParsedDigest;
  /** Whether it was taken out of a line that holds other text too. */
  readonly isFromLine: boolean;
  /** Whether that line is one of git's, such as `15af88a3 Fix it`. */
  readonly isCommit?: boolean;
}

/** `sha256:` or `urn:uuid:`, before the digits. */
const LABELS = /^\s*(?:[\da-f]*[g-z][\w/-]*:\s*)+/i;
/** A label after the line's first, as in two fingerprints on one line. `root@h100-01` has none. */
const SECOND_LABEL = /:.* "?(?:\S*@)?(?:sha|md|blake|h)-?\d\w*[:=-][\w+/:]{16}/i;
/** `SHA256:mOpu…`, alone or as in `256 SHA256:mOpu… laptop (ED25519)` from `ssh-keygen -l`. */
const SSH_SHA256 = /^(?:\d{1,5} )?SHA256:([a-z\d+/]+)=?(?: |$)/i;
const SSH_MD5 = /^(?:\d{1,5} )?MD5:((?:[\da-f]{2}:){15}[\da-f]{2}) /i;
/** 32 bytes in base64. The two spare bits of the last character are zero. */
const WHOLE_BASE64 = /^.{42}[AEIMQUYcgkosw048]$/;
/** `SHA256 (notes.txt) = 98ea…` from `--tag`, and `sha256 Fingerprint=98:EA:…` from OpenSSL. */
const LABELLED = /^([\w/-]+)(?: ?\(.*\) ?= | Fingerprint=)(\S+)$/i;
const PLAIN_OR_PAIRS = /^(?:[\da-f]+|[\da-f]{2}(?::[\da-f]{2})+)$/i;
/** With more characters than this that no digest has, a text is no digest with a typo. */
const MAX_TYPOS = 2;

const ADVICE = "paste only the digest, and one at a time";

export function readPasted(pasted: string): Pasted {
  // Spaces take the place of quotes around it, so that positions stay.
  const text = pasted.replace(/^(\s*)(["'])([^"']*)\2,?\s*$/, "$1 $3");
  if (text.trim().includes("\n")) {
    throw new SayhashError("this has several lines; paste one digest at a time, on one line");
  }
  const ofLine = digestOfLine(text.trim());
  if (ofLine) return { digest: readHex(ofLine), isFromLine: true };
  const id = leadingId(text.trim());
  // After two spaces or ` *`, the rest is the path of a checksum.
  if (id)
    return { digest: readHex(id), isFromLine: true, isCommit: !/^\S+ [ *]\S/.test(text.trim()) };
  const digest = readWhole(text);
  // `75:28:88:0a 12` may be an id and a count.
  const groups = text.replace(LABELS, "").replace(/[{}]/g, "").trim();
  const hasMixedGaps =
    /^[\da-fx]+(?:[:-][\w:-]* | [\w ]*[:-])/i.test(groups) && !/^\w{32,} [ *]/.test(groups);
  if (hasMixedGaps || digest.clue instanceof SayhashError) {
    throw new SayhashError(`this may be several values, or a digest that is cut off; ${ADVICE}`);
  }
  return { digest, isFromLine: false };
}

/**
 * Reads one of the package's spellings. It blames the `g` of `7528880g`, but no letter of prose.
 * The package's own messages are not shown, since their advice is for programmers.
 */
function readWhole(text: string): ParsedDigest {
  const outcome = attempt(() => readHex(text));
  if (!(outcome instanceof SayhashError)) return outcome;
  const { position } = outcome;
  const [value] = text.replace(LABELS, "").split(/ [ *]/);
  if (position === undefined || countNonHex(value.replace(/[\s:-]/g, "")) > MAX_TYPOS) {
    throw new SayhashError(`the page cannot tell which part of this is a digest; ${ADVICE}`);
  }
  const [found] = text.slice(position - 1);
  // So far into a line, a space is only wrong where it ends a checksum that has lost a digit.
  throw new SayhashError(
    found === " " && position > MIN_HASH_DIGITS
      ? `the checksum is cut off at position ${position}; copy all of it`
      : `${show(found)} at position ${position} is not a digit of 0-9 or a-f; ${ADVICE}`,
  );
}

function digestOfLine(line: string): string | undefined {
  const ssh = SECOND_LABEL.test(line) ? undefined : (sshSha256(line) ?? SSH_MD5.exec(line)?.[1]);
  return ssh ?? labelledValue(line);
}

function sshSha256(line: string): string | undefined {
  const value = SSH_SHA256.exec(line)?.[1] ?? "";
  if (countNonHex(value) <= MAX_TYPOS) return undefined;
  if (!WHOLE_BASE64.test(value)) {
    throw new SayhashError("the fingerprint is cut off or damaged; copy all of its 43 characters");
  }
  return bytesToHex(Uint8Array.from(atob(value), (byte) => byte.charCodeAt(0)));
}

function labelledValue(line: string): string | undefined {
  const [, label = "", value = ""] = LABELLED.exec(line) ?? [];
  const digits = digitsOfLabel(label);
  if (digits === undefined) return undefined;
  if (PLAIN_OR_PAIRS.test(value) && value.replace(/:/g, "").length === digits) return value;
  throw new SayhashError(
    `the digest after ${label} is not ${digits} digits of 0-9 and a-f; copy all of it again`,
  );
}
