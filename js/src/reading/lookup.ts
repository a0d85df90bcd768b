// What reading needs to know about a list. It is worked out when a name is first read.

import { foldCase } from "../case.js";
import type { Wordlist } from "../wordlist.js";

export interface Lookup {
  /** From a word without its letter case to its index. */
  readonly indices: ReadonlyMap<string, number>;
  /** All the words, with spaces between them. */
  readonly text: string;
  /** The length of the longest word. */
  readonly longest: number;
}

const lookups = new WeakMap<Wordlist, Lookup>();

export function lookupOf(list: Wordlist): Lookup {
  let lookup = lookups.get(list);
  if (!lookup) {
    lookup = {
      indices: new Map(list.map((word, index) => [foldCase(word), index])),
      text: list.join(" "),
      longest: list.reduce((longest, word) => Math.max(longest, word.length), 0),
    };
    lookups.set(list, lookup);
  }
  return lookup;
}

/** The index of `word` in any letter case, if the list has it. */
export function indexOf(word: string, list: Wordlist): number | undefined {
  return lookupOf(list).indices.get(foldCase(word));
}
