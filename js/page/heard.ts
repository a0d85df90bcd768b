// The readings of a typed name. Whoever hears a name is seldom told its scheme, so every scheme is
// tried, and those that need the fewest corrections are kept.

import { type Reading, SayhashError, clear, decode, pet } from "../src/index.js";
import { attempt } from "../src/attempt.js";
import { type Failure, explain, isOnlyInDoubt, nearestMisfit, wordsOf } from "./misfit.js";
import { CHOICES, type RegidiChoice, type WordChoice } from "./schemes.js";

export interface Candidate extends Reading {
  readonly scheme: string;
  /** What the digits say about the digest. */
  readonly meaning: string;
}

/** More `clear` words than this are taken for a phrase, and must pass its check. A UUID has 14. */
const MOST_WORDS_IN_A_NAME = 8;
const NOT_WHOLE =
  "not a whole phrase: one is wrong, missing, repeated or out of order, so ask for them again";
const TWOTEN_NAME = /^[a-z]{1,6}[\s-]*[0-3][0-7]{2}$/i;

/** There is at least one, or else this throws what to tell the visitor. */
export function bestCandidates(heard: string): Candidate[] {
  const candidates: Candidate[] = [];
  const failures: Failure[] = [];
  for (const choice of CHOICES) {
    if (choice.kind === "regidi") candidates.push(...readSyllables(heard, choice));
    if (choice.kind !== "words") continue;
    for (const text of new Set([heard, spacedOut(heard)])) {
      const outcome = attempt(() => choice.scheme.read(text));
      if (outcome instanceof SayhashError) failures.push({ choice, text, error: outcome });
      else candidates.push(...candidatesOf(outcome, choice));
    }
  }
  if (candidates.length === 0) candidates.push(...readJoined(heard));
  const fewest = Math.min(...candidates.map(({ corrections }) => corrections.length));
  const best = candidates.filter(({ corrections }) => corrections.length === fewest);
  const isGuess = best.every(({ words }) => words.length === fewest);
  if (best.length > 0 && (!isGuess || failures.length === 0)) return best;

  // `colx` is a typo of one clear word, but also of two classic words, so the visitor is asked.
  const misfit = nearestMisfit(failures);
  if (best.length > 0 && !isOnlyInDoubt(misfit)) return best;
  const mayBeTwoten = misfit.unknown > 0 && TWOTEN_NAME.test(heard);
  const twoten = ". A twoten name, such as ALFRED-035, cannot be turned back into digits";
  throw new SayhashError(explain(misfit) + (mayBeTwoten ? twoten : ""));
}

/** Throws unless the lines are one phrase. Only its check shows that they belong together. */
export function checkWrappedPhrase(lines: string): void {
  const outcome = attempt(() => decode(lines));
  if (!(outcome instanceof SayhashError)) return;
  const [words, position] = [wordsOf(lines), outcome.position];
  const line =
    position && lines.split("\n").find((it) => wordsOf(it).includes(words[position - 1]));
  if (line && isNoPartOfAPhrase(line)) {
    throw new SayhashError("these lines are not one phrase; look up one name or phrase at a time");
  }
  const fault = position ? explain({ error: outcome, words }) : `these words are ${NOT_WHOLE}`;
  throw new SayhashError(
    `${fault}. If these lines are not one phrase, look up one name or phrase at a time`,
  );
}

/**
 * Whether a line with a word that no phrase has is a name, as `brave-otter-236` is, or has several words
 * and none of a phrase, as `brave-qqqq-236` has. In both, `brave` is spelled right.
 */
function isNoPartOfAPhrase(line: string): boolean {
  const fails = (read: () => unknown): boolean => attempt(read) instanceof SayhashError;
  const words = wordsOf(line);
  const hasNone = words.length > 1 && words.every((word) => fails(() => clear.read(word)));
  return hasNone || !fails(() => bestCandidates(line));
}

/** Puts a space before each capital and each number of a name such as `BraveOtter236`. */
function spacedOut(heard: string): string {
  const isTitleCase = /[a-z]/.test(heard) && /[A-Z]/.test(heard);
  return isTitleCase ? heard.replace(/[a-zA-Z\d](?=[A-Z])|[a-zA-Z](?=\d)/g, "$& ") : heard;
}

/**
 * Reads words that run together, as in `braveotter236`. Once a text has spaces between its words,
 * only pet parts them further: elsewhere a misheard `footprint` could become two wrong words.
 */
function readJoined(heard: string): Candidate[] {
  const isOneRun = /^[a-z\d]+$/i.test(heard);
  return CHOICES.flatMap((choice) => {
    if (choice.kind !== "words" || !(isOneRun || choice.scheme === pet)) return [];
    const reading = attempt(() => choice.scheme.read(heard, { separator: "" }));
    if (reading instanceof SayhashError) return [];
    return candidatesOf({ ...reading, name: reading.words.join("-") }, choice);
  });
}

function candidatesOf(reading: Reading, choice: WordChoice): Candidate[] {
  const { name, scheme, givesPrefix, defaultWords } = choice;
  const meaning = givesPrefix
    ? "The digest begins with these digits."
    : "These digits are folded from the whole digest, and are not its start.";
  const asName = { ...reading, scheme: name, meaning };
  if (scheme !== clear) return [asName];

  const count = reading.words.length;
  const whole = attempt(() => decode(reading.name));
  if (typeof whole === "string") {
    const meaning = "As a phrase it passes its check, so this is the whole digest.";
    const asPhrase = { ...asName, hex: whole, meaning };
    const byChance = `If you were given a name and no phrase, it passes by chance. ${asName.meaning}`;
    return count > MOST_WORDS_IN_A_NAME ? [asPhrase] : [asPhrase, { ...asName, meaning: byChance }];
  }
  if (count > MOST_WORDS_IN_A_NAME) {
    throw new SayhashError(
      `these ${count} words are ${NOT_WHOLE}. If they are a long name and no phrase, look up ` +
        `only the first ${MOST_WORDS_IN_A_NAME}`,
    );
  }
  const doubt = " If you were given a phrase, it is not whole, so do not rely on them.";
  return [count > defaultWords ? { ...asName, meaning: meaning + doubt } : asName];
}

function readSyllables(heard: string, { name, scheme }: RegidiChoice): Candidate[] {
  const hex = attempt(() => scheme.reverse(heard));
  if (hex instanceof SayhashError) return [];
  const word = heard.toLowerCase();
  const meaning = "This is the lowest number that has the name, in hex.";
  return [{ name: word, words: [word], hex, corrections: [], scheme: name, meaning }];
}
