// Binds a word scheme's definition to the calls that users make.

import { SayhashError, counted } from "./error.js";
import { type Definition, listAt, nameDigest, settingsOf, spell } from "./naming.js";
import { readWords } from "./reading/words.js";
import { sharedDigits } from "./rules/fraction.js";
import type { Reading, WordOptions, WordScheme } from "./types.js";

export function wordScheme(scheme: Definition): WordScheme {
  return {
    humanize: (digest, options) => nameDigest(scheme, digest, options),
    read: (name, options) => readName(scheme, name, options),
    reverse(name, options) {
      const { hex } = readName(scheme, name, options);
      if (hex !== "") return hex;
      throw new SayhashError("digests of this name share no leading digit; give more of its words");
    },
  };
}

function readName(scheme: Definition, name: string, options?: WordOptions): Reading {
  const settings = settingsOf(scheme, options);
  const { lists, words, short } = settings;
  const { indices, corrections } = readWords(name, settings);
  const isCountRight = short === "keep" ? indices.length <= words : indices.length === words;
  if (options?.words !== undefined && !isCountRight) {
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
