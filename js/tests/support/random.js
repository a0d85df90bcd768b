// Seeded random values, so that a failure comes again.

import { createHash } from "node:crypto";

export class Random {
  #seed;
  #blocks = 0;
  #pool = [];

  constructor(seed) {
    this.#seed = seed;
  }

  byte() {
    if (this.#pool.length === 0) {
      this.#pool = [...createHash("sha512").update(`${this.#seed} ${this.#blocks++}`).digest()];
    }
    return this.#pool.pop();
  }

  /** From `lowest` to `highest`, both included. */
  integer(lowest, highest) {
    const value = (this.byte() << 16) | (this.byte() << 8) | this.byte();
    return lowest + (value % (highest - lowest + 1));
  }

  pick(choices) {
    return choices[this.integer(0, choices.length - 1)];
  }

  text(alphabet, length) {
    return times(length, () => this.pick(alphabet)).join("");
  }

  hex(digits) {
    return this.text("0123456789abcdef", digits);
  }

  /** `text` with one character added, dropped or changed, or with two neighbours swapped. */
  typo(text, alphabet) {
    const characters = [...text];
    const at = this.integer(0, characters.length - 1);
    const edits = [
      () => characters.splice(at, 0, this.pick(alphabet)),
      () => characters.splice(at, 1),
      () => characters.splice(at, 1, this.pick(alphabet)),
      () => characters.splice(at, 2, ...characters.slice(at, at + 2).reverse()),
    ];
    this.pick(edits)();
    return characters.join("");
  }

  /** Words that differ in more than letter case. */
  wordlist(size, alphabet) {
    const words = new Map();
    while (words.size < size) {
      const word = this.text(alphabet, this.integer(3, 7));
      words.set(word.toUpperCase().toLowerCase().normalize(), word);
    }
    return [...words.values()];
  }
}

export function times(count, make) {
  return Array.from({ length: count }, make);
}
