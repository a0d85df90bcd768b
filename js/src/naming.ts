// The one path of the word schemes: digest → indices → text.

import { LETTER_CASES } from "./case.js";
import { parseDigest } from "./digest.js";
import { SayhashError, counted } from "./error.js";
import type { ParsedDigest } from "./hex.js";
import { badOption, checkChoice, checkOptionNames, checkSeparator } from "./options.js";
import { checkId } from "./refusal.js";
import type { WordOptions } from "./types.js";
import { type SizeRange, type Wordlist, inCase, ownLists } from "./wordlist.js";

type Short = NonNullable<WordOptions["short"]>;

/** What sets one word scheme apart from another. */
export interface Definition {
  readonly name: string;
  readonly lists: readonly Wordlist[];
  readonly sizes: SizeRange;
  readonly short: Short;
  /** Whether a name stands for the start of its digest. */
  readonly givesPrefix?: boolean;
  /** Gives the index of each word in its list. */
  readonly rule: (digest: ParsedDigest, settings: Settings) => number[];
  /** The settings of a call without options, kept from the first such call. */
  defaults?: Settings;
}

/** The options once they are checked, with the scheme's defaults filled in. */
export interface Settings {
  /** Word `i` comes from list `i` modulo their number. */
  readonly lists: readonly Wordlist[];
  readonly words: number;
  readonly separator: string;
  readonly short: Short;
}

export const DEFAULT_SEPARATOR = "-";
const DEFAULT_WORDS = 4;
const MAX_WORDS = 65_536;
export const OPTION_NAMES = ["words", "separator", "short", "case", "wordlist"];
const SHORT_POLICIES: readonly Short[] = ["error", "keep", "pad"];

export function nameDigest(scheme: Definition, digest: unknown, settings: Settings): string {
  const parsed = parseDigest(digest);
  const indices = scheme.rule(parsed, settings);
  checkId(parsed, scheme.givesPrefix ? () => digitsIn(settings.lists, indices.length) : undefined);
  return spell(indices, settings);
}

export function settingsOf(scheme: Definition, options?: WordOptions): Settings {
  if (options === undefined) return (scheme.defaults ??= settingsOf(scheme, {}));
  checkOptionNames(options, OPTION_NAMES, scheme.name);
  const { wordlist, case: letterCase } = options;
  let lists = wordlist === undefined ? scheme.lists : ownLists(wordlist, scheme.sizes);
  if (letterCase !== undefined) {
    checkChoice("case", letterCase, LETTER_CASES);
    lists = lists.map((list) => inCase(list, letterCase));
  }
  const {
    words = defaultWords(lists),
    separator = DEFAULT_SEPARATOR,
    short = scheme.short,
  } = options;
  if (!Number.isInteger(words) || words < 1 || words > MAX_WORDS) {
    throw badOption("words", words, `choose a whole number from 1 to ${MAX_WORDS}`);
  }
  checkSeparator(separator);
  checkChoice("short", short, SHORT_POLICIES);
  return { lists, words, separator, short };
}

export function defaultWords(lists: readonly Wordlist[]): number {
  return lists.length > 1 ? lists.length : DEFAULT_WORDS;
}

/** The list that the word at `place` comes from, counting from 0. */
export function listAt(lists: readonly Wordlist[], place: number): Wordlist {
  return lists[place % lists.length];
}

/** How many hex digits it takes to fix so many words of a name that gives a prefix. */
export function digitsIn(lists: readonly Wordlist[], words: number): number {
  let bits = 0;
  for (let place = 0; place < words; place++) bits += Math.log2(listAt(lists, place).length);
  return Math.ceil(bits / 4);
}

/** Joins the words at these indices, of which there is at least one. */
export function spell(indices: readonly number[], { lists, separator }: Settings): string {
  let name = lists[0][indices[0]];
  for (let place = 1; place < indices.length; place++) {
    name += separator + listAt(lists, place)[indices[place]];
  }
  return name;
}

/** The error for a digest that `has` too few of `unit` for its words. */
export function tooShort(has: number, needed: number, unit: string, words: number): SayhashError {
  return new SayhashError(
    `the digest has ${counted(has, unit)}, but a name of ${counted(words, "word")} needs ` +
      `${needed}; give a longer digest, ask for fewer words, or set \`short\``,
  );
}
