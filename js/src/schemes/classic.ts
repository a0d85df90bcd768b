import { checkedSettings } from "../doubts.js";
import { type Definition, nameDigest } from "../naming.js";
import { fold } from "../rules/fold.js";
import { LISTS } from "../tables/classic.js";
import type { Nameable, WordOptions, WordScheme } from "../types.js";
import { wordScheme } from "../word-scheme.js";

/** Equal shares in whole numbers, which leaves the remainder to the last word. */
function shareOf(bytes: number, words: number): number {
  return Math.floor(bytes / words);
}

const CLASSIC: Definition = {
  name: "classic",
  lists: LISTS,
  sizes: [256, 256],
  short: "error",
  rule: (digest, settings) => fold(digest, settings, shareOf),
};

/** `three-georgia-xray-jig`, as Python's humanhash gives. */
export const classic: WordScheme = /* @__PURE__ */ wordScheme(CLASSIC);

/**
 * Names a digest in the `classic` scheme. Unlike `classic.humanize`, it brings no code for reading
 * names into a bundle.
 *
 * @example
 * humanize("7528880a986c40e78c38115e640da2a1"); // "three-georgia-xray-jig"
 */
export function humanize(digest: Nameable, options?: WordOptions): string {
  return nameDigest(CLASSIC, digest, checkedSettings(CLASSIC, options));
}
