// The forgiving parser: from a name as someone typed it to words of the lists.

import { foldCase } from "../case.js";
import { SayhashError, show } from "../error.js";
import { type Settings, listAt } from "../naming.js";
import type { Correction } from "../types.js";
import type { Wordlist } from "../wordlist.js";
import { isRetired, spellingOf } from "./lookup.js";
import { type Fit, MIN_PREFIX, Rank, lookUp, search } from "./ranks.js";
import { type Part, splitRun } from "./runs.js";
import { checkName, tokensOf } from "./tokens.js";

const MAX_READ_WORDS = 64;
export const CUT_SHORT = "is cut short; give a fourth letter";

/** Two words of a list fit equally well. */
export class DoubtfulWord extends SayhashError {}
/** A word fits the list of another place. */
export class MisplacedWord extends SayhashError {}

export function readWords(
  name: string,
  settings: Settings,
): { indices: number[]; corrections: Correction[] } {
  checkName(name);
  const indices: number[] = [];
  const corrections: Correction[] = [];
  for (const token of tokensOf(name, settings)) {
    for (const { typed, spelling, rank } of readToken(token, indices.length, settings)) {
      const list = listAt(settings.lists, indices.length);
      const correction = {
        position: indices.push(spelling.index),
        typed,
        word: list[spelling.index],
      };
      if (isRetired(spelling, list)) corrections.push({ ...correction, retired: spelling.word });
      else if (rank !== Rank.Same) corrections.push(correction);
    }
    if (indices.length > MAX_READ_WORDS) {
      throw new SayhashError(`there are over ${MAX_READ_WORDS} words; give one name at a time`);
    }
  }
  if (indices.length === 0) throw new SayhashError("there are no words; give a name");
  return { indices, corrections };
}

/** The word that `token` is, or the words that it joins without a separator. */
function readToken(token: string, place: number, { lists, separator }: Settings): (Fit & Part)[] {
  const list = listAt(lists, place);
  const whole = lookUp(token, list);
  if (separator === "") {
    const isShownWord = whole && !isRetired(whole.spelling, list);
    // The list's own letter case comes first, since it tells `SunFlower` from `Sunflower`.
    const run =
      splitRun(token, place, lists, "exact") ??
      (isShownWord ? undefined : splitRun(token, place, lists, "any"));
    if (run) return run.map((part) => ({ rank: Rank.Same, ...part }));
  }
  const { rank, spelling } = whole ?? nearest(token, place, lists);
  return [{ rank, spelling, typed: token }];
}

/** The only word of its place's list that fits `token` best, unless another list's fits better. */
function nearest(token: string, place: number, lists: readonly Wordlist[]): Fit {
  const list = listAt(lists, place);
  const position = place + 1;
  const subject = `word ${position}, ${show(token)},`;
  const own = search(token, list);
  // `aar` is too short for `aardvark`. But `cat` is a word of its own, though it may be out of place.
  const say = (fault: string): string => {
    const start = foldCase(token);
    const isCutShort =
      [...start].length === MIN_PREFIX - 1 && !lists.some((it) => spellingOf(token, it));
    return `${subject} ${isCutShort && list.some((word) => foldCase(word).startsWith(start)) ? CUT_SHORT : fault}`;
  };

  // A whole word of another list is no typo, but a guess there is no better than one here.
  const toBeat: Rank = own ? Math.min(own.rank, Rank.Prefix) : Rank.None;
  const better = lists.findIndex(
    (other) => other !== list && (search(token, other)?.rank ?? Rank.None) < toBeat,
  );
  if (better >= 0) {
    throw new MisplacedWord(
      say(
        `belongs to list ${better + 1} and not in this place, so a word was probably ` +
          "dropped or swapped; compare the name with its source",
      ),
      position,
    );
  }
  if (!own) {
    throw new SayhashError(
      say("is not in the list, nor near a word of it; check the spelling and the scheme"),
      position,
    );
  }
  if (own.rival !== undefined) {
    // Words are retired for giving offence, so a replacement is offered in their place.
    const [one, other] = [own.spelling, own.rival].map(({ index }) => show(list[index]));
    throw new DoubtfulWord(
      say(
        `could be ${one} or ${other}${own.hasMore ? ", among others" : ""}; write out the one you mean`,
      ),
      position,
    );
  }
  return own;
}
