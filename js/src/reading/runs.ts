// Splitting words that were written without a separator.

import { listAt } from "../naming.js";
import { utf8Length } from "../utf8.js";
import type { Wordlist } from "../wordlist.js";
import { type Spelling, isRetired, lookupOf, spellingOf } from "./lookup.js";

/** The longest run that is split, in UTF-8 as Rust counts it. */
const MAX_RUN_BYTES = 1024;

/** A word in a run. */
export interface Part {
  readonly typed: string;
  readonly spelling: Spelling;
}

/** One way to split the rest of a run, and how many of its words are retired. */
interface Way {
  readonly parts: Part[];
  readonly retired: number;
}

/**
 * The words of `run`, whose first is at `place`, if it splits in exactly one way.
 *
 * Only the ways with the fewest retired words count. So `sunflower` stays `sun` and `flower`, though
 * a list may once have had it as one word.
 */
export function splitRun(
  run: string,
  place: number,
  lists: readonly Wordlist[],
  letterCase: "exact" | "any",
): Part[] | undefined {
  if (utf8Length(run) > MAX_RUN_BYTES) return undefined;
  const known = new Map<number, Way[]>();

  /** The words of `list` that begin at `start`, longest first. */
  function wordsAt(start: number, list: Wordlist): Part[] {
    const parts: Part[] = [];
    // Joiners can make a typed word longer than the list's.
    for (let end = Math.min(run.length, start + 3 * lookupOf(list).longest); end > start; end--) {
      const typed = run.slice(start, end);
      const spelling = spellingOf(typed, list);
      if (!spelling || (letterCase === "exact" && spelling.word !== typed)) continue;
      // A joiner after a word is a part of it, and not of the next.
      if (!parts.some((part) => part.spelling === spelling)) parts.push({ typed, spelling });
    }
    return parts;
  }

  /** The ways to split what follows `start`. Two are enough to know that there are several. */
  function waysFrom(start: number, place: number): Way[] {
    if (start === run.length) return [{ parts: [], retired: 0 }];
    const state = start * lists.length + (place % lists.length);
    let ways = known.get(state);
    if (!ways) {
      const list = listAt(lists, place);
      const all = wordsAt(start, list).flatMap((part) =>
        waysFrom(start + part.typed.length, place + 1).map(({ parts, retired }) => ({
          parts: [part, ...parts],
          retired: retired + Number(isRetired(part.spelling, list)),
        })),
      );
      const fewest = Math.min(...all.map((way) => way.retired));
      known.set(state, (ways = all.filter((way) => way.retired === fewest).slice(0, 2)));
    }
    return ways;
  }

  const ways = waysFrom(0, place);
  return ways.length === 1 ? ways[0].parts : undefined;
}
