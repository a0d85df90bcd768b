// Splitting words that were written without a separator.

import { listAt } from "../naming.js";
import type { Wordlist } from "../wordlist.js";
import { type Spelling, isRetired, lookupOf, retiredIn, spellingOf } from "./lookup.js";

/** The longest run that is split, in UTF-8 as Rust counts it. */
const MAX_RUN_BYTES = 1024;

/** A word in a run. */
export interface Part {
  readonly typed: string;
  readonly spelling: Spelling;
}

/**
 * The words of `run`, whose first is at `place`, if it splits in exactly one way.
 *
 * Retired words are tried only if the others fail. So `sunflower` stays `sun` and `flower`, though
 * a list may once have had it as one word.
 */
export function splitRun(
  run: string,
  place: number,
  lists: readonly Wordlist[],
  letterCase: "exact" | "any",
): Part[] | undefined {
  if (utf8Length(run) > MAX_RUN_BYTES) return undefined;
  const hasCase = ({ typed, spelling }: Part): boolean =>
    letterCase === "any" || spelling.word === typed;
  const hasRetired = lists.some((list) => retiredIn(list).length > 0);
  return (
    split(run, place, lists, (part, list) => hasCase(part) && !isRetired(part.spelling, list)) ??
    (hasRetired ? split(run, place, lists, hasCase) : undefined)
  );
}

function split(
  run: string,
  place: number,
  lists: readonly Wordlist[],
  isTaken: (part: Part, list: Wordlist) => boolean,
): Part[] | undefined {
  const known = new Map<number, Part[][]>();

  /** The words of `list` that begin at `start`, longest first. */
  function wordsAt(start: number, list: Wordlist): Part[] {
    const parts: Part[] = [];
    // Joiners can make a typed word longer than the list's.
    for (let end = Math.min(run.length, start + 3 * lookupOf(list).longest); end > start; end--) {
      const typed = run.slice(start, end);
      const spelling = spellingOf(typed, list);
      if (!spelling || !isTaken({ typed, spelling }, list)) continue;
      // A joiner after a word is a part of it, and not of the next.
      if (!parts.some((part) => part.spelling === spelling)) parts.push({ typed, spelling });
    }
    return parts;
  }

  /** The ways to split what follows `start`. Two are enough to know that there are several. */
  function waysFrom(start: number, place: number): Part[][] {
    if (start === run.length) return [[]];
    const state = start * lists.length + (place % lists.length);
    let ways = known.get(state);
    if (!ways) {
      ways = wordsAt(start, listAt(lists, place))
        .flatMap((part) =>
          waysFrom(start + part.typed.length, place + 1).map((rest) => [part, ...rest]),
        )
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
