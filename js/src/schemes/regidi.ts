import { regidiScheme } from "../rules/syllables.js";
import * as tables from "../tables/regidi.js";
import type { RegidiScheme } from "../types.js";

/** `kagrafo` or `raleca37`, as regidi's current source gives. */
export const regidi: RegidiScheme = /* @__PURE__ */ regidiScheme(
  "regidi",
  tables,
  (highBits) => (highBits & 63) + 1,
);
