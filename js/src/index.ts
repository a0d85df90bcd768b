export { SayhashError } from "./error.js";
export { mix } from "./mix.js";
export { decode, encode } from "./phrase.js";
export { classic, humanize } from "./schemes/classic.js";
export { clear } from "./schemes/clear.js";
export { humanhash3 } from "./schemes/humanhash3.js";
export { pet } from "./schemes/pet.js";
export { regidi } from "./schemes/regidi.js";
export { regidi01 } from "./schemes/regidi01.js";
export { twoten } from "./schemes/twoten.js";
export { digestOf, text } from "./text.js";
export type {
  Correction,
  Digest,
  Hit,
  Nameable,
  Reading,
  RegidiNamer,
  RegidiOptions,
  RegidiScheme,
  Searches,
  TwotenScheme,
  WordNamer,
  WordNamerOptions,
  WordOptions,
  WordScheme,
} from "./types.js";
