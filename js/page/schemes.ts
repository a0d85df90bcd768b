// The schemes as the page offers them.

import { classic, clear, humanhash3, pet, regidi, regidi01, twoten } from "../src/index.js";
import type { RegidiScheme, TwotenScheme, WordScheme } from "../src/index.js";

interface Described {
  readonly name: string;
  /** When to choose it. */
  readonly about: string;
}

export interface WordChoice extends Described {
  readonly kind: "words";
  readonly scheme: WordScheme;
  readonly defaultWords: number;
  /** Whether a name stands for the start of its digest. */
  readonly givesPrefix: boolean;
}

export interface RegidiChoice extends Described {
  readonly kind: "regidi";
  readonly scheme: RegidiScheme;
}

interface TwotenChoice extends Described {
  readonly kind: "twoten";
  readonly scheme: TwotenScheme;
}

interface PhraseChoice extends Described {
  readonly kind: "phrase";
}

export type Choice = WordChoice | RegidiChoice | TwotenChoice | PhraseChoice;

export const MOST_WORDS = 12;

/** The first is the default, as it is everywhere else. */
export const CHOICES: readonly Choice[] = [
  {
    name: "classic",
    about: "The default of sayhash, with the same names as humanhash.",
    kind: "words",
    scheme: classic,
    defaultWords: 4,
    givesPrefix: false,
  },
  {
    name: "clear",
    about: "Made to be said aloud. The name leads back to the start of the digest.",
    kind: "words",
    scheme: clear,
    defaultWords: 4,
    givesPrefix: true,
  },
  {
    name: "pet",
    about: "An adjective, an animal and a number. The name leads back to the start of the digest.",
    kind: "words",
    scheme: pet,
    defaultWords: 3,
    givesPrefix: true,
  },
  {
    name: "phrase",
    about: "All of the digest, to dictate. The last word checks the others.",
    kind: "phrase",
  },
  {
    name: "humanhash3",
    about: "The same names as Python's humanhash3.",
    kind: "words",
    scheme: humanhash3,
    defaultWords: 4,
    givesPrefix: false,
  },
  {
    name: "regidi",
    about: "One short word, as regidi's current source gives.",
    kind: "regidi",
    scheme: regidi,
  },
  {
    name: "regidi-0.1",
    about: "One short word, as the regidi 0.1.0 package gives.",
    kind: "regidi",
    scheme: regidi01,
  },
  {
    name: "twoten",
    about: "Always ten characters, as the twoten crate gives.",
    kind: "twoten",
    scheme: twoten,
  },
];
