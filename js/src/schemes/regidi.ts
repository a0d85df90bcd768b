import { regidiScheme } from "../rules/syllables.js";
import * as tables from "../tables/regidi.js";
import type { OwnRegidiScheme } from "../types.js";

/** `kagrafo` or `raleca37`, as regidi's current source gives. */
export const regidi: OwnRegidiScheme = /* @__PURE__ */ regidiScheme(
  "regidi",
  tables,
  (highBits) => (highBits & 63) + 1,
);
