// What a typed name says. Whoever hears a name is seldom told its scheme, so unless the visitor knows
// it, every scheme is tried. Digits are shown only if the best readings agree.

import { attempt } from "../src/attempt.js";
import { counted } from "../src/error.js";
import { type Reading, SayhashError, clear, decode, pet } from "../src/index.js";
import { bytesInPhrase } from "../src/phrase.js";
import { CLEAR } from "../src/schemes/clear.js";
import {
  type Failure,
  explain,
  isOnlyInDoubt,
  nearestMisfit,
  readAnyLength,
  wordsOf,
} from "./misfit.js";
import { CHOICES, type Choice, type RegidiChoice, type WordChoice } from "./schemes.js";

/** What the visitor says that the text is. */
export interface Told {
  readonly choice: Choice;
  readonly words: number;
}

interface Candidate extends Reading {
  readonly choice: Choice;
}

/** The reading that the best schemes agree on. */
export interface Answer extends Candidate {
  readonly schemes: readonly string[];
}

const [PHRASE] = CHOICES.filter(({ kind }) => kind === "phrase");
const NOT_WHOLE =
  "not a whole phrase: one is wrong, missing, repeated or out of order, so ask for them again";
const CHOOSE = "choose what it is under “It is”";
const TWOTEN_NAME = /^[a-z]{1,6}[\s-]*[0-3][0-7]{2}$/i;

/** It has digits, or else this throws what to tell the visitor. */
export function answerFor(heard: string, told?: Told): Answer {
  const readings = bestReadings(heard, told?.choice);
  const isWhole = ({ choice, words }: Candidate): boolean =>
    choice.kind !== "words" || words.length === (told?.words ?? choice.defaultWords);
  const candidates = [...readings.flatMap(asPhrase), ...readings].filter(
    (it) => (!told || it.choice === told.choice) && isWhole(it),
  );
  const [first] = candidates;
  if (!first) throw wrongCount(readings[0], told);

  const schemes = [...new Set(candidates.map(({ choice }) => choice.name))];
  if (!told && candidates.some(mayBeAPhrase) && !schemes.includes(PHRASE.name)) {
    throw new SayhashError(`this may be a clear name, or a phrase that has lost a word; ${CHOOSE}`);
  } else if (candidates.some(({ hex }) => hex !== first.hex)) {
    throw new SayhashError(`this can be read as ${schemes.join(" or as ")}; ${CHOOSE}`);
  } else if (first.hex === "") {
    throw new SayhashError(
      `this is the ${schemes.join(" or ")} name ${first.name}, which tells no digits of its digest; ` +
        "to compare it with a digest, name that digest",
    );
  }
  return { ...first, schemes };
}

/** The readings with the fewest corrections, at any number of words. There is at least one. */
function bestReadings(heard: string, told: Choice | undefined): Candidate[] {
  const fits = (choice: Choice): boolean =>
    !told || choice === told || (told === PHRASE && isClear({ choice }));
  const [choices, readings, failures] = [CHOICES.filter(fits), [] as Candidate[], [] as Failure[]];
  for (const choice of choices) {
    if (choice.kind === "regidi") readings.push(...readSyllables(heard, choice));
    if (choice.kind !== "words") continue;
    for (const text of new Set([heard, spacedOut(heard)])) {
      const outcome = readAnyLength(text, choice);
      if (outcome instanceof SayhashError) failures.push({ choice, text, error: outcome });
      else readings.push({ ...outcome, choice });
    }
  }
  if (readings.length === 0)
    readings.push(...choices.flatMap((it) => (it.kind === "words" ? readJoined(heard, it) : [])));
  const fewest = Math.min(...readings.map(({ corrections }) => corrections.length));
  const best = readings.filter(({ corrections }) => corrections.length === fewest);
  const isGuess = best.every(({ words }) => words.length === fewest);
  if (best.length > 0 && (!isGuess || failures.length === 0)) return best;
  if (failures.length === 0)
    throw new SayhashError("this is no name of that scheme; check its spelling");

  // `colx` is a typo of one clear word, but also of two classic words, so the visitor is asked.
  const misfit = nearestMisfit(failures);
  if (best.length > 0 && !isOnlyInDoubt(misfit)) return best;
  const mayBeTwoten = misfit.unknown > 0 && TWOTEN_NAME.test(heard);
  const twoten = ". A twoten name, such as ALFRED-035, cannot be turned back into digits";
  throw new SayhashError(explain(misfit) + (mayBeTwoten ? twoten : ""));
}

function isClear({ choice }: Pick<Candidate, "choice">): boolean {
  return choice.kind === "words" && choice.scheme === clear;
}

function asPhrase(reading: Candidate): Candidate[] {
  const hex = isClear(reading) && attempt(() => decode(reading.name));
  return typeof hex === "string" ? [{ ...reading, hex, choice: PHRASE }] : [];
}

/** Whether one more word would make a phrase of it. That holds for about 1 in 85 `clear` names. */
function mayBeAPhrase(reading: Candidate): boolean {
  const [list] = CLEAR.lists;
  const indices = reading.words.map((word) => list.indexOf(word));
  const fitsAt = (at: number): boolean =>
    list.some((_, lost) => bytesInPhrase([...indices.slice(0, at), lost, ...indices.slice(at)]));
  return isClear(reading) && [...indices.keys(), indices.length].some(fitsAt);
}

function wrongCount(reading: Candidate, told: Told | undefined): SayhashError {
  const words = counted(reading.words.length, "word");
  const asName = `If it is a name of ${words}, choose its scheme under “It is”, and that number of words`;
  if (told?.choice === PHRASE) return new SayhashError(`these words are ${NOT_WHOLE}`);
  if (isClear(reading) && !told && reading.words.length > 4)
    return new SayhashError(`these ${words} are ${NOT_WHOLE}. ${asName}`);
  return new SayhashError(`this has ${words}, so one may be lost or split. ${asName}`);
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
  const hasNone =
    words.length > 1 && words.every((word) => fails(() => clear.read(word, { words: 1 })));
  return hasNone || !fails(() => bestReadings(line, undefined));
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
function readJoined(heard: string, choice: WordChoice): Candidate[] {
  if (!/^[a-z\d]+$/i.test(heard) && choice.scheme !== pet) return [];
  const reading = readAnyLength(heard, choice, "");
  return reading instanceof SayhashError
    ? []
    : [{ ...reading, name: reading.words.join("-"), choice }];
}

function readSyllables(heard: string, choice: RegidiChoice): Candidate[] {
  const [hex, name] = [attempt(() => choice.scheme.reverse(heard)), heard.toLowerCase()];
  return hex instanceof SayhashError ? [] : [{ name, words: [name], hex, corrections: [], choice }];
}
