// Binds a word scheme's definition to the calls that users make.

import { warnOfLists } from "./doubts.js";
import { SayhashError, counted } from "./error.js";
import { withSearch } from "./find/records.js";
import { wordFinder } from "./find/words.js";
import { type Definition, type Settings, listAt, nameDigest, settingsOf, spell } from "./naming.js";
import { checkNoOptions, checkUnprepared } from "./options.js";
import { withPin } from "./pin/check.js";
import { prepareSettings } from "./prepared.js";
import { readWords } from "./reading/words.js";
import { sharedDigits } from "./rules/fraction.js";
import type {
  Digest,
  Nameable,
  Reading,
  WordNamer,
  WordNamerOptions,
  WordOptions,
  OwnWordScheme,
} from "./types.js";
import type { Wordlist } from "./wordlist.js";

/** The separator that each list of a plain call was last judged with, since that takes long. */
const judged = new WeakMap<Wordlist, string>();

export function wordScheme(scheme: Definition): OwnWordScheme {
  function settingsOfCall(options?: WordOptions): Settings {
    checkUnprepared(options, scheme.name);
    const settings = settingsOf(scheme, options);
    if (options?.wordlist && judged.get(settings.lists[0]) !== settings.separator) {
      judged.set(settings.lists[0], settings.separator);
      warnOfLists(settings, options.case);
    }
    return settings;
  }

  return {
    humanize: (digest, options) => nameDigest(scheme, digest, settingsOfCall(options)),
    read: (name, options) => calls(scheme, settingsOfCall(options), options).read(name),
    reverse: (name, options) => calls(scheme, settingsOfCall(options), options).reverse(name),
    with(options) {
      const { settings, pin } = prepareSettings(scheme, options);
      const finder = wordFinder(scheme, settings, options?.mix);
      return withSearch(withPin(calls(scheme, settings, options), pin), finder);
    },
  };
}

function calls(
  scheme: Definition,
  settings: Settings,
  options?: WordNamerOptions,
): WordNamer<Nameable> {
  const mix = options?.mix;
  const isCountGiven = options?.words !== undefined;

  function read(name: string, extra?: unknown): Reading {
    checkNoOptions(extra);
    const reading = readName(name, settings, isCountGiven);
    return mix ? { ...reading, hex: "" } : reading;
  }

  return {
    humanize(digest, extra?: unknown) {
      checkNoOptions(extra);
      return nameDigest(scheme, mix ? mix(digest as Digest) : digest, settings);
    },
    read,
    reverse(name, extra?: unknown) {
      const { hex } = read(name, extra);
      if (hex !== "") return hex;
      throw new SayhashError(
        mix
          ? "this name comes from a hash of the digest, so it cannot be reversed; use `find` or `search`"
          : "digests of this name share no leading digit; give more of its words",
      );
    },
  };
}

/** A name may have any number of words, unless the caller gave their count. */
function readName(name: string, settings: Settings, isCountGiven: boolean): Reading {
  const { lists, words, short } = settings;
  const { indices, corrections } = readWords(name, settings);
  const isCountRight = short === "keep" ? indices.length <= words : indices.length === words;
  if (isCountGiven && !isCountRight) {
    throw new SayhashError(
      `\`words\` is ${words}, but the name has ${counted(indices.length, "word")}; check the ` +
        "name, or leave `words` out",
    );
  }
  return {
    name: spell(indices, settings),
    words: indices.map((index, place) => listAt(lists, place)[index]),
    // A folding scheme has 256 words, so its shared digits are the folded bytes.
    hex: sharedDigits(indices, lists),
    corrections,
  };
}
