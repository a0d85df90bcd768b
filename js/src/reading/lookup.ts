// What reading needs to know about a list. It is worked out when a name is first read.

import { foldCase } from "../case.js";
import type { Wordlist } from "../wordlist.js";

/** A word that can be read: one that names show, or the old word of a substitution. */
export interface Spelling {
  readonly word: string;
  /** Where the list has it, or has the word that replaced it. */
  readonly index: number;
}

export interface Lookup {
  /** The words that names show, and then the retired ones. */
  readonly spellings: readonly Spelling[];
  /** From a word without its letter case to its spelling. */
  readonly folded: ReadonlyMap<string, Spelling>;
  /** The words that names show, with spaces between them. */
  readonly text: string;
  /** The retired words, without their letter case. */
  readonly foldedRetired: readonly string[];
  /** The length of the longest spelling. */
  readonly longest: number;
}

const lookups = new WeakMap<Wordlist, Lookup>();
const retiredWords = new WeakMap<Wordlist, readonly Spelling[]>();

/** Lets these old words be read in `list`, which has not been read from yet. */
export function setRetired(list: Wordlist, retired: readonly Spelling[]): void {
  retiredWords.set(list, retired);
}

export function retiredIn(list: Wordlist): readonly Spelling[] {
  return retiredWords.get(list) ?? [];
}

export function lookupOf(list: Wordlist): Lookup {
  let lookup = lookups.get(list);
  if (!lookup) {
    const spellings = [...list.map((word, index) => ({ word, index })), ...retiredIn(list)];
    lookup = {
      spellings,
      folded: new Map(spellings.map((spelling) => [foldCase(spelling.word), spelling])),
      text: list.join(" "),
      foldedRetired: retiredIn(list).map(({ word }) => foldCase(word)),
      longest: spellings.reduce((longest, { word }) => Math.max(longest, word.length), 0),
    };
    lookups.set(list, lookup);
  }
  return lookup;
}

/** The spelling that is `word` in any letter case, if the list has one. */
export function spellingOf(word: string, list: Wordlist): Spelling | undefined {
  return lookupOf(list).folded.get(foldCase(word));
}

export function isRetired({ word, index }: Spelling, list: Wordlist): boolean {
  return list[index] !== word;
}
