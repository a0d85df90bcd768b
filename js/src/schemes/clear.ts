import type { Definition } from "../naming.js";
import { FRACTION_SIZES, fraction } from "../rules/fraction.js";
import { LISTS } from "../tables/clear.js";
import type { WordScheme } from "../types.js";
import { wordScheme } from "../word-scheme.js";

export const CLEAR: Definition = {
  name: "clear",
  lists: LISTS,
  sizes: FRACTION_SIZES,
  short: "error",
  givesPrefix: true,
  rule: fraction,
};

/** `landmark-pinnacle-majestic-portion`: made to be said aloud, and leads back to the digest. */
export const clear: WordScheme = /* @__PURE__ */ wordScheme(CLEAR);
