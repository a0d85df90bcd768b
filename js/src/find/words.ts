// The search in a word scheme. src/find/names.rs has the same rules.

import { parseRecord, wholeBytes } from "../digest.js";
import { MIN_ID_DIGITS } from "../hex.js";
import { type Definition, type Settings, spell } from "../naming.js";
import { badOption } from "../options.js";
import { MAX_MULTIPLIED_DIGITS, endsOf, nameCountOf } from "../rules/fraction.js";
import type { Digest, WordNamerOptions } from "../types.js";
import { type Sought, keepSurest, namesIn } from "./message.js";
import type { Finder } from "./records.js";

export function wordFinder(
  scheme: Definition,
  settings: Settings,
  mix: WordNamerOptions["mix"],
): Finder {
  const { lists, words } = settings;
  const lenient = { ...settings, short: settings.short === "pad" ? "pad" : "keep" } as const;

  function matcher(text: string): ReturnType<Finder["matcher"]> {
    const names = namesIn(text, settings);
    const byCode = new Map(names.map((name) => [name.code.join(), name]));
    const byShortId: Map<string, Sought>[] = [];
    return (input) => {
      let digest = parseRecord(input);
      // As the hash of a text, its bytes are not looked at again.
      if (mix) digest = parseRecord(mix({ textHash: wholeBytes(digest) } as unknown as Digest));
      const isShortId = scheme.givesPrefix && digest.digits >= MIN_ID_DIGITS;
      const own = scheme.rule(digest, isShortId ? lenient : settings);
      let name = byCode.get(own.join());
      if (own.length < words && isShortId) {
        const hex = Array.from(digest.bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
        name = (byShortId[digest.digits] ??= shortIdsOf(names, digest.digits)).get(
          hex.slice(0, digest.digits),
        );
      }
      return name && { name: spell(name.code, settings), how: name.how };
    };
  }

  /** A name that is too long for so many digits agrees with one or two ids. The surest name wins. */
  function shortIdsOf(names: readonly Sought[], digits: number): Map<string, Sought> {
    const ids = new Map<string, Sought>();
    for (const name of names) {
      for (const id of endsOf(name.code, lists, digits)) keepSurest(ids, id, name);
    }
    return ids;
  }

  function ranges(text: string, digits: number): [string, string][] {
    const isShortId = 16 ** digits < nameCountOf(lists, words) && settings.short !== "pad";
    const fewest = isShortId ? MIN_ID_DIGITS : 1;
    if (!Number.isInteger(digits) || digits < fewest || digits > MAX_MULTIPLIED_DIGITS) {
      const fix = "which has to be enough for a name and at most 256";
      throw badOption("digits", digits, `give the number of hex digits in your digests, ${fix}`);
    }
    const all = namesIn(text, settings).map(
      ({ code }) => endsOf(code, lists, digits, !isShortId) as [string, string],
    );
    // If digests are padded, some names belong to none.
    return all.filter(([lowest, highest]) => lowest.length === digits && lowest <= highest);
  }

  return { matcher, ranges: scheme.givesPrefix && !mix ? ranges : undefined };
}
