// Whether a digest has a typed name, in a word scheme. src/find/search.rs has the same rules.

import { foldCase } from "../case.js";
import { parseDigest } from "../digest.js";
import { SayhashError } from "../error.js";
import { MIN_ID_DIGITS } from "../hex.js";
import type { Definition, Settings } from "../naming.js";
import { readWords } from "../reading/words.js";
import { mayBegin } from "../rules/fraction.js";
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
  const whole = attempt(text, settings);
  const hasTitleCase =
    typeof text === "string" && text !== text.toLowerCase() && /\p{Lowercase}/u.test(text);
  const atCapitals = hasTitleCase ? text.replace(AT_CAPITALS, "$& ") : text;
  const texts = new Set(hasTitleCase ? [atCapitals, atCapitals.replace(AT_NUMBERS, "$& ")] : []);
  texts.delete(text);
  const parted = [...texts].flatMap((it) => attempt(it, settings));
  const exact = parted.filter((reading) => reading.isExact);
  const all = whole.length + exact.length > 0 ? [...whole, ...exact] : parted;
  // Reading the text again gives its error.
  return all.length > 0 ? all.map((it) => it.indices) : [readWords(text, settings).indices];
}

/** The reading of `text`, or none. A retired word that is spelled right is exact. */
function attempt(text: string, settings: Settings): { indices: number[]; isExact: boolean }[] {
  try {
    const { indices, corrections } = readWords(text, settings);
    const isExact = corrections.every(
      ({ typed, retired }) => foldCase(typed.normalize()) === foldCase(retired ?? ""),
    );
    return [{ indices, isExact }];
  } catch (error) {
    if (error instanceof SayhashError) return [];
    throw error;
  }
}
