// Binds a word scheme's definition to the calls that users make.

import { SayhashError, counted } from "./error.js";
import { type Definition, type Settings, listAt, nameDigest, settingsOf, spell } from "./naming.js";
import { checkNoOptions, checkUnprepared } from "./options.js";
import { withPin } from "./pin.js";
import { prepareSettings } from "./prepared.js";
import { readWords } from "./reading/words.js";
import { sharedDigits } from "./rules/fraction.js";
import type { Reading, WordNamer, WordOptions, WordScheme } from "./types.js";

export function wordScheme(scheme: Definition): WordScheme {
  function settingsOfCall(options?: WordOptions): Settings {
    checkUnprepared(options, scheme.name);
    return settingsOf(scheme, options);
  }

  return {
    humanize: (digest, options) => nameDigest(scheme, digest, settingsOfCall(options)),
    read: (name, options) => calls(scheme, settingsOfCall(options), options).read(name),
    reverse: (name, options) => calls(scheme, settingsOfCall(options), options).reverse(name),
    with(options) {
      const { settings, pin } = prepareSettings(scheme, options);
      return withPin(calls(scheme, settings, options), pin);
    },
  };
}

function calls(scheme: Definition, settings: Settings, options?: WordOptions): WordNamer {
  const isCountGiven = options?.words !== undefined;

  function read(name: string, extra?: unknown): Reading {
    checkNoOptions(extra);
    return readName(name, settings, isCountGiven);
  }

  return {
    humanize(digest, extra?: unknown) {
      checkNoOptions(extra);
      return nameDigest(scheme, digest, settings);
    },
    read,
    reverse(name, extra?: unknown) {
      const { hex } = read(name, extra);
      if (hex !== "") return hex;
      throw new SayhashError("digests of this name share no leading digit; give more of its words");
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
