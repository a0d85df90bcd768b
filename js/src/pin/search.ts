// Finding the pairs that were added to some lists, from nothing but the pin that they had before.
// codegen/src/pin/search.rs tries the same ones, so that both give the same verdict.

import { utf8 } from "../utf8.js";
import { OF_NOTHING, hashWith, hashWithout } from "./digits.js";

/** Each long series of trials ends once it has hashed so many bytes. */
const MAX_BYTES = 128 << 20;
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
 * The pairs without which a pin's `text` has the `old` digits: any one, the last ones, or all.
 *
 * `pairs` has the pair of each new word in the text. The first `moved` pairs may have been written
 * anywhere, since an object puts keys such as `"236"` before all others.
 */
export function additionsSince(
  old: string,
  text: string,
  pairs: readonly number[],
  moved: number,
): IsAdded | undefined {
  const bytes = utf8(text);
  const cuts = cutsIn(bytes, pairs);
  const { before, after } = hashesAround(cuts, bytes, parseInt(old, 16) | 0);

  function firstMatch(trials: Iterable<Trial>): IsAdded | undefined {
    let hashed = 0;
    for (const { isAdded, first, last } of trials) {
      let [hash, at] = [before[first], cuts[first].start];
      for (let next = first; next <= last; next++) {
        const { pair, start, end } = cuts[next];
        if (start >= at && isAdded(pair)) [hash, at] = [hashWith(hash, bytes, at, start), end];
      }
      if (hashWith(hash, bytes, at, cuts[last].end) === after[last]) return isAdded;
      hashed += cuts[last].end - cuts[first].start;
      if (hashed > MAX_BYTES) break;
    }
    return undefined;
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

  /** The last of the other pairs, with each choice of the moved ones. */
  function* withMoved(): Iterable<Trial> {
    for (let from = singles.length; from >= moved; from--) {
      for (let choice = 1; choice < 2 ** moved; choice++) {
        const isChosen = (pair: number): boolean => Math.floor(choice / 2 ** pair) % 2 === 1;
        yield { isAdded: (pair) => pair >= from || isChosen(pair), first, last };
      }
    }
  }

  return (
    firstMatch(singles) ??
    firstMatch(lastOnes) ??
    firstMatch(lastOnes.slice(-1)) ??
    firstMatch(withMoved())
  );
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
