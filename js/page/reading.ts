// The half of the page that reads a name back. Whoever hears a name is seldom told its scheme, so
// every scheme is tried, and the page shows each reading that needs the fewest corrections.

import { type Reading, SayhashError, clear, decode } from "../src/index.js";
import { DoubtfulWord } from "../src/reading/words.js";
import { CHOICES, type RegidiChoice, type WordChoice } from "./schemes.js";
import { type Result, find, showResults } from "./view.js";

interface Candidate extends Reading {
  readonly scheme: string;
  /** What the digits say about the digest. */
  readonly meaning: string;
}

/** A `clear` name that is longer than this is likely to be a phrase. */
const MOST_WORDS_IN_A_USUAL_NAME = 8;
const TWOTEN_NAME = /^\s*[a-z]+[\s-]*[0-3][0-7]{2}\s*$/i;

export function setUpReading(): void {
  const field = find("#heard", HTMLInputElement);
  field.addEventListener("input", () => {
    showResults(find("#readings", HTMLElement), field, () =>
      field.value.trim() === "" ? [] : resultsOf(bestCandidates(field.value)),
    );
  });
}

function bestCandidates(heard: string): Candidate[] {
  const candidates: Candidate[] = [];
  const errors: SayhashError[] = [];
  const attempt = (read: () => Candidate[]): void => {
    try {
      candidates.push(...read());
    } catch (error) {
      if (!(error instanceof SayhashError)) throw error;
      errors.push(error);
    }
  };
  const spellings = new Set([heard, spacedOut(heard)]);
  for (const choice of CHOICES) {
    if (choice.kind === "words") spellings.forEach((it) => attempt(() => readWords(it, choice)));
    if (choice.kind === "regidi") attempt(() => [readSyllables(heard, choice)]);
  }
  // The scheme that gets furthest is likeliest to be the one meant.
  const [furthest] = errors.sort((first, second) => progressOf(second) - progressOf(first));
  const fewest = Math.min(...candidates.map(({ corrections }) => corrections.length));
  // A guess at every word in one scheme does not settle a doubt in another.
  const best = candidates.filter(
    ({ corrections, words }) =>
      corrections.length === fewest &&
      !(furthest instanceof DoubtfulWord && fewest === words.length),
  );
  if (best.length > 0) return best;
  if (!TWOTEN_NAME.test(heard)) throw furthest;
  throw new SayhashError(
    `${furthest.message}. A twoten name, such as ALFRED-035, cannot be turned back into digits`,
  );
}

/** Puts a space before each capital and each number within a word, as in `BraveOtter236`. */
function spacedOut(heard: string): string {
  return heard.replace(/[a-z\d](?=[A-Z])|[a-zA-Z](?=\d)/g, "$& ");
}

function progressOf(error: SayhashError): number {
  return 2 * (error.position ?? 0) + (error instanceof DoubtfulWord ? 1 : 0);
}

function readWords(heard: string, { name, scheme, givesPrefix }: WordChoice): Candidate[] {
  const reading = scheme.read(heard);
  const meaning = givesPrefix
    ? "The digest begins with these digits."
    : "These digits are folded from the whole digest, and are not its start.";
  const asName = { ...reading, scheme: name, meaning };
  if (scheme !== clear) return [asName];

  const isLong = reading.words.length > MOST_WORDS_IN_A_USUAL_NAME;
  try {
    const whole = "As a phrase it passes its check, so this is the whole digest.";
    const asPhrase = { ...asName, hex: decode(heard), meaning: whole };
    // A short name can pass the check by chance.
    return isLong ? [asPhrase] : [asName, asPhrase];
  } catch (error) {
    if (!(error instanceof SayhashError)) throw error;
    const warning =
      "If it is a phrase, it fails its check: a word is wrong, and so are the digits.";
    return [isLong ? { ...asName, meaning: `${warning} If not, the digest begins so.` } : asName];
  }
}

function readSyllables(heard: string, { name, scheme }: RegidiChoice): Candidate {
  const word = heard.replace(/[\s-]/g, "").toLowerCase();
  const meaning = "This is the lowest number that has the name, in hex.";
  return {
    name: word,
    words: [word],
    hex: scheme.reverse(word),
    corrections: [],
    scheme: name,
    meaning,
  };
}

/** One result for all the schemes that agree. */
function resultsOf(candidates: readonly Candidate[]): Result[] {
  return candidates.flatMap((candidate) => {
    const { name, hex, meaning, corrections } = candidate;
    const agreeing = candidates.filter((other) => other.name === name && other.hex === hex);
    if (agreeing[0] !== candidate) return [];
    const schemes = agreeing.map(({ scheme }) => scheme).join(" or ");
    return {
      value: hex,
      note: `This is the ${schemes} name ${name}. ${meaning}`,
      details: corrections.map(
        ({ position, typed, word }) => `Word ${position}, “${typed}”, was read as “${word}”.`,
      ),
    };
  });
}
