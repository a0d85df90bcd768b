// Finding the pairs that were added to some lists, from nothing but the pin that they had before.
// codegen/src/pin/search.rs tries the same ones, so that both give the same verdict.

import { utf8 } from "../utf8.js";
import { OF_NOTHING, hashWith, hashWithout } from "./digits.js";

/** Each long series of trials ends once it has hashed so many bytes. */
const MAX_BYTES = 128 << 20;
/** Any trial has the old digits by chance 1 time in 2^32, so even short ones cannot go on for long. */
const MAX_TRIALS = 1 << 17;
const SPACE = 0x20;
const LINE_END = 0x0a;

/** Whether the pair at this position was added. */
export type IsAdded = (pair: number) => boolean;

/** What the text lacks without a pair: without `otter,kelpie`, `otter kelpie quoll` is `otter`. */
interface Cut {
  readonly pair: number;
  readonly start: number;
  readonly end: number;
}

/** Some pairs to leave out, and the first and the last of their cuts. */
interface Trial {
  readonly isAdded: IsAdded;
  readonly first: number;
  readonly last: number;
}

/**
 * The pairs without which a pin's `text` has the `old` digits. It tries the last ones, then all, and then
 * any set of them, the smallest first. Of a chain, it gives only the first pair.
 *
 * `pairs` has the pair of each new word in the text.
 */
export function additionsSince(
  old: string,
  text: string,
  pairs: readonly number[],
): Set<number> | "tried all" | "ran out" {
  const bytes = utf8(text);
  const cuts = cutsIn(bytes, pairs);
  const { before, after } = hashesAround(cuts, bytes, parseInt(old, 16) | 0);

  function firstMatch(trials: Iterable<Trial>): Set<number> | "tried all" | "ran out" {
    let [hashed, count] = [0, 0];
    for (const { isAdded, first, last } of trials) {
      if (hashed > MAX_BYTES || count++ === MAX_TRIALS) return "ran out";
      let [hash, at] = [before[first], cuts[first].start];
      const added: number[] = [];
      for (let next = first; next <= last; next++) {
        const { pair, start, end } = cuts[next];
        if (start < at || !isAdded(pair)) continue;
        [hash, at] = [hashWith(hash, bytes, at, start), end];
        added.push(pair);
      }
      if (hash === after[last]) return new Set(added);
      hashed += at - cuts[first].start;
    }
    return "tried all";
  }

  const singles: Trial[] = [];
  cuts.forEach(({ pair }, at) => {
    singles[pair] = { isAdded: (it) => it === pair, first: singles[pair]?.first ?? at, last: at };
  });
  let [first, last] = [Infinity, 0];
  const lastOnes = singles.map((_, back) => {
    const from = singles.length - 1 - back;
    [first, last] = [Math.min(first, singles[from].first), Math.max(last, singles[from].last)];
    return { isAdded: (pair: number) => pair >= from, first, last };
  });

  for (const trials of [lastOnes, lastOnes.slice(-1)]) {
    const added = firstMatch(trials);
    if (added instanceof Set) return added;
  }
  // In the order of the words, how far the search gets does not depend on that of the pairs.
  return firstMatch(eachSet(singles.sort((a, b) => a.first - b.first)));
}

/** A trial for each set of the `singles`, the smallest first. */
function* eachSet(singles: readonly Trial[]): Iterable<Trial> {
  function* ofSize(size: number, from: number): Iterable<Trial> {
    for (let at = from; at + size <= singles.length; at++) {
      const { isAdded, first, last } = singles[at];
      for (const rest of size > 1 ? ofSize(size - 1, at + 1) : [singles[at]]) {
        const isEither: IsAdded = (pair) => isAdded(pair) || rest.isAdded(pair);
        yield { isAdded: isEither, first, last: Math.max(last, rest.last) };
      }
    }
  }
  for (let size = 1; size <= singles.length; size++) yield* ofSize(size, 0);
}

/** No word holds a space, so each space in the text stands before a new word. */
function cutsIn(bytes: Uint8Array, pairs: readonly number[]): Cut[] {
  let [start, end] = [-1, -1];
  return pairs.map((pair) => {
    start = bytes.indexOf(SPACE, start + 1);
    if (end < start) end = bytes.indexOf(LINE_END, start);
    return { pair, start, end };
  });
}

/**
 * The hash of the text before each cut, and what it has to be after the cut for the rest of the text
 * to lead to the `old` hash. A trial then hashes only the text between its cuts.
 */
function hashesAround(
  cuts: readonly Cut[],
  bytes: Uint8Array,
  old: number,
): { before: number[]; after: number[] } {
  let [hash, at] = [OF_NOTHING, 0];
  const before = cuts.map(({ start }) => {
    [hash, at] = [hashWith(hash, bytes, at, start), start];
    return hash;
  });
  [hash, at] = [old, bytes.length];
  const after = [...cuts].reverse().map(({ end }) => {
    [hash, at] = [hashWithout(hash, bytes, end, at), end];
    return hash;
  });
  return { before, after: after.reverse() };
}
