// Splitting a typed name into what may be its words.

import { foldCase } from "../case.js";
import { SayhashError, show } from "../error.js";
import type { Settings } from "../naming.js";
import { lookupOf } from "./lookup.js";

/** Room for 64 of the longest words. It keeps a pasted document from being searched. */
const MAX_NAME_CHARACTERS = 65_536;
const USUAL_SEPARATORS = "-_.,:;/+|*~\u2010\u2011\u2012\u2013\u2014\u2212\u00b7";
const WHITE_SPACE = /[\s\u0085]/;

export function checkName(name: unknown): void {
  if (typeof name !== "string") throw new SayhashError(`the name is ${show(name)}; give a string`);
  if (name.length > MAX_NAME_CHARACTERS) {
    throw new SayhashError(
      `the name has over ${MAX_NAME_CHARACTERS} characters; give one name at a time`,
    );
  }
}

/** Splits at the separator, at white space, and at the usual separators that no word holds. */
export function tokensOf(name: string, { lists, separator }: Settings): string[] {
  const texts = lists.map((list) => lookupOf(list).text);
  const isHeld = (mark: string): boolean => texts.some((text) => text.includes(mark));
  // With `drop-down` retired, a hyphen is a part of a word in `drop-down yak`, but not in `elk-yak`.
  const marks = [...USUAL_SEPARATORS].filter((mark) => name.includes(mark) && !isHeld(mark));
  const retired = lists.flatMap((list) => lookupOf(list).foldedRetired);
  const folded = retired.length > 0 ? foldCase(name) : "";
  const gaps = marks.filter(
    (mark) => !retired.some((word) => word.includes(mark) && folded.includes(word)),
  );
  const isGap = (character: string): boolean =>
    WHITE_SPACE.test(character) || gaps.includes(character);

  // Such a word would be read as two others.
  if (separator !== "" && !WHITE_SPACE.test(separator) && isHeld(separator)) {
    const word = lists.flat().find((word) => word.includes(separator));
    throw new SayhashError(
      `${show(word)} contains the separator ${show(separator)}, so names cannot be read back; ` +
        "choose another `separator`",
    );
  }
  const spaced = separator === "" ? name : name.split(separator).join(" ");
  return Array.from(spaced, (character) => (isGap(character) ? " " : character))
    .join("")
    .split(" ")
    .filter((token) => token !== "");
}
