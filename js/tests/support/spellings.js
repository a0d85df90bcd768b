// The table of spellings that every part of sayhash runs.
// tests/projects/whole_crates/spellings.rs describes it.

import { readFileSync } from "node:fs";
import { join } from "node:path";

import { ROOT } from "../../scripts/paths.js";

/** The rows as `reader` must read them. `digest` is undefined for a text that it refuses. */
export function spellings(reader) {
  const table = readFileSync(join(ROOT, "tests", "vectors", "spellings.jsonl"), "utf8");
  return table
    .trim()
    .split("\n")
    .map((line) => {
      const { text, digest, except = {}, uneven = false } = JSON.parse(line);
      const outcome = except[reader] ?? digest;
      return {
        text,
        digest: outcome === "refused" ? undefined : outcome,
        isUneven: uneven && outcome === digest,
      };
    });
}
