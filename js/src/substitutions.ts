// Laying `old: new` pairs over wordlists.

import { type LetterCase, changeCase, foldCase } from "./case.js";
import { SayhashError, show, tagOf } from "./error.js";
import { badOption } from "./options.js";
import { warnOnce } from "./warnings.js";
import { type Wordlist, asWord } from "./wordlist.js";

export interface Pair {
  readonly old: string;
  readonly new: string;
}

/** For each index of a list that has been substituted, the pairs that did so, oldest first. */
export type Replacements = ReadonlyMap<number, readonly Pair[]>;

/**
 * The replacements in each of `lists`. They are as `option` writes them, whatever the `letterCase`
 * of the lists.
 *
 * With `{otter: "kelpie", kelpie: "quoll"}` in either order, the index of `otter` gets both new
 * words. But if some list was given with `kelpie`, the second pair is about that list alone.
 */
export function replacementsIn(
  lists: readonly Wordlist[],
  option: unknown,
  letterCase: LetterCase | undefined,
): Replacements[] {
  const keyOf = (word: string): string =>
    foldCase(letterCase ? changeCase(word, letterCase) : word);
  const pairs = pairsOf(option, keyOf);
  if (pairs.size === 0) return lists.map(() => new Map());
  const listed = new Set(lists.flat().map(foldCase));
  const unused = new Map(pairs);

  const all = lists.map((list) => {
    const replacements = new Map<number, Pair[]>();
    // The index of every word that the list has had.
    const indices = new Map(list.map((word, index) => [foldCase(word), index]));
    list.forEach((word, index) => {
      const chain: Pair[] = [];
      let key = foldCase(word);
      for (let pair = pairs.get(key); pair; pair = listed.has(key) ? undefined : pairs.get(key)) {
        unused.delete(key);
        key = keyOf(pair.new);
        if (indices.has(key)) throw repeated(pair, indices.get(key) === index);
        indices.set(key, index);
        chain.push(pair);
      }
      if (chain.length > 0) replacements.set(index, chain);
    });
    return replacements;
  });

  for (const pair of unused.values()) {
    const the = lists.length > 1 ? "any" : "the";
    throw mistake(pair.old, `is not in ${the} wordlist; make the word to replace the key`);
  }
  for (const pair of pairs.values()) {
    if (!listed.has(keyOf(pair.new))) continue;
    warnOnce(
      `${show(pair.new)} is also in another wordlist, so no later pair can retire it from its new ` +
        "place; choose a word that no list has, unless names with it are already stored",
    );
  }
  return all;
}

/** Each pair, by the `keyOf` its old word. */
function pairsOf(option: unknown, keyOf: (word: string) => string): Map<string, Pair> {
  const isMap = tagOf(option) === "[object Map]";
  if (!isMap && tagOf(option) !== "[object Object]") {
    throw badOption("substitutions", option, 'give an object such as { otter: "kelpie" }');
  }
  const entries = isMap ? [...(option as Map<unknown, unknown>)] : Object.entries(option as object);
  const pairs = new Map<string, Pair>();
  for (const [old, replacement] of entries) {
    const pair = { old: oneWord(old), new: oneWord(replacement) };
    if (pairs.has(keyOf(pair.old))) throw mistake(old, "is replaced twice; keep one of the two");
    pairs.set(keyOf(pair.old), pair);
  }
  return pairs;
}

function oneWord(entry: unknown): string {
  const word = asWord(entry);
  if (word) return word;
  throw mistake(entry, "is not one word; give a string without spaces");
}

function repeated(pair: Pair, isCircle: boolean): SayhashError {
  const cause = isCircle ? "closes a circle" : "is or was in the same list";
  return mistake(pair.new, `${cause}; replace ${show(pair.old)} with a word that it has never had`);
}

function mistake(entry: unknown, causeAndFix: string): SayhashError {
  return new SayhashError(`in \`substitutions\`, ${show(entry)} ${causeAndFix}`);
}
