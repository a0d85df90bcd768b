// Whether a digest has a typed name, in a word scheme. src/find/search.rs has the same rules.

import { attempt } from "../attempt.js";
import { foldCase } from "../case.js";
import { parseDigest } from "../digest.js";
import { SayhashError } from "../error.js";
import { MIN_ID_DIGITS } from "../hex.js";
import type { Definition, Settings } from "../naming.js";
import { readWords } from "../reading/words.js";
import { mayBegin } from "../rules/fraction.js";
import type { Correction } from "../types.js";
import type { HasName } from "./records.js";

/** A character before a capital, or before a number, unless it is a space or punctuation. */
const AT_CAPITALS = /[^\s!-/:-@[-`{-~](?=\p{Changes_When_Lowercased})/gu;
const AT_NUMBERS = /[^\s!-/:-@[-`{-~\p{N}](?=\p{N})/gu;

/** A name has as many words as `text`, whatever the `settings` say. */
export function hasWords(text: string, scheme: Definition, settings: Settings): HasName {
  const short = settings.short === "pad" ? "pad" : "keep";
  const names = readings(text, settings).map((indices) => ({
    indices,
    settings: { ...settings, words: indices.length, short } as const,
  }));
  return (input) => {
    const digest = parseDigest(input);
    const isShortId = scheme.givesPrefix && digest.digits >= MIN_ID_DIGITS;
    let isNamed = isShortId;
    for (const { indices, settings } of names) {
      const own = scheme.rule(digest, settings);
      const isWhole = own.length === indices.length;
      const matches = isWhole
        ? own.every((index, place) => index === indices[place])
        : isShortId && mayBegin(digest, indices, settings.lists);
      if (matches) return true;
      isNamed ||= isWhole;
    }
    // A digest is not to blame for being too short for the text, if the namer itself can use it.
    if (!isNamed) scheme.rule(digest, settings);
    return false;
  };
}

/**
 * The readings of the text as it is, and of its words where capitals part them: `BraveOtter236`.
 * Those count beside another reading only if they are exact.
 */
function readings(text: string, settings: Settings): number[][] {
  const whole = attempt(() => readWords(text, settings));
  const parted = partedAtCapitals(text).flatMap((it) => {
    const reading = attempt(() => readWords(it, settings));
    return reading instanceof SayhashError ? [] : [reading];
  });
  const exact = parted.filter(({ corrections }) => corrections.every(isRetiredWord));
  const sure = whole instanceof SayhashError ? exact : [whole, ...exact];
  if (whole instanceof SayhashError && parted.length === 0) throw whole;
  return (sure.length > 0 ? sure : parted).map(({ indices }) => indices);
}

/** `Brave Otter236` and `Brave Otter 236` for `BraveOtter236`. Text in one letter case has none. */
function partedAtCapitals(text: unknown): string[] {
  if (typeof text !== "string" || text === text.toLowerCase() || !/\p{Lowercase}/u.test(text)) {
    return [];
  }
  const atCapitals = text.replace(AT_CAPITALS, "$& ");
  const texts = new Set([atCapitals, atCapitals.replace(AT_NUMBERS, "$& ")]);
  return [...texts].filter((parted) => parted !== text);
}

/** Whether a retired word was typed with no mistake. */
function isRetiredWord({ typed, retired }: Correction): boolean {
  return foldCase(typed.normalize()) === foldCase(retired ?? "");
}
