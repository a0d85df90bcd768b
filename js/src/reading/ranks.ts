// Which word of a list a typed one is. The best rank that has a match decides.

import { foldCase } from "../case.js";
import type { Wordlist } from "../wordlist.js";
import { type Spelling, lookupOf, spellingOf } from "./lookup.js";

/** How closely a typed word fits, from best to worst. */
export enum Rank {
  /** But for letter case, and how accents are encoded. */
  Same,
  /** But for accents, or in Turkish capitals that could be another word's. */
  Unaccented,
  Prefix,
  UnaccentedPrefix,
  Typo,
  UnaccentedTypo,
  None,
}

/** The word that fits best. */
export interface Fit {
  readonly rank: Rank;
  readonly spelling: Spelling;
  /** A spelling of another word, with the same rank. */
  rival?: Spelling;
  /** Whether a third word has that rank too. */
  hasMore?: boolean;
}

/** A word's letters, in the forms that are compared. */
interface Letters {
  /** Without letter case. */
  readonly folded: readonly string[];
  /** With full case folding, which makes `ß` two letters, and with accents composed. */
  readonly accented: readonly string[];
  /** The same without accents. */
  readonly bare: readonly string[];
}

export const MIN_PREFIX = 4;

const lettersOfLists = new WeakMap<Wordlist, Map<number, Letters>>();

/** The word that `token` is but for letter case, at the cost of a lookup or two. */
export function lookUp(token: string, list: Wordlist): Fit | undefined {
  const spelling = spellingOf(token, list);
  if (spelling?.word === token) return { rank: Rank.Same, spelling };
  // In Turkish, `I` is the capital of `ı`, and `İ` that of `i`.
  const turkish = spellingOf(token.replace(/I/g, "ı").replace(/İ/g, "i"), list);
  if (turkish && turkish !== spelling) {
    return { rank: spelling ? Rank.Unaccented : Rank.Same, spelling: turkish };
  }
  if (spelling) return { rank: Rank.Same, spelling };
  // Lists are composed. A decomposed word, as BIP-39's Korean ones are, needs no search.
  return token.normalize() === token ? undefined : lookUp(token.normalize(), list);
}

/** Gives the numbers of the spellings that a typed word may be a slip for. */
export type Candidates = (typed: string, list: Wordlist) => Iterable<number>;

/** Compares `token` with every word, or with its `candidates`. */
export function search(token: string, list: Wordlist, candidates?: Candidates): Fit | undefined {
  const { spellings } = lookupOf(list);
  const words = lettersOfLists.get(list) ?? new Map<number, Letters>();
  lettersOfLists.set(list, words);

  const typed = lettersOf(token);
  let best: Fit | undefined;
  for (const at of candidates?.(token, list) ?? spellings.keys()) {
    const word = words.get(at) ?? lettersOf(spellings[at].word);
    words.set(at, word);
    const [rank, spelling] = [rankOf(typed, word), spellings[at]];
    if (rank < (best?.rank ?? Rank.None)) best = { rank, spelling };
    // After the substitution of `color` for `colour`, the typo `colur` is near both, and no tie.
    else if (rank === best?.rank && spelling.index !== best.spelling.index) {
      best.rival ??= spelling;
      best.hasMore ||= spelling.index !== best.rival.index;
    }
  }
  return best;
}

export function lettersOf(word: string): Letters {
  const folded = foldCase(word);
  if (/^[ -~]*$/.test(folded)) {
    const letters = [...folded];
    return { folded: letters, accented: letters, bare: letters };
  }
  const decomposed = [...folded.normalize("NFD")];
  // By way of its capitals, ß becomes ss and a dotless ı becomes i. The last is for the bare form
  // only, since Turkish has words that differ in nothing else.
  const fullFold = (letter: string): string => letter.toUpperCase().toLowerCase();
  const accented = decomposed.map((letter) => (letter === "ı" ? letter : fullFold(letter)));
  const bare = decomposed
    .map(fullFold)
    .join("")
    .replace(/\p{M}/gu, (it) => (isAccent(it) ? "" : it));
  return {
    folded: [...folded],
    accented: [...accented.join("").normalize()],
    bare: [...bare.normalize()],
  };
}

/**
 * Diacritics, and the optional points of Hebrew and Arabic: the combining classes 1, 10 to 35, and 200
 * and up, as in parse/src/words/letters.rs. JavaScript shows a class only by how it sorts two marks.
 */
function isAccent(mark: string): boolean {
  const isAbove = (first: string, second: string): boolean =>
    (first + second).normalize("NFD") !== first + second;
  const [class6, class9, class35, class132] = ["\u{16ff0}", "\u094d", "\u0670", "\u0f74"];
  const isPoint = isAbove(mark, class9) && !isAbove(mark, class35);
  return isAbove(class6, mark) || isPoint || isAbove(mark, class132);
}

function rankOf(typed: Letters, word: Letters): Rank {
  const accented = compare(typed.accented, word.accented);
  // Each rank without accents comes right after the same rank with them.
  const rank: Rank = Math.min(accented, compare(typed.bare, word.bare) + 1);
  // Full folding makes ß two letters, and a typo in it is still one typo.
  const isSimpleTypo =
    rank === Rank.None &&
    isOneEdit(typed.folded, word.folded, sameStart(typed.folded, word.folded));
  return isSimpleTypo ? Rank.Typo : rank;
}

function compare(typed: readonly string[], word: readonly string[]): Rank {
  const at = sameStart(typed, word);
  if (at === typed.length && at === word.length) return Rank.Same;
  if (at === typed.length && at >= MIN_PREFIX) return Rank.Prefix;
  const isSwap =
    typed[at] === word[at + 1] && typed[at + 1] === word[at] && agree(typed, at + 2, word, at + 2);
  return isSwap || isOneEdit(typed, word, at) ? Rank.Typo : Rank.None;
}

/** How many letters both begin with. */
function sameStart(typed: readonly string[], word: readonly string[]): number {
  let same = 0;
  while (same < typed.length && typed[same] === word[same]) same++;
  return same;
}

/** Whether the letter at `at` is wrong, extra or missing, and all that follows is right. */
function isOneEdit(typed: readonly string[], word: readonly string[], at: number): boolean {
  return (
    agree(typed, at + 1, word, at + 1) ||
    agree(typed, at + 1, word, at) ||
    agree(typed, at, word, at + 1)
  );
}

/** Whether both have the same letters from these places on. */
function agree(
  typed: readonly string[],
  typedFrom: number,
  word: readonly string[],
  wordFrom: number,
): boolean {
  const left = typed.length - typedFrom;
  if (left < 0 || left !== word.length - wordFrom) return false;
  for (let at = 0; at < left; at++) if (typed[typedFrom + at] !== word[wordFrom + at]) return false;
  return true;
}
