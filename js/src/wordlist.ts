// Checking a user's lists, and changing the letter case of any list.

import { type LetterCase, changeCase, foldCase } from "./case.js";
import { SayhashError, counted, show } from "./error.js";
import { badOption } from "./options.js";

export type Wordlist = readonly string[];

/** The fewest and the most words that a scheme's lists may have. */
export type SizeRange = readonly [fewest: number, most: number];

const MAX_LISTS = 64;

/** Checking takes far longer than naming, so each array's outcome is kept while the array lives. */
const checked = new WeakMap<readonly unknown[], { entries: readonly unknown[]; words: Wordlist }>();
const recased = new WeakMap<Wordlist, Partial<Record<LetterCase, Wordlist>>>();

/** The lists of the `wordlist` option, which is one list or an array of them. */
export function ownLists(option: unknown, [fewest, most]: SizeRange): Wordlist[] {
  const lists: unknown[] = Array.isArray(option) && Array.isArray(option[0]) ? option : [option];
  if (lists.length > MAX_LISTS) {
    throw new SayhashError(`there are ${lists.length} wordlists; give at most ${MAX_LISTS}`);
  }
  return Array.from(lists, (list, index) => {
    if (!Array.isArray(list)) throw badOption("wordlist", list, "give an array of words");
    const label = lists.length > 1 ? `wordlist ${index + 1}` : "the wordlist";
    if (list.length < fewest || list.length > most) {
      const needed = fewest === most ? `exactly ${most}` : `${fewest} to ${most}`;
      throw new SayhashError(
        `${label} has ${counted(list.length, "word")}; this scheme needs ${needed}`,
      );
    }
    return checkedWords(list, label);
  });
}

/** `list` in this letter case. */
export function inCase(list: Wordlist, letterCase: LetterCase): Wordlist {
  let cases = recased.get(list);
  if (!cases) recased.set(list, (cases = {}));
  // A change of case can make two words one, as it does `straße` and `strasse`.
  return (cases[letterCase] ??= distinct(
    list.map((word) => changeCase(word, letterCase)),
    `the wordlist in ${letterCase} case`,
  ));
}

function checkedWords(list: readonly unknown[], label: string): Wordlist {
  const known = checked.get(list);
  // The caller may have changed the array since it was checked, unless it was frozen.
  if (known && (known.entries === list || areSame(known.entries, list))) return known.words;

  const entries = Object.isFrozen(list) ? list : [...list];
  const words = Array.from(entries, (entry, index) => {
    const word = asWord(entry);
    if (word) return word;
    throw new SayhashError(`entry ${index + 1} of ${label} is ${show(entry)}; make it one word`);
  });
  checked.set(list, { entries, words: distinct(words, label) });
  return words;
}

/** `entry` as a word, if it is one. Rust trims and composes it too, and so gives the same names. */
export function asWord(entry: unknown): string | undefined {
  return /^[^\s\p{Cc}]+$/u.exec(typeof entry === "string" ? entry.trim().normalize() : "")?.[0];
}

function areSame(first: readonly unknown[], second: readonly unknown[]): boolean {
  let same = 0;
  while (same < first.length && first[same] === second[same]) same++;
  return same === first.length && same === second.length;
}

/** `words`, unless one is there twice. */
function distinct(words: Wordlist, label: string): Wordlist {
  const seen = new Map<string, number>();
  words.forEach((word, index) => {
    const folded = foldCase(word);
    const earlier = seen.get(folded);
    if (earlier) {
      throw new SayhashError(
        `entry ${index + 1} of ${label}, ${show(word)}, is already entry ${earlier}; ` +
          "each word may appear once, in any letter case",
      );
    }
    seen.set(folded, index + 1);
  });
  return words;
}
