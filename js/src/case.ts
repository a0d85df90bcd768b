// Letter case, by Unicode's mappings and not by those of one language.

import type { WordOptions } from "./types.js";

export type LetterCase = NonNullable<WordOptions["case"]>;

export const LETTER_CASES: readonly LetterCase[] = ["lower", "upper", "title"];

/** Joiners and variation selectors, which only choose a shape for their neighbours. */
const JOINERS = /\u200c|\u200d|\u180e|\p{Variation_Selector}/gu;

export function changeCase(word: string, letterCase: LetterCase): string {
  if (letterCase === "lower") return word.toLowerCase().normalize();
  if (letterCase === "upper") return word.toUpperCase().normalize();
  const [first] = word;
  return (first.toUpperCase() + word.slice(first.length).toLowerCase()).normalize();
}

/** The form in which words are compared, so that letter case and joiners are ignored. */
export function foldCase(word: string): string {
  // Greek has two small sigmas for one capital.
  return word.toLowerCase().replace(JOINERS, "").replace(/ς/g, "σ");
}
