// The options that only `with` takes. They are apart, so that `humanize` alone bundles none of it.

import { changeCase } from "./case.js";
import { type Definition, OPTION_NAMES, type Settings, settingsOf } from "./naming.js";
import { checkOptionNames } from "./options.js";
import { checkPin, pinOf } from "./pin.js";
import { setRetired } from "./reading/lookup.js";
import { type Replacements, replacementsIn } from "./substitutions.js";
import type { WordNamerOptions } from "./types.js";
import { type Wordlist, ownLists } from "./wordlist.js";

/** The settings with their substitutions, and a way to get their pin. */
export function prepareSettings(
  scheme: Definition,
  options: WordNamerOptions = {},
): { settings: Settings; pin: () => string } {
  checkOptionNames(options, [...OPTION_NAMES, "substitutions", "pin"], scheme.name);
  const { words, separator, short, case: letterCase, wordlist, substitutions = {} } = options;
  const given = settingsOf(scheme, { words, separator, short, case: letterCase, wordlist });
  const replacements = replacementsIn(given.lists, substitutions, letterCase);

  const asWritten = wordlist === undefined ? scheme.lists : ownLists(wordlist, scheme.sizes);
  const pin = (): string =>
    pinOf(asWritten.map((list, at) => pinText(list, replacements[at])).join(""));
  if (options.pin !== undefined) checkPin(options.pin, pin(), scheme.name);

  const shown = (word: string): string => (letterCase ? changeCase(word, letterCase) : word);
  const lists = given.lists.map((list, at) => substituted(list, replacements[at], shown));
  return { settings: { ...given, lists }, pin };
}

/** `list` with the newest word at each index. The older ones can still be read. */
function substituted(
  list: Wordlist,
  replacements: Replacements,
  shown: (word: string) => string,
): Wordlist {
  if (replacements.size === 0) return list;
  const words = [...list];
  const retired: { word: string; index: number }[] = [];
  for (const [index, newer] of replacements) {
    for (const word of newer) {
      retired.push({ word: words[index], index });
      words[index] = shown(word);
    }
  }
  setRetired(words, retired);
  return words;
}

/** A line for each index with all the words that it has had, and then an empty line. */
function pinText(list: Wordlist, replacements: Replacements): string {
  const lines = list.map((word, index) => [word, ...(replacements.get(index) ?? [])].join(" "));
  return `${lines.join("\n")}\n\n`;
}
