import { fold } from "../rules/fold.js";
import { LISTS } from "../tables/classic.js";
import type { WordScheme } from "../types.js";
import { wordScheme } from "../word-scheme.js";

/** The original divides in floating point, and exact arithmetic would give other names. */
function shareOf(bytes: number, words: number): number {
  return bytes / words;
}

/** The words of `classic`, folded as Python's humanhash3 does. */
export const humanhash3: WordScheme = /* @__PURE__ */ wordScheme({
  name: "humanhash3",
  lists: LISTS,
  sizes: [256, 256],
  short: "keep",
  rule: (digest, settings) => fold(digest, settings, shareOf),
});
