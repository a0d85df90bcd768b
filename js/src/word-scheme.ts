// Binds a word scheme's definition to the calls that users make.

import { checkedSettings } from "./doubts.js";
import { SayhashError } from "./error.js";
import { withSearch } from "./find/records.js";
import { wordFinder } from "./find/words.js";
import { type Definition, type Settings, listAt, nameDigest, spell } from "./naming.js";
import { checkNoOptions, checkUnprepared } from "./options.js";
import { withPin } from "./pin.js";
import { prepareSettings } from "./prepared.js";
import { WrongCount, readWords } from "./reading/words.js";
import { sharedDigits } from "./rules/fraction.js";
import type {
  Digest,
  Reading,
  WordNamer,
  WordNamerOptions,
  WordOptions,
  WordScheme,
} from "./types.js";

export function wordScheme(scheme: Definition): WordScheme {
  function settingsOfCall(options?: WordOptions): Settings {
    checkUnprepared(options, scheme.name);
    return checkedSettings(scheme, options);
  }

  return {
    humanize: (digest, options) => nameDigest(scheme, digest, settingsOfCall(options)),
    read: (name, options) => calls(scheme, settingsOfCall(options)).read(name),
    reverse: (name, options) => calls(scheme, settingsOfCall(options)).reverse(name),
    with(options) {
      const { settings, rule, text } = prepareSettings(scheme, options);
      const finder = wordFinder(scheme, settings, options?.mix);
      return withSearch(
        withPin(calls(scheme, settings, options?.mix), options?.pin, rule, text),
        finder,
      );
    },
  };
}

function calls(
  scheme: Definition,
  settings: Settings,
  mix?: WordNamerOptions["mix"],
): Pick<WordNamer, "humanize" | "read" | "reverse"> {
  function read(name: string, extra?: unknown): Reading {
    checkNoOptions(extra);
    const { indices, corrections } = readWords(name, settings);
    if (indices.length !== settings.words) throw new WrongCount(indices.length, settings.words);
    const hex = scheme.givesPrefix && !mix ? sharedDigits(indices, settings.lists) : "";
    return {
      name: spell(indices, settings),
      words: indices.map((index, place) => listAt(settings.lists, place)[index]),
      // The last zeros may have been added to the digest.
      hex: settings.short === "pad" ? hex.replace(/0+$/, "") : hex,
      corrections,
    };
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
        "this name tells no digits of its digest, so it cannot be reversed; use `search`",
      );
    },
  };
}
