// The tables that every part of sayhash runs. tests/projects/whole_crates/spellings.rs and
// tests/library/ids.rs describe them.

import { readFileSync } from "node:fs";
import { join } from "node:path";

import { ROOT } from "../../scripts/paths.js";

const PREFIX = ["clear", "pet"];
const WORDS = [...PREFIX, "classic", "humanhash3"];
/** The schemes that each value of `refused_in` stands for. */
export const REFUSING = {
  none: [],
  prefix: PREFIX,
  words: WORDS,
  all: [...WORDS, "regidi", "twoten"],
};

function rowsOf(table) {
  const lines = readFileSync(join(ROOT, "tests", "vectors", table), "utf8")
    .trim()
    .split("\n");
  return lines.map((line) => JSON.parse(line));
}

/** The rows as `reader` must read them. `digest` is undefined for a text that it refuses. */
export function spellings(reader) {
  return rowsOf("spellings.jsonl").map(({ text, digest, except = {} }) => {
    const outcome = except[reader] ?? digest;
    return { text, digest: outcome === "refused" ? undefined : outcome };
  });
}

/** The ids whose rows have this field. */
export function ids(field) {
  return rowsOf("ids.jsonl").filter((row) => field in row);
}
