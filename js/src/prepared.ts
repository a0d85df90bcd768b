// The options that only `with` takes. They are apart, so that `humanize` alone bundles none of it.

import { type LetterCase, changeCase } from "./case.js";
import { checkLists } from "./doubts.js";
import {
  type Definition,
  OPTION_NAMES,
  type Settings,
  defaultWords,
  settingsOf,
} from "./naming.js";
import { badOption, checkOptionNames } from "./options.js";
import { type Spelling, setRetired } from "./reading/lookup.js";
import { type Pair, type Replacements, replacementsIn } from "./substitutions.js";
import type { WordNamerOptions } from "./types.js";
import { type Wordlist, ownLists } from "./wordlist.js";

/** The start of the SHA-256 of one zero byte, by which `mix` is told from other functions. */
const MIXED_ZERO = "110,52,11,156";

/** The settings with their substitutions, and the rule and the text of their pin. */
export function prepareSettings(
  scheme: Definition,
  options: WordNamerOptions = {},
): { settings: Settings; rule: string; text: () => string } {
  checkOptionNames(options, [...OPTION_NAMES, "mix", "substitutions", "pin"], scheme.name);
  const { words, separator, short, case: letterCase, wordlist, substitutions = {}, mix } = options;
  if (mix !== undefined && !isMix(mix)) {
    throw badOption("mix", mix, "import `mix` from sayhash, and give that function");
  }
  const given = settingsOf(scheme, { words, separator, short, case: letterCase, wordlist });
  const replacements = replacementsIn(given.lists, substitutions, letterCase);
  const lists = given.lists.map((list, at) => substituted(list, replacements[at], letterCase));
  const settings = { ...given, lists };
  // The programs that we replace take any separator with their own list.
  if (wordlist ?? options.substitutions) checkLists(settings, letterCase);

  const asWritten = wordlist === undefined ? scheme.lists : ownLists(wordlist, scheme.sizes);
  const text = (): string => asWritten.map((list, at) => pinText(list, replacements[at])).join("");
  const size = settings.words === defaultWords(lists) ? "" : `/${settings.words}`;
  return { settings, rule: scheme.name + (mix ? "+mix" : "") + size, text };
}

/** A program may hold two copies of the package, so the function is known by what it gives. */
function isMix(value: WordNamerOptions["mix"]): boolean {
  return typeof value === "function" && String(value(Uint8Array.of(0))).startsWith(MIXED_ZERO);
}

/** `list` with the newest word at each index. The older ones can still be read. */
function substituted(
  list: Wordlist,
  replacements: Replacements,
  letterCase: LetterCase | undefined,
): Wordlist {
  if (replacements.size === 0) return list;
  const words = [...list];
  const retired: Spelling[] = [];
  for (const [index, chain] of replacements) {
    for (const pair of chain) {
      retired.push({ word: words[index], index });
      words[index] = letterCase ? changeCase(pair.new, letterCase) : pair.new;
    }
  }
  setRetired(words, retired);
  return words;
}

/** A line for each index with all the words that it has had, and then an empty line. */
function pinText(list: Wordlist, replacements: Replacements): string {
  const newer = (index: number): readonly Pair[] => replacements.get(index) ?? [];
  const lines = list.map((word, index) => [word, ...newer(index).map((it) => it.new)].join(" "));
  return `${lines.join("\n")}\n\n`;
}
