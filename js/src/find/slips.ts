// Which words of a list a typed word may be a slip for, without comparing it with each.
// src/find/slips.rs has the same keys, with their reasons. Here a list keeps its keys, once it needs them.

import { lookupOf } from "../reading/lookup.js";
import { MIN_PREFIX, lettersOf } from "../reading/ranks.js";
import type { Wordlist } from "../wordlist.js";

/** The `?` and the `…` of a key. No character has these numbers. */
const [ANY, MORE] = [0x110000, 0x110001];
/** So many words that fit in one way are enough to see that a typed word is in doubt. */
const MAX_CANDIDATES = 4;

/** The keys of a list, in order. Each is a hash, with the number of its spelling below it. */
const keysOfLists = new WeakMap<Wordlist, Float64Array>();
const NUMBERS = 2 ** 20;
/** It is added to the keys that a spelling has only under its accents. */
const BARE = 2 ** 52;

/** The numbers of the spellings of `list` that `typed` may be a slip for, in their order. */
export function candidatesFor(typed: string, list: Wordlist): number[] {
  if (typed.length > 3 * lookupOf(list).longest + 1) return [];
  const [plain, bare] = formsOf(typed);
  const having = (asked: number[]): number[] =>
    [...new Set(asked.flatMap((key) => numbersOf(key, keysOf(list))))].slice(0, MAX_CANDIDATES);
  const fits = [
    (form: number[]) => [keyOf(form, 0, 0)],
    (form: number[]) => [keyOf(form, form.length, 0, MORE)],
    typosOf,
  ];
  const numbers = fits.flatMap((fit) => [
    ...having(fit(plain)),
    ...having(fit(bare ?? plain).flatMap((key) => (bare ? [key, key + BARE] : [key + BARE]))),
  ]);
  return [...new Set(numbers)].sort((first, second) => first - second);
}

/** The numbers of the first spellings that have `key`. */
function numbersOf(key: number, keys: Float64Array): number[] {
  let [low, high] = [0, keys.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (keys[middle] < key) low = middle + 1;
    else high = middle;
  }
  const numbers: number[] = [];
  while (numbers.length < MAX_CANDIDATES && keys[low] < key + NUMBERS)
    numbers.push(keys[low++] - key);
  return numbers;
}

function keysOf(list: Wordlist): Float64Array {
  const known = keysOfLists.get(list);
  if (known) return known;
  const keys: number[] = [];
  lookupOf(list).spellings.forEach(({ word }, number) => {
    for (const [isBare, form] of formsOf(word).entries()) {
      const rest = isBare * BARE + number;
      keys.push(keyOf(form, 0, 0) + rest);
      for (let at = 0; at < form.length; at++) {
        keys.push(keyOf(form, at, 1, ANY) + rest);
        if (at >= MIN_PREFIX) keys.push(keyOf(form, at, form.length, MORE) + rest);
      }
    }
  });
  keysOfLists.set(list, Float64Array.from(keys).sort());
  return keysOf(list);
}

/** The key of `form` with `added` in place of so many `dropped` letters. */
function keyOf(form: number[], at: number, dropped: number, ...added: number[]): number {
  let hash = 1;
  const add = (letter: number): void => {
    hash = Math.imul(hash ^ (hash >>> 15) ^ letter, 0x9e3779b1);
  };
  for (let next = 0; next < at; next++) add(form[next]);
  for (const letter of added) add(letter);
  for (let next = at + dropped; next < form.length; next++) add(form[next]);
  return (hash >>> 0) * NUMBERS;
}

/** The letters of `word`, and then those under its accents, if they are others. */
function formsOf(word: string): number[][] {
  const { bare, folded } = lettersOf(word.normalize());
  const forms = bare === folded || bare.join("") === folded.join("") ? [folded] : [folded, bare];
  return forms.map((form) => form.map((letter) => letter.codePointAt(0) ?? 0));
}

/** The keys of the words from which `form` differs by a missing, wrong or extra letter, or by a swap. */
function typosOf(form: number[]): number[] {
  const keysAt = (letter: number, at: number): number[] => [
    keyOf(form, at, 0, ANY),
    keyOf(form, at, 1, ANY),
    keyOf(form, at, 1),
    ...(at > 0 ? [keyOf(form, at - 1, 2, letter, form[at - 1])] : []),
  ];
  return [...form.flatMap(keysAt), keyOf(form, form.length, 0, ANY)];
}
