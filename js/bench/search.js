// What it costs to read a text, against comparing records. benches/peers/search.rs does the same.

import { randomBytes, randomInt } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";

import { clear } from "sayhash";

import { ROOT } from "../scripts/paths.js";

const CHARACTERS = 10_000;
const ROUNDS = 3;

/** @type {<Item>(count: number, make: () => Item) => Item[]} */
const times = (count, make) => Array.from({ length: count }, make);
/** @type {(count: number) => string} */
const letters = (count) => String.fromCharCode(...times(count, () => randomInt(97, 123)));
/** @type {(piece: () => string) => string} */
const repeated = (piece) => times(CHARACTERS, piece).join("");

/** @type {(work: () => unknown) => number} */
function milliseconds(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

const builtIn = readFileSync(join(ROOT, "data/clear.txt"), "utf8").trim().split("\n");
const lists = {
  clear: builtIn,
  "65,536 words": times(65_536, () => letters(9)),
  "clear and a word of 255 letters": [...builtIn, letters(255)],
};
const records = times(1_000_000, () => randomBytes(32));
for (const [list, wordlist] of Object.entries(lists)) {
  const texts = {
    prose: readFileSync(join(ROOT, "LICENSE-APACHE"), "utf8"),
    "Chinese characters": repeated(() => `${String.fromCharCode(randomInt(0x4e00, 0x9fa6))} `),
    "random words": repeated(() => `${letters(5)} `),
    "listed words with typos": repeated(() => `${wordlist[randomInt(wordlist.length)]}q `),
    "letters between signs": repeated(() => `${letters(1)}'`),
  };
  for (const [kind, text] of Object.entries(texts)) {
    // Each round has a new namer, so that the time includes what a first search prepares.
    const rounds = times(ROUNDS, () => {
      const { search, humanize } = clear.with({ wordlist: [...wordlist] });
      const reading = milliseconds(() => search(text.slice(0, CHARACTERS), []));
      return [reading, milliseconds(() => search(humanize(records[0]), records))];
    });
    const [reading, comparing] = [0, 1].map((side) => Math.min(...rounds.map((it) => it[side])));
    const ratio = `${(comparing / reading).toFixed(1)}x as fast as a million records`;
    console.log(`10,000 characters of ${kind}, in ${list}: ${reading.toFixed(0)} ms, ${ratio}`);
  }
}
