// Why typed words are a name in no scheme, told to someone who knows nothing of schemes.

import { show } from "../src/error.js";
import { type Reading, SayhashError } from "../src/index.js";
import { settingsOf } from "../src/naming.js";
import { tokensOf } from "../src/reading/tokens.js";
import { CUT_SHORT, DoubtfulWord, MisplacedWord, WrongCount } from "../src/reading/words.js";
import { CLEAR } from "../src/schemes/clear.js";
import { attempt } from "../src/attempt.js";
import type { WordChoice } from "./schemes.js";

/** A scheme's refusal to read a text. */
export interface Failure {
  readonly choice: WordChoice;
  readonly text: string;
  readonly error: SayhashError;
}

/** A failure, and how near the text came to being a name. */
export interface Misfit extends Failure {
  readonly words: readonly string[];
  /** How many are neither a word of the scheme nor near one. */
  readonly unknown: number;
  /** How many are spelled right, and in their place. */
  readonly exact: number;
}

/** No name is longer, and this keeps a pasted document from being searched. */
const MAX_WORDS = 64;

/**
 * The failure of the scheme that fits most words. For `quiek avocet 264` that is pet, where `quiek`
 * could be two words, and not a scheme that has a word near `quiek` and none near the others.
 */
export function nearestMisfit(failures: readonly Failure[]): Misfit {
  const fitting = ({ words, unknown }: Misfit): number => words.length - unknown;
  return failures
    .map(measure)
    .sort((first, second) => fitting(second) - fitting(first) || second.exact - first.exact)[0];
}

/** Whether the text would be a name once the visitor says which of two words is meant. */
export function isOnlyInDoubt({ error, unknown }: Misfit): boolean {
  return error instanceof DoubtfulWord && unknown === 0;
}

export function explain({ error, words }: Pick<Misfit, "error" | "words">): string {
  const isPlain = error instanceof DoubtfulWord || error.message.endsWith(CUT_SHORT);
  if (error.position === undefined || isPlain) return error.message;
  const subject = `word ${error.position}, ${show(words[error.position - 1])},`;
  return error instanceof MisplacedWord
    ? `${subject} is out of place. A name like this is an adjective, an animal and a number, as ` +
        "in brave otter 236; check that no word is missing or swapped"
    : `${subject} is not a word of such a name; check its spelling, and the spaces between words`;
}

/** Reads `text` at its own number of words. */
export function readAnyLength(
  text: string,
  { scheme }: WordChoice,
  separator?: string,
): Reading | SayhashError {
  const outcome = attempt(() => scheme.read(text, { separator }));
  return outcome instanceof WrongCount
    ? scheme.read(text, { separator, words: outcome.found })
    : outcome;
}

export function wordsOf(text: string): string[] {
  return tokensOf(text, settingsOf(CLEAR));
}

function measure(failure: Failure): Misfit {
  const { scheme, defaultWords } = failure.choice;
  const words = wordsOf(failure.text).slice(0, MAX_WORDS);
  // A scheme stops at the first bad word, so each is read after sound ones that give it its place.
  const sound = scheme.humanize("00", { short: "pad" }).split("-");
  let [unknown, exact] = [0, 0];
  words.forEach((word, place) => {
    const lead = sound.slice(0, place % defaultWords);
    const outcome = readAnyLength([...lead, word].join(" "), failure.choice);
    if (outcome instanceof DoubtfulWord || outcome instanceof MisplacedWord) return;
    if (outcome instanceof SayhashError) unknown++;
    else if (outcome.corrections.length === 0) exact++;
  });
  return { ...failure, words, unknown, exact };
}
