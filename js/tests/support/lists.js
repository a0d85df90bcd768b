// Random lists of one's own, in several scripts.

import { times } from "./random.js";

export const ALPHABETS = [
  [..."abcdefghijklmnopqrstuvwxyz"],
  [..."abcdeABCDE"],
  // An accent that is composed and one that is not, and a letter whose capital is two.
  [..."aeinrsäéñß", "o\u0301"],
  [..."αβγδεσςάΣΩ"],
  [..."кирлйёеЖЯ"],
  [..."kırisşçğ"],
  [..."あかがきぎ山川𠮷"],
];

/** One list or several, of sizes that `scheme` takes. */
export function ownLists(random, scheme, alphabet) {
  const isFolding = scheme === "classic" || scheme === "humanhash3";
  const size = () => (isFolding ? 256 : random.pick([16, 17, 64, 100, 256, 1000, 2048]));
  const lists = times(random.integer(1, 3), () => random.wordlist(size(), alphabet));
  return lists.length === 1 ? lists[0] : lists;
}
