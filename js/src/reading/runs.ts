// Splitting words that were written without a separator.

import { listAt } from "../naming.js";
import type { Wordlist } from "../wordlist.js";
import { indexOf, lookupOf } from "./lookup.js";

/** The longest run that is split. */
const MAX_RUN_CHARACTERS = 1024;

/** The indices of the words of `run`, whose first is at `place`, if it splits in exactly one way. */
export function splitRun(
  run: string,
  place: number,
  lists: readonly Wordlist[],
): number[] | undefined {
  if (run.length > MAX_RUN_CHARACTERS) return undefined;
  const known = new Map<number, number[][]>();

  /** The ways to split what follows `start`. Two are enough to know that there are several. */
  function waysFrom(start: number, place: number): number[][] {
    if (start === run.length) return [[]];
    const state = start * lists.length + (place % lists.length);
    let ways = known.get(state);
    if (!ways) {
      ways = wordsAt(run, start, listAt(lists, place))
        .flatMap(({ index, end }) => waysFrom(end, place + 1).map((rest) => [index, ...rest]))
        .slice(0, 2);
      known.set(state, ways);
    }
    return ways;
  }

  const ways = waysFrom(0, place);
  return ways.length === 1 ? ways[0] : undefined;
}

/** The words of `list` that begin at `start`, longest first. */
function wordsAt(run: string, start: number, list: Wordlist): { index: number; end: number }[] {
  const words: { index: number; end: number }[] = [];
  // Joiners can make a typed word longer than the list's.
  for (let end = Math.min(run.length, start + 2 * lookupOf(list).longest); end > start; end--) {
    const index = indexOf(run.slice(start, end), list);
    // A joiner after a word is a part of it, and not of the next.
    if (index !== undefined && !words.some((word) => word.index === index)) {
      words.push({ index, end });
    }
  }
  return words;
}

/** Cuts `token` before each capital and each number: `BraveOtter236` has three parts. */
export function splitAtCapitals(token: string): string[] {
  return token.replace(/([\p{Ll}\p{M}\d](?=\p{Lu})|[\p{L}\p{M}](?=\d))/gu, "$1 ").split(" ");
}
