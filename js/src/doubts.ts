// Lists that give names, and may not read them back. Rust refuses most of these, or warns of them.

import { type Piece, twoReadings } from "./ambiguity.js";
import { type LetterCase, foldCase } from "./case.js";
import { show } from "./error.js";
import type { Settings } from "./naming.js";
import type { IsAdded } from "./pin/search.js";
import { retiredIn } from "./reading/lookup.js";
import { utf8Length } from "./utf8.js";
import { warnOnce } from "./warnings.js";
import type { Wordlist } from "./wordlist.js";

const MAX_WORD_BYTES = 255;

/** Joiners, variation selectors and tags, which some scripts and emoji need beside their letters. */
const SHAPER = /\u200c|\u200d|\u180e|[\u{e0030}-\u{e007f}]|\p{Variation_Selector}/gu;
const STRAY_SHAPER = /(?:^|[a-z])(?:\u200c|\u200d|\p{Variation_Selector})/iu;
/** U+2800 is blank Braille, and U+FFFD is what a wrong encoding leaves of a letter. */
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\u2800\ufffd]/u;

/** Warns of the first word or words that make names which cannot be typed or split. */
export function warnOfLists(settings: Settings, letterCase: LetterCase | undefined): void {
  for (const word of settings.lists.flat()) {
    if (INVISIBLE.test(word.replace(SHAPER, "")) || STRAY_SHAPER.test(word)) {
      return warnOfWord(`${show(word)} holds a character that cannot be seen or typed`);
    } else if (utf8Length(word) > MAX_WORD_BYTES) {
      return warnOfWord(`${show(word)} is over ${MAX_WORD_BYTES} bytes long`);
    }
  }
  const doubt = splittingDoubt(settings, letterCase, () => false);
  if (doubt) warnOfWord(doubt, ", or choose another `separator`");
}

function warnOfWord(cause: string, otherFix = ""): void {
  warnOnce(
    `${cause}, so some names cannot be read back; replace it with \`substitutions\`${otherFix}`,
  );
}

/**
 * Why a name from before or after some pairs were added may not be read as it was meant.
 * codegen/src/check/splitting.rs has the same rules, with their reasons.
 */
export function splittingDoubt(
  { lists, separator }: Settings,
  letterCase: LetterCase | undefined,
  isAdded: IsAdded,
): string | undefined {
  if (separator !== "") {
    const retired = lists.flatMap(retiredIn).filter(({ pair }) => isAdded(pair));
    const mark = foldCase(separator);
    for (const word of [...lists.flat(), ...retired.map((old) => old.word)]) {
      if (mark ? foldCase(word).includes(mark) : word.includes(separator)) {
        return `${show(word)} contains the separator ${show(separator)}`;
      } else if ((word + separator).indexOf(separator) < word.length) {
        return `${show(word)} runs into the separator ${show(separator)}`;
      }
    }
    return undefined;
  }
  // In title case, the capitals show where words begin.
  const piece = (word: string, marks: Piece["marks"]): Piece => {
    return { word, marks, text: letterCase === "title" ? word : foldCase(word) };
  };
  const shownNow = (list: Wordlist): Piece[] => list.map((word) => piece(word, "both"));
  const everHad = (list: Wordlist): Piece[] => {
    const replaced = new Set(retiredIn(list).map((old) => old.index));
    return [
      ...list.map((word, index) => piece(word, replaced.has(index) ? "its own" : "neither")),
      ...retiredIn(list).map(({ word, pair }) => piece(word, isAdded(pair) ? "both" : "its own")),
    ];
  };
  const hasRetired = lists.some((list) => retiredIn(list).length > 0);
  const readings =
    twoReadings(lists.map(shownNow)) ?? (hasRetired ? twoReadings(lists.map(everHad)) : undefined);
  const shown = readings?.map((words) => words.map(show).join(" + "));
  return shown && `without a separator, ${shown.join(" reads the same as ")}`;
}
