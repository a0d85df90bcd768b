// The search in a word scheme. src/find/names.rs has the same rules.

import { foldCase } from "../case.js";
import { parseRecord, wholeBytes } from "../digest.js";
import { MIN_ID_DIGITS } from "../hex.js";
import { type Definition, type Settings, spell } from "../naming.js";
import { badOption } from "../options.js";
import { readWords } from "../reading/words.js";
import { MAX_MULTIPLIED_DIGITS, endsOf, nameCountOf } from "../rules/fraction.js";
import type { Correction, Digest, WordNamerOptions } from "../types.js";
import { type Sought, keepSurest } from "./message.js";
import type { Finder, Matcher } from "./records.js";

export function wordFinder(
  scheme: Definition,
  settings: Settings,
  mix: WordNamerOptions["mix"],
): Finder {
  const { lists, separator, words } = settings;

  function read(text: string, list: number): Sought {
    const turned = [...lists.slice(list), ...lists.slice(0, list)];
    const { indices, corrections } = readWords(text, { ...settings, lists: turned });
    const how = corrections.every(isRetiredWord) ? "exact" : "corrected";
    return { code: indices, length: indices.length, how };
  }

  function matcher(names: readonly Sought[]): Matcher {
    const byCode = new Map(names.map((name) => [name.code.join(), name]));
    const short = settings.short === "pad" ? "pad" : "keep";
    const lengths = new Set(names.map((name) => name.length));
    const each = [...lengths].map((words) => ({
      settings: { ...settings, words, short } as const,
      byShortId: [] as Map<string, Sought>[],
    }));
    return (input) => {
      let digest = parseRecord(input);
      // As the hash of a text, its bytes are not looked at again.
      if (mix) digest = parseRecord(mix({ textHash: wholeBytes(digest) } as unknown as Digest));
      const isShortId = scheme.givesPrefix && digest.digits >= MIN_ID_DIGITS;
      let isNamed = isShortId;
      for (const { settings, byShortId } of each) {
        const own = scheme.rule(digest, settings);
        const isWhole = own.length === settings.words;
        let name = isWhole ? byCode.get(own.join()) : undefined;
        if (!isWhole && isShortId) {
          const ids = (byShortId[digest.digits] ??= shortIdsOf(
            names,
            settings.words,
            digest.digits,
          ));
          const hex = Array.from(digest.bytes, (byte) => byte.toString(16).padStart(2, "0"));
          name = ids.get(hex.join("").slice(0, digest.digits));
        }
        if (name) return name;
        isNamed ||= isWhole;
      }
      // `00000000` has four classic words and not five. For a text of five it is a miss, and no error.
      if (!isNamed) scheme.rule(digest, settings);
      return undefined;
    };
  }

  /** A name that is too long for so many digits agrees with one or two ids. The surest name wins. */
  function shortIdsOf(
    names: readonly Sought[],
    words: number,
    digits: number,
  ): Map<string, Sought> {
    const ids = new Map<string, Sought>();
    for (const name of names.filter(({ length }) => length === words)) {
      for (const id of endsOf(name.code, lists, digits)) keepSurest(ids, id, name);
    }
    return ids;
  }

  const nameCount = nameCountOf(lists, words);

  function ranges(names: readonly Sought[], digits: number): [string, string][] {
    const isShortId = 16 ** digits < nameCount && settings.short !== "pad";
    const fewest = isShortId ? MIN_ID_DIGITS : 1;
    if (!Number.isInteger(digits) || digits < fewest || digits > MAX_MULTIPLIED_DIGITS) {
      const fix = "which has to be enough for a name and at most 256";
      throw badOption("digits", digits, `give the number of hex digits in your digests, ${fix}`);
    }
    const all = names.map(
      ({ code }) => endsOf(code, lists, digits, !isShortId) as [string, string],
    );
    // If digests are padded, some names belong to none.
    return all.filter(([lowest, highest]) => lowest.length === digits && lowest <= highest);
  }

  return {
    ranges: scheme.givesPrefix && !mix ? ranges : undefined,
    length: words,
    nameCount,
    lists,
    separator,
    read,
    matcher,
    spell: ({ code }) => spell(code, settings),
  };
}

/** Whether a retired word was typed with no mistake. */
function isRetiredWord({ typed, retired }: Correction): boolean {
  return foldCase(typed.normalize()) === foldCase(retired ?? "");
}
