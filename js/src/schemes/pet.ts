import { FRACTION_SIZES, fraction } from "../rules/fraction.js";
import { LISTS } from "../tables/pet.js";
import type { WordScheme } from "../types.js";
import { wordScheme } from "../word-scheme.js";

/** `brave-otter-236`: an adjective, an animal and a number for the digest's first three bytes. */
export const pet: WordScheme = /* @__PURE__ */ wordScheme({
  name: "pet",
  lists: LISTS,
  sizes: FRACTION_SIZES,
  short: "error",
  givesPrefix: true,
  rule: fraction,
});
