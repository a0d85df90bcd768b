import { regidiScheme } from "../rules/syllables.js";
import * as tables from "../tables/regidi01.js";
import type { RegidiScheme } from "../types.js";

/** `kagrafo` or `raleca02`, as the regidi 0.1.0 package gives. Elsewhere it is `regidi-0.1`. */
export const regidi01: RegidiScheme = /* @__PURE__ */ regidiScheme(
  "regidi01",
  tables,
  (highBits) => ((highBits & 127) % 99) + 1,
);
