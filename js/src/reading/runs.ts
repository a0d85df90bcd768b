// Splitting words that were written without a separator.

import { listAt } from "../naming.js";
import type { Wordlist } from "../wordlist.js";
import { indexOf, lookupOf } from "./lookup.js";

/** The longest run that is split, in UTF-8 as Rust counts it. */
const MAX_RUN_BYTES = 1024;

/** The indices of the words of `run`, whose first is at `place`, if it splits in exactly one way. */
export function splitRun(
  run: string,
  place: number,
  lists: readonly Wordlist[],
  letterCase: "exact" | "any",
): number[] | undefined {
  if (utf8Length(run) > MAX_RUN_BYTES) return undefined;
  const known = new Map<number, number[][]>();

  /** The words of `list` that begin at `start`, longest first. */
  function wordsAt(start: number, list: Wordlist): { index: number; end: number }[] {
    const words: { index: number; end: number }[] = [];
    // Joiners can make a typed word longer than the list's.
    for (let end = Math.min(run.length, start + 3 * lookupOf(list).longest); end > start; end--) {
      const typed = run.slice(start, end);
      const index = indexOf(typed, list);
      if (index === undefined || (letterCase === "exact" && list[index] !== typed)) continue;
      // A joiner after a word is a part of it, and not of the next.
      if (!words.some((word) => word.index === index)) words.push({ index, end });
    }
    return words;
  }

  /** The ways to split what follows `start`. Two are enough to know that there are several. */
  function waysFrom(start: number, place: number): number[][] {
    if (start === run.length) return [[]];
    const state = start * lists.length + (place % lists.length);
    let ways = known.get(state);
    if (!ways) {
      ways = wordsAt(start, listAt(lists, place))
        .flatMap(({ index, end }) => waysFrom(end, place + 1).map((rest) => [index, ...rest]))
        .slice(0, 2);
      known.set(state, ways);
    }
    return ways;
  }

  const ways = waysFrom(0, place);
  return ways.length === 1 ? ways[0] : undefined;
}

function utf8Length(text: string): number {
  let bytes = 0;
  for (const character of text) {
    bytes += character.length === 2 ? 4 : character < "\x80" ? 1 : character < "\u0800" ? 2 : 3;
  }
  return bytes;
}
