import { parseDigest, parseRecord, wholeBytes } from "../digest.js";
import { SayhashError, show } from "../error.js";
import { withSearch, withoutWords } from "../find/records.js";
import type { ParsedDigest } from "../hex.js";
import { checkNoOptions, checkOptionNames } from "../options.js";
import { checkName } from "../reading/tokens.js";
import { WORDS } from "../tables/twoten.js";
import type { Text, TwotenScheme } from "../types.js";

/** The 32-bit FNV-1a hash of no bytes. */
export const EMPTY_HASH = 0x811c9dc5;
const FNV_PRIME = 0x01000193;
const WORD_COLUMNS = 6;

/** The FNV-1a hash after `bytes` more. */
export function extendHash(hash: number, bytes: ParsedDigest["bytes"]): number {
  for (let at = 0; at < bytes.length; at++) hash = Math.imul(hash ^ bytes[at], FNV_PRIME);
  return hash;
}

/** A word for the low byte of the hash's two halves together, and three octal digits for the next. */
export function nameHash(hash: number): string {
  const value = (hash ^ (hash >>> 16)) & 0xffff;
  const number = (value >> 8).toString(8).padStart(3, "0");
  return `${WORDS[value & 0xff].padStart(WORD_COLUMNS)}-${number}`;
}

function nameOf(digest: unknown, parse = parseDigest): string {
  const bytes = (digest as Text | undefined)?.textBytes ?? wholeBytes(parse(digest));
  return nameHash(extendHash(EMPTY_HASH, bytes));
}

/** The name that `text` spells, in any letter case and with any separator: `alfred 35`. */
function read(text: string): string {
  checkName(text);
  const index = WORDS.indexOf(text.replace(/\P{Alphabetic}/gu, "").toUpperCase());
  const digits = /^0*[0-3]?[0-7]{1,2}$/.exec(text.replace(/\D/g, ""))?.[0];
  if (index >= 0 && digits) return nameHash((parseInt(digits, 8) << 8) | index);
  throw new SayhashError(`no key has the name ${show(text)}; check the spelling and the scheme`);
}

/** `ALFRED-035`, as the twoten crate gives. */
export const twoten: TwotenScheme = {
  humanize(digest, options?: unknown) {
    checkOptionNames(options, [], "twoten");
    return nameOf(digest);
  },
  with(options?: unknown) {
    checkOptionNames(options, [], "twoten");
    function humanize(digest: unknown, extra?: unknown): string {
      checkNoOptions(extra);
      return nameOf(digest);
    }
    return withSearch(
      { humanize },
      withoutWords(2 ** 16, read, (digest) => nameOf(digest, parseRecord)),
    );
  },
};
