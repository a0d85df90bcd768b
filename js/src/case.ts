// Letter case, by Unicode's mappings and not by those of one language. They are the engine's, so a
// letter that is newer than the engine keeps its case.

import type { WordOptions } from "./types.js";

export type LetterCase = NonNullable<WordOptions["case"]>;

export const LETTER_CASES: readonly LetterCase[] = ["lower", "upper", "title"];

/** Joiners and variation selectors, which only choose a shape for their neighbours. */
const JOINERS = /\u200c|\u200d|\u180e|\p{Variation_Selector}/gu;

export function changeCase(word: string, letterCase: LetterCase): string {
  if (letterCase === "lower") return word.toLowerCase().normalize();
  if (letterCase === "upper") return word.toUpperCase().normalize();
  const [first] = word;
  // The whole word is lowered, since a Greek sigma depends on its place in the word.
  const rest = word.toLowerCase().slice(first.toLowerCase().length);
  return (titleOf(first) + rest).normalize();
}

/** Unicode's titlecase mapping, which JavaScript lacks. It is the capital, but for a few letters. */
function titleOf(letter: string): string {
  const capital = letter.toUpperCase();
  // Georgian has capitals only for whole words.
  if (/[\u10d0-\u10ff]/.test(letter)) return letter;
  // The title form of a digraph, such as ǅ, comes right after its capital.
  if (/[ǄǇǊǱ]/.test(capital)) return String.fromCharCode(capital.charCodeAt(0) + 1);
  if (letter === "ŉ") return capital;
  // Of a capital that is several letters, such as the SS of ß, only the first stays one. A Greek
  // iota among the others goes back under its vowel.
  const [first, ...others] = capital;
  return first + others.join("").toLowerCase().replace("ι", "\u0345");
}

/** The form in which words are compared, so that letter case and joiners are ignored. */
export function foldCase(word: string): string {
  // Greek has two small sigmas for one capital.
  return word.toLowerCase().replace(JOINERS, "").replace(/ς/g, "σ");
}
