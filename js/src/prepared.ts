// The options that only `with` takes. They are apart, so that `humanize` alone bundles none of it.

import { type LetterCase, changeCase } from "./case.js";
import { splittingDoubt, warnOfLists } from "./doubts.js";
import { type Definition, OPTION_NAMES, type Settings, settingsOf } from "./naming.js";
import { badOption, checkOptionNames } from "./options.js";
import { UNPROVEN, checkPin, safe } from "./pin/check.js";
import { digitsOf } from "./pin/digits.js";
import { additionsSince } from "./pin/search.js";
import { type Retired, setRetired } from "./reading/lookup.js";
import { type Pair, type Replacements, replacementsIn } from "./substitutions.js";
import type { WordNamerOptions } from "./types.js";
import { type Wordlist, ownLists } from "./wordlist.js";

/** The start of the SHA-256 of one zero byte, by which `mix` is told from other functions. */
const MIXED_ZERO = "110,52,11,156";

/** An object puts keys such as `"236"` before all others, wherever they were written. */
const MOVE_TO_THE_END =
  "the search ran out among so many pairs, so move any new ones to the end, in a Map if some are " +
  "numbers; if that fails, ";

/** The settings with their substitutions, and a way to get their pin. */
export function prepareSettings(
  scheme: Definition,
  options: WordNamerOptions = {},
): { settings: Settings; pin: () => string } {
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
  if (wordlist ?? options.substitutions) warnOfLists(settings, letterCase);

  const asWritten = wordlist === undefined ? scheme.lists : ownLists(wordlist, scheme.sizes);
  const text = (): string => asWritten.map((list, at) => pinText(list, replacements[at])).join("");

  function verdict(old: string): string {
    const chains = replacements.flatMap((ofList) => [...ofList.values()]);
    const positions = chains.flat().map((pair) => pair.position);
    const found = additionsSince(old, text(), positions);
    if (typeof found === "string") {
      const reorder = found === "ran out" ? MOVE_TO_THE_END : "";
      return `${UNPROVEN}; ${reorder}undo it, and drop a word by adding a substitution at the end`;
    }
    const isAdded = (pair: number): boolean => found.has(pair);
    const doubt = splittingDoubt(settings, letterCase, isAdded);
    if (doubt) return `${UNPROVEN}, since ${doubt}; choose other words`;
    const added = chains.flatMap((chain) => {
      const from = chain.findIndex((pair) => isAdded(pair.position));
      return from < 0 ? [] : chain.slice(from);
    });
    const inOrder = [...new Set(added)].sort((a, b) => a.position - b.position);
    return safe(inOrder.map((pair) => `${pair.old},${pair.new}`));
  }

  if (options.pin !== undefined) {
    const pin = { scheme: scheme.name, isMixed: mix !== undefined, digits: digitsOf(text()) };
    checkPin(options.pin, pin, verdict);
  }
  return { settings, pin: () => digitsOf(text()) };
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
  const retired: Retired[] = [];
  for (const [index, chain] of replacements) {
    for (const pair of chain) {
      retired.push({ word: words[index], index, pair: pair.position });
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
