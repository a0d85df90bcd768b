// Lists whose names could not be read back, or could be of two digests.
// codegen/src/check/splitting.rs has the same rules, with their reasons.

import { type Piece, twoReadings } from "./ambiguity.js";
import { type LetterCase, foldCase } from "./case.js";
import { SayhashError, show } from "./error.js";
import { type Definition, type Settings, settingsOf } from "./naming.js";
import { retiredIn } from "./reading/lookup.js";
import type { WordOptions } from "./types.js";
import { utf8Length } from "./utf8.js";
import { warnOnce } from "./warnings.js";
import type { Wordlist } from "./wordlist.js";

const MAX_WORD_BYTES = 255;

/** Joiners, variation selectors and tags, which some scripts and emoji need beside their letters. */
const SHAPER = /\u200c|\u200d|\u180e|[\u{e0030}-\u{e007f}]|\p{Variation_Selector}/gu;
const STRAY_SHAPER = /(?:^|[a-z])(?:\u200c|\u200d|\p{Variation_Selector})/iu;
/** U+2800 is blank Braille, and U+FFFD is what a wrong encoding leaves of a letter. */
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\u2800\ufffd]/u;

/** The lists and the separator that a plain call last passed with, by its first list. Checking takes long. */
const passed = new WeakMap<Wordlist, Settings>();

/** The settings of a plain call, unless its lists are refused. */
export function checkedSettings(scheme: Definition, options?: WordOptions): Settings {
  const settings = settingsOf(scheme, options);
  if (!options?.wordlist) return settings;
  const { lists, separator } = settings;
  const last = passed.get(lists[0]);
  const isSame =
    last?.lists.length === lists.length && last.lists.every((it, at) => it === lists[at]);
  if (!isSame || last.separator !== separator) {
    checkLists(settings, options.case);
    passed.set(lists[0], settings);
  }
  return settings;
}

/** Throws where Rust refuses the lists, and warns where it warns. */
export function checkLists(
  { lists, separator }: Settings,
  letterCase: LetterCase | undefined,
): void {
  const [mark, otherFix] = [foldCase(separator), ", or choose another `separator`"];
  for (const word of lists.flat()) {
    if (INVISIBLE.test(word.replace(SHAPER, "")) || STRAY_SHAPER.test(word)) {
      throw refusal(`${show(word)} holds a character that cannot be seen or typed`);
    } else if (utf8Length(word) > MAX_WORD_BYTES) {
      throw refusal(`${show(word)} is over ${MAX_WORD_BYTES} bytes long`);
    } else if (separator && (mark ? foldCase(word).includes(mark) : word.includes(separator))) {
      throw refusal(`${show(word)} contains the separator ${show(separator)}`, otherFix);
    } else if (separator && (word + separator).indexOf(separator) < word.length) {
      warnOnce(
        refusal(`${show(word)} runs into the separator ${show(separator)}`, otherFix).message,
      );
    }
  }
  if (separator) return;
  // In title case, the capitals show where words begin.
  const piece = (word: string, marks: Piece["marks"]): Piece => {
    return { word, marks, text: letterCase === "title" ? word : foldCase(word) };
  };
  const everHad = (list: Wordlist): Piece[] => {
    const replaced = new Set(retiredIn(list).map((old) => old.index));
    return [
      ...list.map((word, index) => piece(word, replaced.has(index) ? "its own" : "neither")),
      ...retiredIn(list).map(({ word }) => piece(word, "its own")),
    ];
  };
  const ofNames = twoReadings(lists.map((list) => list.map((word) => piece(word, "both"))));
  const hasRetired = lists.some((list) => retiredIn(list).length > 0);
  const readings = ofNames ?? (hasRetired ? twoReadings(lists.map(everHad)) : undefined);
  if (!readings) return;
  const shown = readings.map((words) => words.map(show).join(" + ")).join(" reads the same as ");
  const error = refusal(`without a separator, ${shown}`, otherFix);
  if (ofNames) throw error;
  warnOnce(error.message);
}

function refusal(cause: string, otherFix = ""): SayhashError {
  return new SayhashError(
    `${cause}, so some names cannot be read back; replace it with \`substitutions\`${otherFix}`,
  );
}
