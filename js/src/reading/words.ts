// The forgiving parser: from a name as someone typed it to words of the lists.

import { foldCase } from "../case.js";
import { SayhashError, counted, show } from "../error.js";
import { type Settings, listAt } from "../naming.js";
import type { Correction } from "../types.js";
import type { Wordlist } from "../wordlist.js";
import { isRetired, spellingOf } from "./lookup.js";
import { type Candidates, type Fit, MIN_PREFIX, Rank, lookUp, search } from "./ranks.js";
import { type Part, splitRun } from "./runs.js";
import { checkName, tokensOf } from "./tokens.js";

const MAX_READ_WORDS = 64;
export const CUT_SHORT = "is cut short; give a fourth letter";

/** Two words of a list fit equally well. */
export class DoubtfulWord extends SayhashError {}
/** A word fits the list of another place. */
export class MisplacedWord extends SayhashError {}

/** A name has another number of words than the namer's names. */
export class WrongCount extends SayhashError {
  constructor(
    readonly found: number,
    expected: number,
  ) {
    super(
      `the name has ${counted(found, "word")}, but \`words\` is ${expected}; check that no word is lost or ` +
        "split, or set `words`. A phrase is read with `decode`",
    );
  }
}

export function readWords(
  name: string,
  settings: Settings,
): { indices: number[]; corrections: Correction[] } {
  checkName(name);
  const indices: number[] = [];
  const corrections: Correction[] = [];
  for (const token of tokensOf(name, settings)) {
    const parts = readToken(token, indices.length, settings);
    if (!Array.isArray(parts)) throw explain(parts, token, indices.length, settings.lists);
    for (const { typed, spelling, rank } of parts) {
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

/** Why a word is not read: none is near it, two are equally near, or it belongs to another list. */
interface Misfit {
  readonly own?: Fit | undefined;
  readonly otherList: number;
}

/** The word that `token` is, or the words that it joins without a separator. */
export function readToken(
  token: string,
  place: number,
  { lists, separator }: Settings,
  candidates?: Candidates,
): (Fit & Part)[] | Misfit {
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
  if (whole) return [{ ...whole, typed: token }];
  const own = search(token, list, candidates);
  // A whole word of another list is no typo, but a guess there is no better than one here.
  const toBeat: Rank = own ? Math.min(own.rank, Rank.Prefix) : Rank.None;
  const otherList = lists.findIndex(
    (other) => other !== list && (search(token, other, candidates)?.rank ?? Rank.None) < toBeat,
  );
  return own && !own.rival && otherList < 0 ? [{ ...own, typed: token }] : { own, otherList };
}

function explain(
  { own, otherList }: Misfit,
  token: string,
  place: number,
  lists: readonly Wordlist[],
): SayhashError {
  const [list, position, start] = [listAt(lists, place), place + 1, foldCase(token)];
  // `aar` is too short for `aardvark`. But `cat` is a word of its own, though it may be out of place.
  const isCutShort =
    [...start].length === MIN_PREFIX - 1 &&
    !lists.some((it) => spellingOf(token, it)) &&
    list.some((word) => foldCase(word).startsWith(start));
  const say = (fault: string): string =>
    `word ${position}, ${show(token)}, ${isCutShort ? CUT_SHORT : fault}`;
  if (otherList >= 0) {
    const fault = `belongs to list ${otherList + 1} and not in this place, so a word was probably dropped or swapped`;
    return new MisplacedWord(say(`${fault}; compare the name with its source`), position);
  } else if (!own?.rival) {
    return new SayhashError(
      say("is not in the list, nor near a word of it; check the spelling and the scheme"),
      position,
    );
  }
  // Words are retired for giving offence, so a replacement is offered in their place.
  const [one, other] = [own.spelling, own.rival].map(({ index }) => show(list[index]));
  const more = own.hasMore ? ", among others" : "";
  return new DoubtfulWord(
    say(`could be ${one} or ${other}${more}; write out the one you mean`),
    position,
  );
}
